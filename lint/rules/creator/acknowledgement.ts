import { quote } from '../../quote.js';
import { eachCreator } from '../../record/checks.js';
import type { RecordRule } from '../../record/subject.js';
import { countWords } from '../../text/words.js';

const THANKS =
  /\b(?:we thank|thanks to|acknowledg|grateful|(?:funded|supported|provided|operated) by|ma[dk]es? use of|based on|courtesy of|please cite|this (?:work|research|paper|publication)\b)/i;
const VERB = / (?:is|are|was|were|has|have) /;

export const rule: RecordRule = {
  name: 'creator/acknowledgement',
  severity: 'warning',
  summary: "Prose in place of a creator's name",
  reason: 'Clients print creators as an author list, where a sentence makes no sense.',
  hint: 'Name the person or organisation here. Put how to acknowledge the data into the rights element.',
  good: '<creator><name>Aurora Example Observatory</name></creator>',
  bad: '<creator><name>We thank the staff of the Aurora Example Observatory</name></creator>',
  check: eachCreator((name) => {
    const isProse = name.length > 15 && (THANKS.test(name) || (VERB.test(name) && countWords(name, 6) === 6));
    return isProse ? { message: `${quote(name)} is a sentence, not a name.` } : undefined;
  }),
};

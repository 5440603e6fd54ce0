import { counted } from '../../../base/text.js';
import { quote } from '../../quote.js';
import { eachDescription } from '../../record/checks.js';
import { isAdministrative, titleOf } from '../../record/kinds.js';
import type { RecordRule } from '../../record/subject.js';
import { countWords, isPlaceholder, saysTheSame } from '../../text/words.js';

const FEWEST_WORDS = 7;

export const rule: RecordRule = {
  name: 'description/too-short',
  severity: 'warning',
  summary: 'A description of a few words',
  reason: 'Most searches look for words in the description, and people decide by it whether to open a resource.',
  hint: 'Say in a few sentences what the resource holds, how it was made and what it is good for.',
  good: '<description>Positions and redshifts of 4100 quasar candidates, picked from objective prism plates.</description>',
  bad: '<description>Quasar candidates</description>',
  check: eachDescription((value, subject) => {
    if (isPlaceholder(value)) return { message: `${quote(value)} is not a description.` };
    const words = countWords(value, FEWEST_WORDS);
    if (words === FEWEST_WORDS || isAdministrative(subject) || saysTheSame(value, titleOf(subject))) return undefined;
    return { message: `The description has only ${counted(words, 'word')}.` };
  }),
};

import { quote } from '../../quote.js';
import { eachCreator } from '../../record/checks.js';
import type { RecordRule } from '../../record/subject.js';
import { isPlaceholder } from '../../text/words.js';

export const rule: RecordRule = {
  name: 'creator/placeholder',
  severity: 'warning',
  summary: 'An empty name, or a stand-in for one',
  reason: 'It credits nobody, and shows up in author lists as if it were someone.',
  hint: 'Name who made the resource, or leave the creator element out.',
  good: '<creator><name>von der Heide, J.</name></creator>',
  bad: '<creator><name>TBD</name></creator>',
  check: eachCreator((name) => {
    if (name === '') return { message: "A creator's name is empty." };
    if (/^https?:\/\/\S+$/.test(name)) return { message: `${quote(name)} is a URL, not a name.` };
    // Na and Nil are surnames.
    return isPlaceholder(name) && !/^(?:Na|Nil|Blank)$/.test(name)
      ? { message: `${quote(name)} is not a name.` }
      : undefined;
  }),
};

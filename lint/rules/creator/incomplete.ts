import { quote } from '../../quote.js';
import { eachCreator } from '../../record/checks.js';
import type { RecordRule } from '../../record/subject.js';
import { INITIALS_ALONE, isFirstName } from '../../text/names.js';

export const rule: RecordRule = {
  name: 'creator/incomplete',
  severity: 'warning',
  summary: 'Initials or a first name alone',
  reason: 'Searches go by family name. This often comes from cutting an author list at every comma.',
  hint: 'Give the whole name, as "Last, First".',
  good: '<creator><name>Example, J. K.</name></creator>',
  bad: '<creator><name>J. K.</name></creator>',
  check: eachCreator((name) => {
    if (INITIALS_ALONE.test(name)) return { message: `${quote(name)} is only initials.` };
    return !name.includes(' ') && isFirstName(name)
      ? { message: `${quote(name)} is only one part of a name.` }
      : undefined;
  }),
};

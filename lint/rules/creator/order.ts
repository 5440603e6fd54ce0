import { eachCreator } from '../../record/checks.js';
import type { RecordRule } from '../../record/subject.js';
import { INITIALS_FIRST, INITIALS_LAST, isPerson } from '../../text/names.js';

export const rule: RecordRule = {
  name: 'creator/order',
  severity: 'info',
  fixes: 'unsafe',
  summary: 'A personal name that is not written "Last, First"',
  reason: 'VOResource recommends this form, by which names can be sorted and passed on to DataCite.',
  hint: 'Write the family name, a comma, and the given names or initials.',
  good: '<creator><name>Example, J.</name></creator>',
  bad: '<creator><name>J. Example</name></creator>',
  check: eachCreator((name) => {
    if (name.includes(',') || !isPerson(name)) return undefined;
    const { surname = '', initials } = INITIALS_FIRST.parts(name) ?? INITIALS_LAST.parts(name) ?? {};
    // In "J. Ada Example" and in "Ada Example J.", a program cannot tell where the family name starts.
    const isCertain = initials !== undefined && !/\p{Lu}\S* /u.test(surname);
    return {
      message: 'A personal name is not written "Last, First".',
      fix: isCertain ? `${surname}, ${initials}` : undefined,
    };
  }),
};

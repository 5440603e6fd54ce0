import type { UnusableEntry } from '../../../voresource/record.js';
import type { Rule } from '../../rule.js';

export const rule: Rule<UnusableEntry> = {
  name: 'xml/unreadable',
  severity: 'error',
  summary: 'A file or a record that cannot be read',
  reason: 'It is not well-formed, is past a limit, or is no VOResource 1.x record, so no registry will take it.',
  hint: 'Mend this first: nothing else in the record could be checked.',
  good: '<title>Flare Patrol</title>',
  bad: '<title>Flare Patrol</titel>',
  check: ({ reason }) => [{ message: reason }],
};

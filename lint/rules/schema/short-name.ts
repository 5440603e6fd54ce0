import { eachValue } from '../../record/checks.js';
import type { RecordRule } from '../../record/subject.js';

const LONGEST = 16;

export const rule: RecordRule = {
  name: 'schema/short-name',
  severity: 'error',
  summary: 'A short name of more than 16 characters',
  reason: 'VOResource sets this limit, so that clients can use the name as a label.',
  hint: 'Shorten it. The full name belongs in the title.',
  good: '<shortName>Flare Patrol</shortName>',
  bad: '<shortName>The Attic Flare Star Patrol</shortName>',
  check: eachValue('shortName', (value) =>
    [...value.replace(/\s+/g, ' ').slice(0, 100)].length > LONGEST
      ? { message: `The short name is longer than ${LONGEST} characters.` }
      : undefined,
  ),
};

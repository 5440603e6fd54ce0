import { ivoidProblem } from '../../../vocab/ivoid.js';
import { eachValue } from '../../record/checks.js';
import type { RecordRule } from '../../record/subject.js';

export const rule: RecordRule = {
  name: 'identifier/malformed',
  severity: 'error',
  summary: 'An identifier that is not a valid IVOID',
  reason: 'Registries may refuse the record, and other records cannot refer to it.',
  hint: 'Write ivo://, your authority, a slash and a key of letters, digits, dots, hyphens and slashes.',
  good: '<identifier>ivo://aurora.example/flare-patrol</identifier>',
  bad: '<identifier>ivo://aurora.example/flare patrol</identifier>',
  check: eachValue('identifier', (value) => {
    const cause = ivoidProblem(value);
    return cause === undefined ? undefined : { message: `The identifier is not a valid IVOID: ${cause}.` };
  }),
};

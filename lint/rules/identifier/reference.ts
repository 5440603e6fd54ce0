import { ivoidProblem } from '../../../vocab/ivoid.js';
import { attribute, select } from '../../../xml/tree.js';
import { quote } from '../../quote.js';
import { NAME_PATHS } from '../../record/kinds.js';
import type { RecordRule } from '../../record/subject.js';

export const rule: RecordRule = {
  name: 'identifier/reference',
  severity: 'error',
  summary: 'An ivo-id attribute that is not a valid IVOID',
  reason: 'It leads to no record.',
  hint:
    'Give the identifier of a registered resource, or leave the attribute out. A DOI or an ORCID goes into ' +
    'altIdentifier.',
  good: '<curation><publisher ivo-id="ivo://aurora.example/org">Aurora</publisher></curation>',
  bad: '<curation><publisher ivo-id="https://aurora.example.org/">Aurora</publisher></curation>',
  *check({ root }) {
    for (const at of NAME_PATHS.flatMap((path) => select(root, ...path))) {
      const value = attribute(at, 'ivo-id');
      const cause = value === undefined ? undefined : ivoidProblem(value);
      if (cause !== undefined)
        yield { at, attribute: 'ivo-id', value, message: `${quote(value ?? '')} is not a valid IVOID: ${cause}.` };
    }
  },
};

import { child, text } from '../../../xml/tree.js';
import { identifyAnswer } from '../../registry/examples.js';
import { needsAnswer } from '../../registry/preconditions.js';
import { IDENTIFY } from '../../registry/requests.js';
import { contentOf, type RegistryRule } from '../../registry/survey.js';

export const rule: RegistryRule = {
  name: 'registry/deletions',
  severity: 'warning',
  summary: 'A registry that does not announce deletions',
  reason:
    'An incremental harvest learns of a deletion only from a deleted header. Without one, other registries go on ' +
    'showing services that have gone.',
  hint: 'Keep a header with status="deleted" for each record that you remove.',
  good: identifyAnswer('<deletedRecord>persistent</deletedRecord>'),
  bad: identifyAnswer('<deletedRecord>no</deletedRecord>'),
  skip: needsAnswer(IDENTIFY),
  *check(survey) {
    const value = text(child(contentOf(survey, IDENTIFY), 'deletedRecord'));
    if (value === 'no') yield { query: IDENTIFY, value, message: 'Identify says that deleted records are not kept.' };
  },
};

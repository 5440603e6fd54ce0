import { select } from '../../../xml/tree.js';
import { listAnswer, REGISTRY, resourceRecord } from '../../registry/examples.js';
import { needsRegistryRecord, needsWholeList } from '../../registry/preconditions.js';
import { getRecord, LIST_MANAGED_RECORDS } from '../../registry/requests.js';
import { contentOf, liveResources, registryIdentifier, type RegistryRule } from '../../registry/survey.js';

export const rule: RegistryRule = {
  name: 'registry/own-record',
  severity: 'error',
  summary: 'A registry that does not publish its own record',
  reason: 'The record in Identify reaches other registries only if it can be harvested like any other.',
  hint: 'Publish the vg:Registry record under the identifier that it has in Identify, in the set ivo_managed.',
  good: listAnswer(resourceRecord('vg:Registry', REGISTRY)),
  bad: listAnswer(resourceRecord('vr:Organisation', 'ivo://aurora.example/org')),
  skip: (survey) => needsRegistryRecord(survey) ?? needsWholeList(survey),
  *check(survey) {
    const value = registryIdentifier(survey) ?? '';
    if (!liveResources(survey).some(({ identifier, type }) => identifier === value && type === 'Registry')) {
      yield { query: LIST_MANAGED_RECORDS, value, message: "The list lacks the registry's own record." };
    }
    const query = getRecord(value);
    const content = contentOf(survey, query);
    if (content !== undefined && select(content, 'record', 'metadata').length === 0) {
      yield { query, value, message: "GetRecord gives the registry's own record as deleted." };
    }
  },
};

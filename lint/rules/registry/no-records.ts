import { answer, listAnswer, resourceRecord } from '../../registry/examples.js';
import { needsWholeList } from '../../registry/preconditions.js';
import { LIST_MANAGED_RECORDS } from '../../registry/requests.js';
import type { RegistryRule } from '../../registry/survey.js';

export const rule: RegistryRule = {
  name: 'registry/no-records',
  severity: 'error',
  summary: 'No VOResource records in the set ivo_managed',
  reason: 'A registry publishes at least its own record and that of its authority.',
  hint: 'Answer the metadataPrefix ivo_vor with whole VOResource records.',
  good: listAnswer(resourceRecord('vr:Organisation', 'ivo://aurora.example/org')),
  bad: answer(LIST_MANAGED_RECORDS, '<error code="noRecordsMatch"/>'),
  skip: needsWholeList,
  *check(survey) {
    const records = survey.listing?.records ?? [];
    if (records.some(({ resource }) => resource?.identifier !== undefined && resource.hasCuration)) return;
    yield { query: LIST_MANAGED_RECORDS, message: 'The list has no record with an identifier and a curation.' };
  },
};

import { element, listAnswer, resource } from '../../registry/examples.js';
import { needsRecords } from '../../registry/preconditions.js';
import { LIST_MANAGED_RECORDS } from '../../registry/requests.js';
import type { RegistryRule } from '../../registry/survey.js';

const HEADER = '<header status="deleted"><identifier>ivo://aurora.example/old</identifier></header>';

export const rule: RegistryRule = {
  name: 'registry/deleted-metadata',
  severity: 'error',
  summary: 'A deleted header that comes with metadata',
  reason: 'OAI-PMH forbids it, and harvesters disagree on whether such a record exists.',
  hint: 'Send the header of a deleted record alone.',
  good: listAnswer(element('record', HEADER)),
  bad: listAnswer(element('record', HEADER, element('metadata', resource('vr:Service', 'ivo://aurora.example/old')))),
  skip: needsRecords,
  *check(survey) {
    for (const { headerIdentifier: value, headerDeleted, resource } of survey.listing?.records ?? []) {
      if (!headerDeleted || resource === undefined) continue;
      yield { query: LIST_MANAGED_RECORDS, value, message: 'A record whose header says "deleted" has metadata.' };
    }
  },
};

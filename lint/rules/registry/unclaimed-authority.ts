import { authorityOf } from '../../../vocab/ivoid.js';
import { listAnswer, resourceRecord } from '../../registry/examples.js';
import { needsRecords, needsRegistryRecord } from '../../registry/preconditions.js';
import { LIST_MANAGED_RECORDS } from '../../registry/requests.js';
import { claimedAuthorities, liveResources, type RegistryRule } from '../../registry/survey.js';

export const rule: RegistryRule = {
  name: 'registry/unclaimed-authority',
  severity: 'error',
  summary: 'Records of an authority that the registry does not claim',
  reason: 'Full registries take a record only from the registry that manages its authority.',
  hint: 'Add the authority as a managedAuthority to your registry record, or take the records out of ivo_managed.',
  good: listAnswer(resourceRecord('vr:Organisation', 'ivo://aurora.example/org')),
  bad: listAnswer(resourceRecord('vr:Organisation', 'ivo://elsewhere.example/org')),
  skip: (survey) => needsRegistryRecord(survey) ?? needsRecords(survey),
  *check(survey) {
    const claimed = claimedAuthorities(survey);
    for (const { identifier: value } of liveResources(survey)) {
      const authority = authorityOf(value);
      if (authority === undefined || claimed.has(authority)) continue;
      yield { query: LIST_MANAGED_RECORDS, value, message: `The authority ${authority} is not a managedAuthority.` };
    }
  },
};

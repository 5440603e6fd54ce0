import { authorityOf } from '../../../vocab/ivoid.js';
import { listAnswer, resourceRecord } from '../../registry/examples.js';
import { needsWholeList } from '../../registry/preconditions.js';
import { LIST_MANAGED_RECORDS } from '../../registry/requests.js';
import { liveResources, type RegistryRule } from '../../registry/survey.js';

export const rule: RegistryRule = {
  name: 'registry/authority-record',
  severity: 'error',
  summary: 'An authority in use without its vg:Authority record',
  reason: 'This record is how an authority is reserved, and says which organisation answers for it.',
  hint: 'Publish a record of the type vg:Authority whose identifier is ivo:// and the authority alone.',
  good: listAnswer(
    resourceRecord('vr:Organisation', 'ivo://aurora.example/org'),
    resourceRecord('vg:Authority', 'ivo://aurora.example'),
  ),
  bad: listAnswer(resourceRecord('vr:Organisation', 'ivo://aurora.example/org')),
  skip: needsWholeList,
  *check(survey) {
    const used = new Set<string>();
    const described = new Set<string>();
    for (const { identifier, type } of liveResources(survey)) {
      const authority = authorityOf(identifier);
      if (authority !== undefined) (type === 'Authority' ? described : used).add(authority);
    }
    for (const value of used) {
      if (described.has(value)) continue;
      yield { query: LIST_MANAGED_RECORDS, value, message: `There is no vg:Authority record ivo://${value}.` };
    }
  },
};

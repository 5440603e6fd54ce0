import { authorityOf } from '../../../vocab/ivoid.js';
import { identifyAnswer, registryDescription } from '../../registry/examples.js';
import { needsRegistryRecord, needsWholeList } from '../../registry/preconditions.js';
import { IDENTIFY } from '../../registry/requests.js';
import { claimedAuthorities, liveResources, type RegistryRule } from '../../registry/survey.js';

export const rule: RegistryRule = {
  name: 'registry/idle-authority',
  severity: 'warning',
  summary: 'A claimed authority without records',
  reason:
    'A claim that is left over after a move makes two registries compete for an authority, and harvesters may ' +
    'side with the empty one.',
  hint: 'Remove the managedAuthority, or publish its records.',
  good: identifyAnswer(registryDescription('<managedAuthority>aurora.example</managedAuthority>')),
  bad: identifyAnswer(
    registryDescription(
      '<managedAuthority>aurora.example</managedAuthority>',
      '<managedAuthority>moved.example</managedAuthority>',
    ),
  ),
  skip: (survey) => needsRegistryRecord(survey) ?? needsWholeList(survey),
  *check(survey) {
    const used = new Set(liveResources(survey).map(({ identifier }) => authorityOf(identifier)));
    for (const value of claimedAuthorities(survey)) {
      if (!used.has(value)) yield { query: IDENTIFY, value, message: `The claimed authority ${value} has no records.` };
    }
  },
};

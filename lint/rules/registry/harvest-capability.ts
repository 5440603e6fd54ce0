import { children } from '../../../xml/tree.js';
import { identifyAnswer, registryDescription } from '../../registry/examples.js';
import { needsRegistryRecord } from '../../registry/preconditions.js';
import { IDENTIFY } from '../../registry/requests.js';
import { registryRecord, type RegistryRule } from '../../registry/survey.js';

export const rule: RegistryRule = {
  name: 'registry/harvest-capability',
  severity: 'warning',
  summary: 'A registry record without a harvest capability',
  reason: 'Full registries find the address to harvest in this capability.',
  hint: 'Add a capability of the type vg:Harvest, with a vg:OAIHTTP interface that gives your base URL.',
  good: identifyAnswer(
    registryDescription('<capability xsi:type="vg:Harvest" standardID="ivo://ivoa.net/std/Registry"/>'),
  ),
  bad: identifyAnswer(registryDescription()),
  skip: needsRegistryRecord,
  *check(survey) {
    if (children(registryRecord(survey), 'capability').some((capability) => capability.type?.local === 'Harvest'))
      return;
    yield { query: IDENTIFY, message: "The registry's record has no capability of the type vg:Harvest." };
  },
};

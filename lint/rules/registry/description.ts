import { NAMESPACES, prefixedName } from '../../../xml/prefixes.js';
import { element, identifyAnswer, registryDescription, resource } from '../../registry/examples.js';
import { needsAnswer } from '../../registry/preconditions.js';
import { IDENTIFY } from '../../registry/requests.js';
import { registryRecord, type RegistryRule } from '../../registry/survey.js';

export const rule: RegistryRule = {
  name: 'registry/description',
  severity: 'error',
  summary: 'An Identify response without the record of the registry',
  reason:
    'Harvesters learn from this record which authorities the registry manages, and so which of its records to ' +
    'trust.',
  hint: 'Put your vg:Registry record, as an ri:Resource element, into a description element of Identify.',
  good: identifyAnswer(registryDescription()),
  bad: identifyAnswer(element('description', resource('vr:Organisation', 'ivo://aurora.example/org'))),
  skip: needsAnswer(IDENTIFY),
  *check(survey) {
    const registry = registryRecord(survey);
    if (registry === undefined) {
      yield { query: IDENTIFY, message: 'No description holds a record of the type vg:Registry.' };
    } else if (registry.local !== 'Resource' || registry.uri !== NAMESPACES.ri) {
      yield {
        query: IDENTIFY,
        value: prefixedName(registry),
        fix: 'ri:Resource',
        message: `The registry's record is not in the element Resource of the namespace ${NAMESPACES.ri}.`,
      };
    }
  },
};

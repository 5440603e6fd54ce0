import { NAMESPACES } from '../../../xml/prefixes.js';
import { listAnswer, record, resourceRecord } from '../../registry/examples.js';
import { needsRecords } from '../../registry/preconditions.js';
import { LIST_MANAGED_RECORDS } from '../../registry/requests.js';
import type { RegistryRule } from '../../registry/survey.js';

export const rule: RegistryRule = {
  name: 'registry/resource-element',
  severity: 'error',
  summary: 'A record that is not in an ri:Resource element',
  reason: 'Harvesters look for this element, and pass over metadata in any other.',
  hint:
    'Make the root of each record a Resource element of the RegistryInterface 1.0 namespace, and give its kind in ' +
    'xsi:type.',
  good: listAnswer(resourceRecord('vr:Organisation', 'ivo://aurora.example/org')),
  bad: listAnswer(record('ivo://aurora.example/org', '<resource xmlns="" xsi:type="vr:Organisation">…</resource>')),
  skip: needsRecords,
  *check(survey) {
    for (const { headerIdentifier: value, resource } of survey.listing?.records ?? []) {
      if (resource === undefined) continue;
      const { uri, local } = resource.element;
      if (local === 'Resource' && uri === NAMESPACES.ri) continue;
      const namespace = uri === '' ? 'no namespace' : `the namespace ${uri}`;
      yield { query: LIST_MANAGED_RECORDS, value, message: `The record is in the element ${local} of ${namespace}.` };
    }
  },
};

import { hasType } from '../../record/kinds.js';
import type { RecordRule } from '../../record/subject.js';

export const rule: RecordRule = {
  name: 'standard/key-enumeration',
  severity: 'warning',
  summary: 'A record of the type StandardKeyEnumeration',
  reason: 'StandardsRegExt 1.1 has dropped the type, so current schemas refuse the record.',
  hint: 'Move the keys into a vstd:Standard record, or publish them as an IVOA vocabulary.',
  good: '<ri:Resource xsi:type="vstd:Standard">…</ri:Resource>',
  bad: '<ri:Resource xsi:type="vstd:StandardKeyEnumeration">…</ri:Resource>',
  *check(subject) {
    if (!hasType(subject, 'StandardKeyEnumeration')) return;
    yield {
      at: subject.root,
      attribute: 'xsi:type',
      value: 'vstd:StandardKeyEnumeration',
      message: 'The type StandardKeyEnumeration is deprecated.',
    };
  },
};

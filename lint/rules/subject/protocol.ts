import { quote } from '../../quote.js';
import type { RecordRule } from '../../record/subject.js';
import { eachSubject } from '../../record/subjects.js';

export const rule: RecordRule = {
  name: 'subject/protocol',
  severity: 'warning',
  summary: 'The name of a protocol as a subject',
  reason: "Clients find protocols by a capability's standardID. Subjects say what the data are about.",
  hint: 'Replace it with a UAT term for the topic.',
  good: '<subject>quasars</subject>',
  bad: '<subject>Cone Search</subject>',
  check: eachSubject('protocol', (value) => ({ message: `${quote(value)} names a protocol, not a topic.` })),
};

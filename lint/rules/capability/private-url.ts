import { privateHost } from '../../record/capabilities.js';
import { eachValue } from '../../record/checks.js';
import type { RecordRule } from '../../record/subject.js';

export const rule: RecordRule = {
  name: 'capability/private-url',
  severity: 'warning',
  summary: "An access URL that works only inside the publisher's network",
  reason: 'Everybody else reaches nothing, or a machine of their own.',
  hint: 'Give the public address. Behind a proxy, that is the address of the proxy.',
  good: '<accessURL>https://example.org/tap</accessURL>',
  bad: '<accessURL>http://localhost:8080/tap</accessURL>',
  check: eachValue('capability/interface/accessURL', privateHost),
};

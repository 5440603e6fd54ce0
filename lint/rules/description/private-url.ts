import { privateHost } from '../../record/capabilities.js';
import { eachValue } from '../../record/checks.js';
import type { RecordRule } from '../../record/subject.js';

export const rule: RecordRule = {
  name: 'description/private-url',
  severity: 'warning',
  summary: "A reference URL that works only inside the publisher's network",
  reason: 'It is the link that people follow to learn more, and for them it leads nowhere.',
  hint: 'Give the public address of a page about the resource.',
  good: '<referenceURL>https://example.org/flares</referenceURL>',
  bad: '<referenceURL>http://192.168.0.7/flares</referenceURL>',
  check: eachValue('content/referenceURL', privateHost),
};

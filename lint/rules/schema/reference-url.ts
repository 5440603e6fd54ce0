import { quote } from '../../quote.js';
import { eachValue } from '../../record/checks.js';
import type { RecordRule } from '../../record/subject.js';

export const rule: RecordRule = {
  name: 'schema/reference-url',
  severity: 'error',
  summary: 'A referenceURL that is not a web address',
  reason: 'It is where people go to learn about the resource, and VOResource demands an http or https URL.',
  hint: 'Give the whole address of a page about the resource, starting with https://.',
  good: '<referenceURL>https://example.org/flares</referenceURL>',
  bad: '<referenceURL>www.example.org/flares</referenceURL>',
  check: eachValue('content/referenceURL', (value) =>
    value === '' || /^https?:\/\/[^/]/.test(value)
      ? undefined
      : { message: `The referenceURL ${quote(value)} is not an http or https URL.` },
  ),
};

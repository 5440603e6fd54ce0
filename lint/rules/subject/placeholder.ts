import { quote } from '../../quote.js';
import type { RecordRule } from '../../record/subject.js';
import { eachSubject } from '../../record/subjects.js';

export const rule: RecordRule = {
  name: 'subject/placeholder',
  severity: 'warning',
  summary: 'An empty subject, or a stand-in for one',
  reason: 'No search by topic finds the resource.',
  hint: 'Say what the resource is about, with a term of the Unified Astronomy Thesaurus.',
  good: '<subject>surveys</subject>',
  bad: '<subject>N/A</subject>',
  check: eachSubject('placeholder', (value) => ({
    message: value === '' ? 'A subject is empty.' : `${quote(value)} is not a subject.`,
  })),
};

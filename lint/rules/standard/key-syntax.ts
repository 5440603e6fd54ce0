import { quote } from '../../quote.js';
import { eachValue } from '../../record/checks.js';
import type { RecordRule } from '../../record/subject.js';

const FORBIDDEN = /[^A-Za-z\d;/?:@&=+$,\-_.!~*'()%]|%(?![A-Fa-f\d]{2})/;

export const rule: RecordRule = {
  name: 'standard/key-syntax',
  severity: 'error',
  summary: 'A key that cannot be the fragment of a URI',
  reason: 'Records name a key as IVOID#KEY.',
  hint: 'Use letters, digits, hyphens and dots, and neither blanks nor a #.',
  good: '<key><name>query-1.0</name></key>',
  bad: '<key><name>query #1</name></key>',
  check: eachValue('key/name', (value) =>
    value === '' || FORBIDDEN.test(value) ? { message: `${quote(value)} is not a valid key.` } : undefined,
  ),
};

import { quote } from '../../quote.js';
import { eachValue } from '../../record/checks.js';
import type { RecordRule } from '../../record/subject.js';

export const rule: RecordRule = {
  name: 'standard/key-case',
  severity: 'warning',
  fixes: 'unsafe',
  summary: 'A key with capitals',
  reason:
    'Clients put whole identifiers into lower case before they compare them, so StandardsRegExt 1.1 forbids ' +
    'capitals in new keys.',
  hint: 'Write new keys in lower case. A key that is already in use has to stay as it is.',
  good: '<key><name>order</name></key>',
  bad: '<key><name>Order</name></key>',
  check: eachValue('key/name', (value) =>
    /[A-Z]/.test(value.replace(/%[A-F\d]{2}/g, ''))
      ? { message: `The key ${quote(value)} has capitals.`, fix: value.toLowerCase() }
      : undefined,
  ),
};

import { quote } from '../../quote.js';
import { eachFaultyUnit } from '../../record/checks.js';
import type { RecordRule } from '../../record/subject.js';

export const rule: RecordRule = {
  name: 'unit/syntax',
  severity: 'error',
  fixes: 'safe',
  summary: 'A unit that breaks the grammar of VOUnits',
  reason: 'Clients cannot parse it, so they neither convert nor compare the values.',
  hint:
    'Write products with ".", powers with "**", at most one "/" and no blanks. Leave the element out if there is ' +
    'no unit.',
  good: '<column><name>sky</name><unit>mag/arcsec**2</unit></column>',
  bad: '<column><name>sky</name><unit>mag/arcsec2</unit></column>',
  check: eachFaultyUnit((verdict, value) =>
    verdict.kind === 'syntax'
      ? { message: `${quote(value)} is not in VOUnits: ${verdict.cause}.`, fix: verdict.fix }
      : undefined,
  ),
};

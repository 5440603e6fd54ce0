import { quote } from '../../quote.js';
import type { RecordRule } from '../../record/subject.js';
import { eachSubject } from '../../record/subjects.js';

export const rule: RecordRule = {
  name: 'subject/several-terms',
  severity: 'warning',
  summary: 'Several terms in one subject element',
  reason: 'A search by subject compares the whole element, so it finds none of them.',
  hint: 'Write one subject element for each UAT term.',
  good: `<subject>quasars</subject>
<subject>surveys</subject>`,
  bad: '<subject>quasars, surveys</subject>',
  check: eachSubject('several', (value, { vocabularies: { uat } }) => ({
    message: `${quote(value)} holds several terms.`,
    hint(): string | undefined {
      const terms = [...new Set(value.split(/[,;|]/, 20).flatMap((part) => uat?.suggest(part.trim()) ?? []))].join(
        ', ',
      );
      return terms === '' ? undefined : `Write one subject element for each UAT term. These come near: ${terms}.`;
    },
  })),
};

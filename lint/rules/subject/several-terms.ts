import type { Edit } from '../../../xml/edit/edit.js';
import type { XmlElement } from '../../../xml/tree.js';
import { quote } from '../../quote.js';
import { insertAfter, replaceText } from '../../record/edits.js';
import type { RecordRule, RecordSubject } from '../../record/subject.js';
import { advice, eachSubject } from '../../record/subjects.js';
import { resolved } from '../../rule.js';

/** One element for each part, if every part names a term beyond doubt. */
function separate(at: XmlElement, value: string, subject: RecordSubject): Edit[] {
  const terms = new Set<string>();
  for (const part of value.split(/[,;|]/).filter((piece) => piece.trim() !== '')) {
    const term = resolved(advice(part.trim(), subject).fix);
    if (term === undefined) return [];
    terms.add(term);
  }
  const [first = '', ...others] = terms;
  const replaced = replaceText(at, first);
  return replaced.length === 0 ? [] : [...replaced, ...others.flatMap((term) => insertAfter(at, 'subject', term))];
}

export const rule: RecordRule = {
  name: 'subject/several-terms',
  severity: 'warning',
  fixes: 'unsafe',
  summary: 'Several terms in one subject element',
  reason: 'A search by subject compares the whole element, so it finds none of them.',
  hint: 'Write one subject element for each UAT term.',
  good: `<subject>quasars</subject>
<subject>surveys</subject>`,
  bad: '<subject>quasars, surveys</subject>',
  check: eachSubject('several', (value, subject) => ({
    message: `${quote(value)} holds several terms.`,
    edits: (at) => separate(at, value, subject),
    hint(): string | undefined {
      const { uat } = subject.vocabularies;
      const terms = [...new Set(value.split(/[,;|]/, 20).flatMap((part) => uat?.suggest(part.trim()) ?? []))].join(
        ', ',
      );
      return terms === '' ? undefined : `Write one subject element for each UAT term. These come near: ${terms}.`;
    },
  })),
};

import { child, select } from '../../../xml/tree.js';
import { quote } from '../../quote.js';
import { parseUrl } from '../../record/capabilities.js';
import type { RecordRule } from '../../record/subject.js';

function fault(value: string): string | undefined {
  const url = parseUrl(value);
  if (url === undefined) return 'is not an absolute URL';
  if (/\s/.test(value)) return 'has blanks in it';
  if (/^h?t+ps?:$/.test(url.protocol) && !/^https?:$/.test(url.protocol)) return 'has a misspelt scheme';
  if (/^https?$/.test(url.hostname)) return 'has its scheme twice';
  return value.includes('&amp;') ? 'has an & that was escaped twice' : undefined;
}

export const rule: RecordRule = {
  name: 'capability/access-url',
  severity: 'error',
  summary: 'An interface without a usable URL',
  reason: 'Nobody can reach the service through it.',
  hint: 'Give an absolute URL that starts with https://, with blanks written as %20.',
  good: '<accessURL>https://example.org/flares/cone?</accessURL>',
  bad: '<accessURL>example.org/flares/cone?</accessURL>',
  *check(subject) {
    for (const at of select(subject.root, 'capability', 'interface')) {
      if (child(at, 'accessURL') === undefined)
        yield { at, lacks: 'accessURL', message: 'The interface has no accessURL.' };
    }
    for (const name of ['accessURL', 'mirrorURL']) {
      for (const { at, value } of subject.values(`capability/interface/${name}`)) {
        const cause = fault(value);
        if (cause !== undefined) yield { at, value, message: `The ${name} ${quote(value)} ${cause}.` };
      }
    }
  },
};

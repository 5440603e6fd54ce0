import { attribute, select } from '../../../xml/tree.js';
import { quote } from '../../quote.js';
import { NAME_PATHS } from '../../record/kinds.js';
import type { RecordRule } from '../../record/subject.js';
import type { Problem } from '../../rule.js';

const DOI = /^(?:doi:? ?)?(?:(?:https?:\/\/)?(?:dx\.|www\.)?doi\.org\/)?(10\.\d{4,9}\/\S+)$/i;
const ORCID = /^(?:orcid:? ?)?(?:(?:https?:\/\/)?(?:www\.)?orcid\.org\/)?((?:\d{4}-){3}\d{3}[\dX])\/?$/i;

function judge(value: string): Problem | undefined {
  const [doi, orcid] = [DOI.exec(value)?.[1], ORCID.exec(value)?.[1]];
  const fix = doi === undefined ? orcid && `https://orcid.org/${orcid.toUpperCase()}` : `doi:${doi}`;
  if (fix === undefined || fix.toLowerCase() === value.toLowerCase()) return undefined;
  const message = `The ${doi === undefined ? 'ORCID' : 'DOI'} ${quote(value)} is not in the form that VOResource asks for.`;
  // In a URL, these belong to the URL rather than to the DOI.
  return { value, fix, message, isUnsafe: /[%?#]/.test(value) };
}

export const rule: RecordRule = {
  name: 'identifier/alternative',
  severity: 'warning',
  fixes: 'safe',
  summary: 'A DOI or an ORCID that is bare, or in another form than the prescribed one',
  reason: 'Searches by DOI or ORCID compare the whole URI, and clients make a link only of a form that they know.',
  hint: 'Write a DOI as doi:10.5072/7273288, and an ORCID as https://orcid.org/0000-0001-2345-6789.',
  good: '<altIdentifier>doi:10.5072/flares</altIdentifier>',
  bad: '<altIdentifier>10.5072/flares</altIdentifier>',
  *check(subject) {
    for (const parent of ['', 'curation/creator/', 'curation/contact/']) {
      for (const { at, value } of subject.values(`${parent}altIdentifier`)) {
        const problem = judge(value);
        if (problem !== undefined) yield { at, ...problem };
      }
    }
    for (const at of NAME_PATHS.flatMap((path) => select(subject.root, ...path))) {
      const value = attribute(at, 'altIdentifier');
      const problem = value === undefined ? undefined : judge(value);
      if (problem !== undefined) yield { at, attribute: 'altIdentifier', ...problem };
    }
  },
};

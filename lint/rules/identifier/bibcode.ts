import { attribute } from '../../../xml/tree.js';
import { quote } from '../../quote.js';
import type { RecordRule } from '../../record/subject.js';

const BIBCODE = /^[12]\d{3}[^\s/;,%]{15}$/;
const WRAPPING = /^(?:bibcode: ?|https?:\/\/[^/]*adsabs[^/]*\/(?:#?abs\/)?)|\/abstract\/?$/gi;

export const rule: RecordRule = {
  name: 'identifier/bibcode',
  severity: 'warning',
  fixes: 'safe',
  summary: 'A source that is said to be a bibcode, but is none',
  reason: 'Clients make a link to ADS of it, and people search for the data of a paper by its bibcode.',
  hint: 'Give the 19 characters that ADS shows for one paper. For a DOI write format="doi"; for plain text, no format.',
  good: '<content><source format="bibcode">2020Fict..600A...1D</source></content>',
  bad: '<content><source format="bibcode">Doe et al. 2020</source></content>',
  *check(subject) {
    for (const { at, value } of subject.values('content/source')) {
      if (attribute(at, 'format')?.toLowerCase() !== 'bibcode' || value === '' || BIBCODE.test(value)) continue;
      const bare = value.replace(WRAPPING, '').replace(/%26|&amp;/g, '&');
      yield { at, value, fix: BIBCODE.test(bare) ? bare : undefined, message: `${quote(value)} is not a bibcode.` };
    }
  },
};

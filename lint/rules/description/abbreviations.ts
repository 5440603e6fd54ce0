import { eachDescription } from '../../record/checks.js';
import { titleOf } from '../../record/kinds.js';
import type { RecordRule } from '../../record/subject.js';
import { ORGANISATION_ACRONYMS } from '../../text/name-words.js';
import { countWords } from '../../text/words.js';

const SHORT_WORDS = 30;
const FAMILIAR = new Set(
  `2MASS ADQL AGB AGN API ASCII CCD CMB CSV DEC DOI FITS GHZ GRB HII HST HTML HTTP ICRS III ISM JWST LMC NGC NIR OAI PMH
   QSO SCS SED SIA SIAP SMC SQL SSA SSAP TAP UBV UBVRI UCD URL USA WISE XML XMM`.split(/\s+/),
);

/** Either parentheses go with it, or the capitals of other words spell it. */
function isExplained(abbreviation: string, context: string): boolean {
  if (context.includes(`(${abbreviation})`) || context.includes(`${abbreviation} (`)) return true;
  return context
    .replace(/\b[A-Z\d]{3,}\b/g, '')
    .replace(/[^A-Z]/g, '')
    .includes(abbreviation.replace(/\d/g, ''));
}

export const rule: RecordRule = {
  name: 'description/abbreviations',
  severity: 'info',
  summary: 'Unexplained abbreviations in a short description',
  reason: 'People outside the project neither understand them nor search for them.',
  hint: 'Spell each abbreviation out once.',
  good: '<description>Spectra from the Faint Object Grism (FOG), as FITS files.</description>',
  bad: '<description>FOG spectra of QXS targets.</description>',
  check: eachDescription((description, subject) => {
    if (description.length > 1000 || countWords(description, SHORT_WORDS) === SHORT_WORDS || !/[a-z]/.test(description))
      return undefined;
    const context = `${titleOf(subject).slice(0, 1000)} ${description}`;
    const unexplained = [...new Set(description.match(/\b\d?[A-Z]{3,10}\b/g))].filter(
      (word) => !FAMILIAR.has(word) && !ORGANISATION_ACRONYMS.has(word) && !isExplained(word, context),
    );
    const value = unexplained.join(', ');
    return value === '' ? undefined : { value, message: `The description does not explain ${value}.` };
  }),
};

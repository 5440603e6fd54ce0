import { quote } from '../../quote.js';
import { eachCreator } from '../../record/checks.js';
import type { RecordRule } from '../../record/subject.js';
import { ORGANISATION_WORD } from '../../text/name-words.js';
import { INVERTED, isOrganisation, isPerson, SPELT_OUT } from '../../text/names.js';

const ADDRESS =
  /\w@[\w-]+\.\w|\bP\.? ?O\.? Box\b|, (?:[A-Z]{1,2}[- ])?\d{5}\b|\d \p{L}+ (?:Street|Road|Avenue|Drive)\b/u;
const DEPARTMENT = /^(?:Dept\.?|Department|Departamento|Dipartimento|School|Faculty) (?:of|de|di) [^,]+,/;
const ACRONYM = /^\(?(?!PI|ED|JR|SR|II|IV)[A-Z][A-Za-z]{0,3}[A-Z]\b/;

/** The person's name, if an institution follows it. */
function personBeforeInstitution(name: string): string | undefined {
  const breaks = [...name.matchAll(/, ?| ?[(<[]| [-–] /g)].slice(0, 3).reverse();
  for (const { index, 0: separator } of breaks) {
    const [head, tail] = [name.slice(0, index), name.slice(index + separator.length)];
    const isInstitution = isOrganisation(tail) || ADDRESS.test(tail) || (separator.endsWith('(') && ACRONYM.test(tail));
    const isName = isPerson(head) || (SPELT_OUT.test(head) && !isOrganisation(head) && ORGANISATION_WORD.test(tail));
    if (isInstitution && isName) return head;
  }
  return undefined;
}

export const rule: RecordRule = {
  name: 'creator/affiliation',
  severity: 'warning',
  fixes: 'unsafe',
  summary: "An affiliation or an address in a creator's name",
  reason: 'It makes one person appear under many names, and a search for the place finds the person.',
  hint: 'Keep the name alone. An ORCID in the attribute altIdentifier tells namesakes apart.',
  good: '<creator><name>Example, A.</name></creator>',
  bad: '<creator><name>Example, A. (University of Exampleton)</name></creator>',
  check: eachCreator((name) => {
    // The usual "Last, First" ends here, and so do most names.
    if (!/[,(<[@]| [-–] /.test(name) || INVERTED.test(name) || name.includes(';')) return undefined;
    const fix = personBeforeInstitution(name);
    if (fix === undefined && !ADDRESS.test(name) && !DEPARTMENT.test(name)) return undefined;
    return { message: `${quote(name)} holds an affiliation or an address.`, fix };
  }),
};

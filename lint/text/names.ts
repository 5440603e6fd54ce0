import { NameShape } from './name-shape.js';
import { FIRST_NAMES, ORGANISATION_ACRONYMS, ORGANISATION_WORD } from './name-words.js';

/** Patterns look no further into a name, which bounds their work. */
export const LONGEST_NAME = 400;

const INITIALS = String.raw`[A-Z][hu]?\.(?:[ -]{0,2}[A-Z][hu]?\.){0,4}`;
const PARTICLE = `(?:d[aeiou]s?|del(?:la)?|de[nr]|el|al|l[ae]|te[nr]|v[ao]n|zu|y)`;
const CAPITALISED = `(?:d')?[A-Z][A-Za-z'-]{1,30}`;
const SURNAME = `(?:${PARTICLE} ){0,2}${CAPITALISED}(?: (?:${PARTICLE} ){0,2}${CAPITALISED}){0,2}`;
const GIVEN = `(?:${INITIALS}|[A-Z]|${CAPITALISED}(?: ${CAPITALISED})?(?: ${INITIALS})?)`;

export const INITIALS_ALONE = new NameShape(`(?:${INITIALS}[A-Z]?|[A-Z])`);
/** "Smith, J." and "Smith, Jane". */
export const INVERTED = new NameShape(`${SURNAME}, ?${GIVEN}`);
/** "J. Smith". */
export const INITIALS_FIRST = new NameShape(`(?<initials>${INITIALS}) ?(?<surname>${SURNAME})`);
/** "Smith J.". */
export const INITIALS_LAST = new NameShape(`(?<surname>${SURNAME}) (?<initials>${INITIALS})`);
const BARE_INITIALS_LAST = new NameShape(`${SURNAME} [A-Z]{1,2}`);
/** "Jane Smith" and "Jane Q. Smith", but also "Deep Impact". */
export const SPELT_OUT = new NameShape(`${CAPITALISED} (?:${INITIALS} )?${SURNAME}`);

export const ET_AL = /[,; ]{0,3}(?<!\p{L})(?:et\.? ?al(?:ii)?|and others)(?!\p{L})\.?/iu;

export function isOrganisation(name: string): boolean {
  return ORGANISATION_WORD.test(name) || name.split(/[^A-Za-z]+/).some((word) => ORGANISATION_ACRONYMS.has(word));
}

export function isFirstName(word: string): boolean {
  return FIRST_NAMES.has(word.normalize('NFD').replace(/\p{M}/gu, '').toLowerCase());
}

/** Whether this can hardly be anything but one person's name. */
export function isPerson(name: string): boolean {
  const hasShape =
    INVERTED.test(name) ||
    INITIALS_FIRST.test(name) ||
    INITIALS_LAST.test(name) ||
    (SPELT_OUT.test(name) && (name.includes('.') || isFirstName(name.slice(0, name.indexOf(' ')))));
  return hasShape && !isOrganisation(name);
}

function pieces(text: string, separator: RegExp): string[] {
  return text
    .split(separator)
    .map((piece) => piece.trim())
    .filter((piece) => piece !== '' && !/^(?:[JS]r\.?|I{2,3}|IV)$/.test(piece));
}

/** "Smith JK", which only a list tells from an institution and its acronym. */
function isMedline(name: string): boolean {
  return BARE_INITIALS_LAST.test(name) && !isOrganisation(name);
}

/** Between commas, "Smith, J., Jones, K." has two names in four pieces, and "Smith J., Jones K." in two. */
function countBetweenCommas(text: string): number {
  const parts = pieces(text, /,/);
  if (parts.length === 2 && INVERTED.test(text)) return parts.every((part) => isPerson(part)) ? 2 : 1;
  let count = 0;
  for (let index = 0; index < parts.length; index++) {
    const [part = '', next = ''] = parts.slice(index, index + 2);
    if (
      isPerson(part) ||
      (parts.length > 1 && isMedline(part)) ||
      (parts.length > 2 && SPELT_OUT.test(part) && SPELT_OUT.test(next) && !isOrganisation(text))
    ) {
      count += 1;
    } else if (isPerson(`${part}, ${next}`) && (INITIALS_ALONE.test(next) || !isOrganisation(text))) {
      count += 1;
      index += 1;
    }
  }
  return count;
}

const RUN_TOGETHER = /\p{Lu}\. ?\p{Lu}\p{Ll}{2}/gu;

export function holdsSeveralNames(name: string): boolean {
  if (!/[,;&.]| and /.test(name)) return false;
  // The semicolon of an HTML entity separates nothing.
  const text = name.replace(ET_AL, '').replace(/&#?\w{2,8};/g, 'e');
  if (pieces(text, /;/).length > 1) return true;
  const joined = pieces(text, / and |&/);
  if (joined.reduce((sum, part) => sum + countBetweenCommas(part), 0) > 1) return true;
  if (joined.length > 1 && countBetweenCommas(joined.join(', ')) > 1) return true;
  const isJoinedPair = joined.length > 1 && joined.every((part) => SPELT_OUT.test(part) || isPerson(part));
  return (isJoinedPair || (text.match(RUN_TOGETHER)?.length ?? 0) > 2) && !isOrganisation(text);
}

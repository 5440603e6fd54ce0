import { FIRST_NAMES, ORGANISATION_ACRONYMS, ORGANISATION_WORD } from './name-words.js';

/** Patterns look no further into a name, which bounds their work. */
export const LONGEST_NAME = 400;

const INITIALS = String.raw`\p{Lu}[hu]?\.(?:[ -]{0,2}\p{Lu}[hu]?\.){0,4}`;
const PARTICLE = String.raw`(?:d[aeiou]s?|del(?:la)?|de[nr]|el|al|l[ae]|te[nr]|v[ao]n|zu|y)`;
const CAPITALISED = String.raw`(?:d['’])?\p{Lu}[\p{L}\p{M}'’-]{1,30}`;
const SURNAME = String.raw`(?:${PARTICLE} ){0,2}${CAPITALISED}(?: (?:${PARTICLE} ){0,2}${CAPITALISED}){0,2}`;
const GIVEN = String.raw`(?:${INITIALS}|\p{Lu}|${CAPITALISED}(?: ${CAPITALISED})?(?: ${INITIALS})?)`;

function whole(pattern: string): RegExp {
  return new RegExp(`^${pattern}$`, 'u');
}

export const INITIALS_ALONE = whole(String.raw`(?:${INITIALS}\p{Lu}?|\p{Lu})`);
/** "Smith, J." and "Smith, Jane". */
export const INVERTED = whole(`${SURNAME}, ?${GIVEN}`);
/** "J. Smith". */
export const INITIALS_FIRST = whole(`(?<initials>${INITIALS}) ?(?<surname>${SURNAME})`);
/** "Smith J.". */
export const INITIALS_LAST = whole(`(?<surname>${SURNAME}) (?<initials>${INITIALS})`);
const BARE_INITIALS_LAST = whole(String.raw`${SURNAME} \p{Lu}{1,2}`);
/** "Jane Smith" and "Jane Q. Smith", but also "Deep Impact". */
export const SPELT_OUT = whole(`${CAPITALISED} (?:${INITIALS} )?${SURNAME}`);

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

import { quote } from '../../quote.js';
import { eachCreator } from '../../record/checks.js';
import type { RecordRule } from '../../record/subject.js';
import { ORGANISATION_WORD } from '../../text/name-words.js';
import { isFirstName, isPerson } from '../../text/names.js';

/** Acronyms are rightly in capitals, so it takes the shape of a name, or the words of a title. */
function isShouted(name: string): boolean {
  if (/\p{Ll}/u.test(name) || !/\p{Lu}{3}/u.test(name)) return false;
  const words = name.split(/[ ,]+/);
  if (ORGANISATION_WORD.test(name)) return words.filter((word) => word.length > 5).length > 1;
  return isPerson(name) && (name.includes('.') || words.some(isFirstName) || words.some((word) => word.length > 4));
}

export const rule: RecordRule = {
  name: 'creator/all-capitals',
  severity: 'warning',
  summary: 'A name in capitals throughout',
  reason: 'Clients show names as they are, and no program can restore the case of McDonald or de Vries.',
  hint: 'Use capitals as the bearer of the name does.',
  good: '<creator><name>Example, Ada</name></creator>',
  bad: '<creator><name>EXAMPLE, ADA</name></creator>',
  check: eachCreator((name) => (isShouted(name) ? { message: `${quote(name)} is all in capitals.` } : undefined)),
};

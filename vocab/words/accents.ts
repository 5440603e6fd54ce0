/** Letters that Unicode does not take apart into a plain letter and an accent. Capitals go the same way. */
export const PLAIN_LETTERS: Readonly<Record<string, string>> = {
  ß: 'ss',
  æ: 'ae',
  œ: 'oe',
  ø: 'o',
  ł: 'l',
  đ: 'd',
  ð: 'd',
  þ: 'th',
  ı: 'i',
};

/** A character class that JavaScript and PostgreSQL read alike. */
export const ACCENTS = String.raw`[\u0300-\u036f]`;

const ACCENT = new RegExp(ACCENTS, 'g');

/** In lower case and without accents, as `spica.without_accents` has it. */
export function plainLetters(text: string): string {
  if (/^[ -~]*$/.test(text)) return text.toLowerCase();
  const bare = text.normalize('NFKD').replace(ACCENT, '').toLowerCase();
  return bare.replace(/[^ -~]/g, (letter) => PLAIN_LETTERS[letter] ?? letter).normalize('NFC');
}

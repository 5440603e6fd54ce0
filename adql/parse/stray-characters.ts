/** Advice on characters that ADQL does not have. Most come with text that was copied from a paper. */
import { excerpt, QueryFault } from '../errors.js';

const PLAIN_QUOTES = 'Strings take plain single quotes, and names plain double quotes.';

const HINTS: readonly (readonly [characters: RegExp, hint: string])[] = [
  [/[‘’‚“”„`´′″«»]/, PLAIN_QUOTES],
  [/[−\p{Pd}]/u, 'It only looks like a minus sign; type a plain - in its place.'],
  [/[≤≥≠×]/, 'Write <=, >=, <> and * for ≤, ≥, ≠ and ×.'],
  [/[\uFB00-\uFB06]/, 'It is a ligature; type its letters one by one.'],
  [/_/, 'A name that starts with an underscore needs double quotes.'],
  [/%/, 'Write MOD(a, b) for a remainder.'],
  [/:/, 'Write CAST(value AS type) to convert a value.'],
  [/[&|^~]/, 'Write BITWISE_AND, BITWISE_OR, BITWISE_XOR or BITWISE_NOT for operations on bits.'],
];

/** As far back as the start of a text without quotes is looked for. */
const REACH = 200;

export function quoteAdvice(text: string): string {
  return `If you mean the text, put it in single quotes: ${excerpt(text)}.`;
}

/** For `res_type = vs:catalogservice` and `LIKE %star%`, whose odd character is no operator at all. */
function unquotedText(text: string, offset: number): QueryFault | undefined {
  const before = text.slice(Math.max(0, offset - REACH), offset);
  const [, operator, start] = /(=|<>|\bI?LIKE\s|\bIN\s*\()\s*([\w./-]*)$/i.exec(before) ?? [];
  const rest = /^(?::(?!:)|[%#@])[^\s,()']*/.exec(text.slice(offset, offset + REACH))?.[0];
  if (operator === undefined || start === undefined || rest === undefined) return undefined;
  if (/^%\d*$/.test(rest) && !/like/i.test(operator)) return undefined;
  const hint = quoteAdvice(start + rest);
  return new QueryFault('syntax', `${excerpt(start + rest)} is not a value`, offset - start.length, { hint });
}

export function strayCharacter(text: string, offset: number): QueryFault {
  const code = text.codePointAt(offset) ?? 0;
  const character = String.fromCodePoint(code);
  if (/[\p{Cf}\p{Default_Ignorable_Code_Point}]/u.test(character)) {
    const name = `U+${code.toString(16).toUpperCase().padStart(4, '0')}`;
    const hint = 'Such characters come with text that is copied from a PDF or a web page. Delete it.';
    return new QueryFault('syntax', `unexpected invisible character ${name}`, offset, { hint });
  }
  const hint = HINTS.find(([characters]) => characters.test(character))?.[1];
  return (
    unquotedText(text, offset) ??
    new QueryFault('syntax', `unexpected character ${excerpt(character)}`, offset, { hint })
  );
}

/** The fault of a string or name that opens at `start`, if a curly quote before `end` was meant to close it. */
export function curlyClosing(text: string, start: number, end: number): QueryFault | undefined {
  const found = /[‘’“”´′″](?=[\s,;)|]|$)|[‘“]/.exec(text.slice(start, end));
  // One that opens a quotation is part of the text, and so is its partner.
  if (found === null || /\w/.test(text.charAt(start + found.index + 1))) return undefined;
  const quote = text.charAt(start);
  const reason = `${found[0]} does not close this ${quote === "'" ? 'string' : 'name'}`;
  const hint = `Type a plain ${quote} in its place. ${PLAIN_QUOTES}`;
  return new QueryFault('syntax', reason, start + found.index, { expected: quote, hint });
}

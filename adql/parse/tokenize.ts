import { excerpt, QueryFault } from '../errors.js';
import { limitExceeded, MAX_NESTING } from '../limits.js';
import { RESERVED_WORDS } from './keywords.js';
import { curlyClosing, strayCharacter } from './stray-characters.js';

export interface Token {
  readonly kind: 'keyword' | 'symbol' | 'name' | 'delimited' | 'string' | 'number' | 'end';
  /** A keyword in upper case; a string or delimited name without its quotes. */
  readonly text: string;
  readonly offset: number;
}

export interface Tokens {
  readonly list: readonly Token[];
  /** For the index of an opening parenthesis, that of its partner. */
  readonly closers: ReadonlyMap<number, number>;
}

const SEPARATOR = /\s+|--[^\r\n]*/y;
const WORD = /[A-Za-z]\w*/y;
const NUMBER = /(?:\d+(?:\.\d*)?|\.\d+)(?:[eE][+-]?\d+)?/y;
const SYMBOL = /<>|!=|<=|>=|\|\||[(),.*+\-/<>=;]/y;

function matchAt(pattern: RegExp, text: string, offset: number): string | undefined {
  pattern.lastIndex = offset;
  return pattern.exec(text)?.[0];
}

function readQuoted(text: string, offset: number): [Token, number] {
  const quote = text.charAt(offset);
  const what = quote === "'" ? 'string' : 'name';
  let end = text.indexOf(quote, offset + 1);
  while (end !== -1 && text[end + 1] === quote) end = text.indexOf(quote, end + 2);
  // After a curly quote, the next string's opening quote ends this one, and that string's text follows without a gap.
  const curly =
    end === -1 || /[\w%]/.test(text.charAt(end + 1))
      ? curlyClosing(text, offset, end === -1 ? text.length : end)
      : undefined;
  if (curly !== undefined && (end === -1 || /[\s=(,]/.test(text.charAt(end - 1)))) throw curly;
  if (end === -1) throw new QueryFault('syntax', `this ${what} has no closing ${quote}`, offset, { expected: quote });

  const content = text.slice(offset + 1, end).replaceAll(quote + quote, quote);
  if (content.includes('\0')) throw new QueryFault('syntax', `a ${what} cannot hold the character NUL`, offset);
  if (content === '' && quote === '"') {
    throw new QueryFault('syntax', 'a name cannot be empty', offset, { hint: 'Strings take single quotes.' });
  }
  return [{ kind: quote === "'" ? 'string' : 'delimited', text: content, offset }, end + 1];
}

/** Returns the token at an offset, and the offset after it. */
function readToken(text: string, offset: number): [Token, number] {
  if (text[offset] === "'" || text[offset] === '"') return readQuoted(text, offset);

  const word = matchAt(WORD, text, offset);
  if (word !== undefined) {
    const upper = word.toUpperCase();
    const reserved = RESERVED_WORDS.has(upper);
    return [{ kind: reserved ? 'keyword' : 'name', text: reserved ? upper : word, offset }, offset + word.length];
  }

  const number = matchAt(NUMBER, text, offset);
  if (number !== undefined) {
    // Without this check, 0x1F or 2mass would pass as a number with an alias.
    const glued = matchAt(WORD, text, offset + number.length);
    if (glued !== undefined) throw new QueryFault('syntax', `${excerpt(number + glued)} is not a number`, offset);
    return [{ kind: 'number', text: number, offset }, offset + number.length];
  }

  const symbol = matchAt(SYMBOL, text, offset);
  if (symbol !== undefined) {
    return [{ kind: 'symbol', text: symbol === '!=' ? '<>' : symbol, offset }, offset + symbol.length];
  }

  throw strayCharacter(text, offset);
}

export function tokenize(text: string): Tokens {
  const list: Token[] = [];
  const closers = new Map<number, number>();
  const open: number[] = [];
  let offset = 0;
  while (offset < text.length) {
    const separator = matchAt(SEPARATOR, text, offset);
    if (separator !== undefined) {
      offset += separator.length;
      continue;
    }
    const [token, end] = readToken(text, offset);
    if (token.kind === 'symbol' && token.text === '(' && open.push(list.length) > MAX_NESTING) {
      throw limitExceeded(MAX_NESTING, 'levels of nesting', offset);
    }
    const opener = token.kind === 'symbol' && token.text === ')' ? open.pop() : undefined;
    if (opener !== undefined) closers.set(opener, list.length);
    list.push(token);
    offset = end;
  }
  return { list, closers };
}

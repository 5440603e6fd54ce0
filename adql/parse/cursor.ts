import { excerpt, QueryFault } from '../errors.js';
import { limitExceeded, MAX_NESTING } from '../limits.js';
import { quoteAdvice } from './stray-characters.js';
import type { Name } from './syntax.js';
import { type Token, tokenize, type Tokens } from './tokenize.js';

const CONTINUES_QUERY = [')', 'UNION', 'EXCEPT', 'INTERSECT', 'ORDER', 'OFFSET'];

/** Words that structure a query. Any other reserved word in a wrong place is most likely meant as a name. */
const STRUCTURE = /^(SELECT|FROM|WHERE|GROUP|HAVING|ORDER|BY|AND|OR|NOT|AS|ON|IN|JOIN|UNION|TOP|WITH|THEN|END|NULL)$/;

const COMPARES = ['=', '<>', 'LIKE', 'ILIKE'];

function isLimit({ kind, text }: Token): boolean {
  return kind === 'name' && text.toUpperCase() === 'LIMIT';
}

function describe(token: Token): string {
  if (token.kind === 'end') return 'the end of the query';
  return token.kind === 'string' ? `the string ${excerpt(token.text)}` : excerpt(token.text);
}

/** The parser's place in the tokens. It never moves back, so parsing takes linear time. */
export class Cursor {
  private readonly text: string;
  private readonly tokens: Tokens;
  private readonly end: Token;
  private index = 0;
  private depth = 0;

  constructor(text: string) {
    this.text = text;
    this.tokens = tokenize(text);
    this.end = { kind: 'end', text: '', offset: text.trimEnd().length };
  }

  peek(ahead = 0): Token {
    return this.tokens.list[this.index + ahead] ?? this.end;
  }

  next(): Token {
    return this.tokens.list[this.index++] ?? this.end;
  }

  /** Whether a keyword or symbol comes next. */
  at(text: string, ahead = 0): boolean {
    const token = this.peek(ahead);
    return token.text === text && (token.kind === 'keyword' || token.kind === 'symbol');
  }

  atName(ahead = 0): boolean {
    const { kind } = this.peek(ahead);
    return kind === 'name' || kind === 'delimited';
  }

  /** Whether a parenthesis comes next that holds a query, and not a value or join that merely starts with one. */
  atSubquery(ahead = 0): boolean {
    if (!this.at('(', ahead)) return false;
    if (this.at('SELECT', ahead + 1) || this.at('WITH', ahead + 1)) return true;
    const closer = this.tokens.closers.get(this.index + ahead + 1);
    if (closer === undefined) return false;
    return CONTINUES_QUERY.some((text) => this.at(text, closer + 1 - this.index)) && this.atSubquery(ahead + 1);
  }

  accept(text: string): boolean {
    const found = this.at(text);
    if (found) this.index++;
    return found;
  }

  acceptOneOf<T extends string>(texts: readonly T[]): T | undefined {
    return texts.find((text) => this.accept(text));
  }

  expect(text: string, expected = /^\w/.test(text) ? text : `'${text}'`): void {
    if (!this.accept(text)) throw this.unexpected(expected);
  }

  name(expected: string): Name {
    if (!this.atName()) throw this.unexpected(expected);
    const { kind, text, offset } = this.next();
    return { text, delimited: kind === 'delimited', offset };
  }

  /** A number of rows or characters. Numbers beyond any table's size all mean the same. */
  count(): number {
    const token = this.peek();
    if (token.kind !== 'number' || !/^\d+$/.test(token.text)) throw this.unexpected('a whole number without a sign');
    return Math.min(Number(this.next().text), Number.MAX_SAFE_INTEGER);
  }

  commaSeparated<T>(parseItem: () => T): T[] {
    const items = [parseItem()];
    while (this.accept(',')) items.push(parseItem());
    return items;
  }

  nested<T>(parse: () => T, levels = 1): T {
    this.depth += levels;
    if (this.depth > MAX_NESTING) throw limitExceeded(MAX_NESTING, 'levels of nesting', this.peek().offset);
    const result = parse();
    this.depth -= levels;
    return result;
  }

  parenthesized<T>(parse: () => T, expectedAtEnd?: string): T {
    this.expect('(');
    const result = this.nested(parse);
    this.expect(')', expectedAtEnd);
    return result;
  }

  unexpected(expected: string, hint = this.guessMistake()): QueryFault {
    // After a table, LIMIT passes for its alias.
    const token = isLimit(this.peek(-1)) && this.peek().kind === 'number' ? this.peek(-1) : this.peek();
    return new QueryFault('syntax', `expected ${expected}, found ${describe(token)}`, token.offset, { expected, hint });
  }

  private guessMistake(): string | undefined {
    const token = this.peek();
    if ([token, this.peek(-1)].some(isLimit)) return 'ADQL has no LIMIT; write SELECT TOP n instead.';
    if (this.at('TOP')) return 'TOP goes right after SELECT, as in SELECT TOP 10 * FROM rr.resource.';
    if (token.kind !== 'keyword' || STRUCTURE.test(token.text)) return undefined;
    const written = this.text.slice(token.offset, token.offset + token.text.length);
    const isCompared = COMPARES.some((text) => this.at(text, -1)) || (this.at('(', -1) && this.at('IN', -2));
    if (isCompared) return quoteAdvice(written);
    return `${token.text} is a reserved word; as a name it needs double quotes: "${written}".`;
  }
}

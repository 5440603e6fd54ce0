import { localName } from '../split/markup.js';

/** A stretch of a text, in UTF-16 code units. */
export interface Range {
  readonly start: number;
  readonly end: number;
}

/** Where an element stands in a text. */
export interface Span extends Range {
  /** The local name. */
  readonly name: string;
  /** With its colon, or empty. */
  readonly prefix: string;
  /** After the start tag. For an empty-element tag it equals `end`, and so does `contentEnd`. */
  readonly contentStart: number;
  contentEnd: number;
  end: number;
  /** Where each attribute's value stands, without its quotes. */
  readonly attributes: ReadonlyMap<string, Range>;
  /** The namespace declarations in force, from the outermost span on, by the names of their attributes. */
  readonly scope: Readonly<Record<string, string>>;
  readonly children: Span[];
}

/** A comment, a CDATA section or a processing instruction. */
export const SECTION = /<!--[^]*?-->|<!\[CDATA\[[^]*?\]\]>|<\?[^]*?\?>/;
const QUOTED = `"[^"]*"|'[^']*'`;
/** Declarations are passed one by one, which also gets through a DOCTYPE's internal subset. */
const DECLARATION = `<![A-Z](?:[^"'<>]|${QUOTED})*`;
const MARKUP = new RegExp(`${SECTION.source}|${DECLARATION}|<(/?)([^\\s/<>]+)[^"'>]*(?:(?:${QUOTED})[^"'>]*)*>`, 'g');
const ATTRIBUTE = new RegExp(`\\s([^\\s=]+)\\s*=\\s*(${QUOTED})`, 'g');

function opened(tag: string, name: string, start: number, outer: Span['scope']): Span {
  const attributes = new Map<string, Range>();
  let scope = outer;
  for (const { 0: whole, 1: key = '', 2: quoted = '', index } of tag.includes('=') ? tag.matchAll(ATTRIBUTE) : []) {
    const end = start + index + whole.length - 1;
    attributes.set(key, { start: end - quoted.length + 2, end });
    if (key.startsWith('xmlns')) scope = { ...scope, [key]: quoted.slice(1, -1) };
  }
  const end = start + tag.length;
  const prefix = name.slice(0, name.indexOf(':') + 1);
  return {
    name: localName(name),
    prefix,
    start,
    contentStart: end,
    contentEnd: end,
    end,
    attributes,
    scope,
    children: [],
  };
}

/** The first element from an offset on, with all that is in it, in a text that is known to be readable. */
export function outline(text: string, from = 0): Span | undefined {
  const open: Span[] = [];
  MARKUP.lastIndex = from;
  for (let match = MARKUP.exec(text); match !== null; match = MARKUP.exec(text)) {
    const [tag, slash, name] = match;
    if (name === undefined) continue;
    if (slash === '') {
      const span = opened(tag, name, match.index, open.at(-1)?.scope ?? {});
      open.at(-1)?.children.push(span);
      open.push(span);
      if (!tag.endsWith('/>')) continue;
    }
    const closed = open.pop();
    if (closed !== undefined && slash !== '') [closed.contentEnd, closed.end] = [match.index, MARKUP.lastIndex];
    if (open.length === 0) return closed;
  }
  return undefined;
}

/** The blanks before an element that starts its line; undefined if it does not. */
export function marginOf(text: string, { start }: Range): string | undefined {
  return /[\r\n]([ \t]*)$/.exec(text.slice(Math.max(0, start - 200), start))?.[1];
}

/** Where the blanks and line ends begin that lead up to an offset. */
export function startOfBlanks(text: string, offset: number): number {
  let at = offset;
  while (/[ \t\r\n]/.test(text.charAt(at - 1))) at -= 1;
  return at;
}

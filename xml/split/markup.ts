import { MEGABYTE } from '../../base/bytes.js';
import { MAX_RECORD_BYTES } from '../limits.js';
import type { Scan, Window } from './window.js';

export interface ScannedTag {
  readonly name: string;
  /** Names and values as written, one character per byte. */
  readonly attributes: ReadonlyMap<string, string>;
  readonly selfClosing: boolean;
  readonly end: number;
}

const LESS_THAN = /</g;
const TAG_NAME = /<([A-Za-z_\x80-\xff][\w.:\x80-\xff-]*)/y;
const ATTRIBUTE = /[ \t\r\n]+([^ \t\r\n=<>"'/]+)[ \t\r\n]*=[ \t\r\n]*(?:"([^"]*)"|'([^']*)')/y;

export function localName(name: string): string {
  return name.slice(name.indexOf(':') + 1);
}

/** Reads as much of a start tag as makes sense; judging it is the parser's job. Undefined if it has no name. */
export function* scanStartTag(window: Window, start: number): Scan<ScannedTag | undefined> {
  const next = yield* window.search(LESS_THAN, start + 1, start + MEGABYTE);
  const source = window.slice(start, next?.start ?? start + MEGABYTE);
  TAG_NAME.lastIndex = 0;
  const name = TAG_NAME.exec(source)?.[1];
  if (name === undefined) return undefined;

  const attributes = new Map<string, string>();
  let at = TAG_NAME.lastIndex;
  ATTRIBUTE.lastIndex = at;
  for (let match = ATTRIBUTE.exec(source); match !== null; match = ATTRIBUTE.exec(source)) {
    attributes.set(match[1] ?? '', match[2] ?? match[3] ?? '');
    at = ATTRIBUTE.lastIndex;
  }
  const close = source.indexOf('>', at);
  const end = start + (close === -1 ? at : close + 1);
  return { name, attributes, selfClosing: close !== -1 && source[close - 1] === '/', end };
}

const SECTION_ENDS = new Map([
  ['<!--', /-->/g],
  ['<![CDATA[', /\]\]>/g],
  ['<?', /\?>/g],
]);

export const SECTION_START = /<!--|<!\[CDATA\[|<\?/;

/** Finds the ends of comments, CDATA sections and processing instructions, in which tags mean nothing. */
export class Sections {
  /** How far each terminator is known to be absent, so that many unclosed sections cost one search. */
  private readonly searched = new Map<string, number>();

  constructor(private readonly window: Window) {}

  /** The offset after the section, or undefined if it is not closed before `limit`. */
  *end(opener: string, start: number, limit = start + MAX_RECORD_BYTES): Scan<number | undefined> {
    const terminator = SECTION_ENDS.get(opener);
    if (terminator === undefined) return undefined;
    const from = Math.max(start + opener.length, this.searched.get(opener) ?? 0);
    const match = from < limit ? yield* this.window.search(terminator, from, limit) : undefined;
    this.searched.set(opener, match?.start ?? Math.max(from, Math.min(limit, this.window.end)));
    return match?.end;
  }

  /** To be called before text that was searched is scanned again. */
  rewind(): void {
    this.searched.clear();
  }
}

const DOCTYPE_TOKEN = /<!--|<\?|["'[\]>]/g;
const QUOTES = new Map([
  ['"', /"/g],
  ["'", /'/g],
]);

/** The offset after a DOCTYPE with its internal subset, or undefined if it is not closed. */
export function* scanDoctype(window: Window, sections: Sections, start: number): Scan<number | undefined> {
  const limit = start + MAX_RECORD_BYTES;
  let inSubset = false;
  let at: number | undefined = start;
  while (at !== undefined) {
    const token: { start: number; end: number } | undefined = yield* window.search(DOCTYPE_TOKEN, at, limit);
    if (token === undefined) return undefined;
    const text = window.slice(token.start, token.end);
    const quote = QUOTES.get(text);
    if (text === '>' && !inSubset) return token.end;
    if (text === '[' || text === ']') inSubset = text === '[';
    if (quote !== undefined) at = (yield* window.search(quote, token.end, limit))?.end;
    else at = text.startsWith('<') ? yield* sections.end(text, token.start, limit) : token.end;
  }
  return undefined;
}

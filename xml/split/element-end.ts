import { MAX_RECORD_BYTES } from '../limits.js';
import { scanStartTag, SECTION_START, type Sections } from './markup.js';
import type { Match, Scan, Window } from './window.js';

/** How to tell where the next element begins if this one is never closed. All names are local names. */
export interface Neighbourhood {
  readonly local: string;
  readonly parent: string | undefined;
  /** A nested start tag of the same name counts as the next element only if this child comes first in it. */
  readonly firstChild?: string;
  /** An element that may follow the last of these. */
  readonly follower?: string;
}

export interface ElementEnd {
  readonly end: number;
  /** `open`: neither an end nor a neighbour came before the stream's end or the size limit; scanning stopped at `end`. */
  readonly state: 'closed' | 'open';
}

const PREFIX = '(?:[\\w.\\x80-\\xff-]{1,100}:)?';
const MAX_PATTERNS = 100;
const patterns = new Map<string, RegExp>();

function patternFor({ local, parent, follower }: Neighbourhood): RegExp {
  const names = [local, parent, follower].filter((name) => name !== undefined).join('|');
  let pattern = patterns.get(names);
  if (pattern === undefined) {
    // Looking back from the name is three times quicker than trying every tag for a prefix.
    const tag = `(${names.replaceAll('.', '\\.')})(?<=(</?${PREFIX})\\1)(?:>|(?=[ \\t\\r\\n/<]))`;
    pattern = new RegExp(`${SECTION_START.source}|${tag}`, 'g');
    if (patterns.size >= MAX_PATTERNS) patterns.clear();
    patterns.set(structuredClone(names), pattern);
  }
  return pattern;
}

const TAG_END = /[<>]/g;

/** Finds where elements end without parsing them, and gets past those that are broken. */
export class ElementEnds {
  /** Once an element has proved unclosed, the next ones are not given the rest of the stream to close in. */
  private distrustful = false;

  constructor(
    private readonly window: Window,
    private readonly sections: Sections,
  ) {}

  /** `start` is where the element's start tag begins and `from` is where it ends. */
  *find(around: Neighbourhood, start: number, from: number): Scan<ElementEnd> {
    const pattern = patternFor(around);
    const limit = start + MAX_RECORD_BYTES;
    let neighbour: number | undefined;
    let depth = 1;
    let at = from;
    while (neighbour === undefined || !this.distrustful) {
      const match = yield* this.window.search(pattern, at, limit);
      if (match === undefined) break;
      const [token, name, opening = ''] = match.groups;
      const isEndTag = opening.startsWith('</');
      const tagStart = match.start - opening.length;
      at = match.end;
      if (name === undefined) {
        at = (yield* this.sectionEnd(match, around.local, limit)) ?? at;
      } else if (name === around.local && isEndTag) {
        if (--depth === 0) return { state: 'closed', end: token.endsWith('>') ? at : yield* this.tagEnd(at) };
      } else if (name === around.local) {
        const tag = yield* scanStartTag(this.window, tagStart);
        if (tag === undefined || tag.selfClosing) continue;
        depth++;
        if (yield* this.startsWith(around.firstChild, tag.end)) neighbour ??= tagStart;
      } else if (name === (isEndTag ? around.parent : around.follower)) {
        neighbour ??= tagStart;
      }
    }
    if (neighbour === undefined) return { state: 'open', end: Math.min(Math.max(at, limit), this.window.end) };
    if (!this.distrustful) this.sections.rewind();
    this.distrustful = true;
    return { state: 'closed', end: neighbour };
  }

  /** Undefined if the section was left open: it never ends, or only with the terminator of a later record's. */
  private *sectionEnd({ start, groups }: Match, local: string, limit: number): Scan<number | undefined> {
    const opener = groups[0];
    const end = yield* this.sections.end(opener, start, limit);
    if (end === undefined) return undefined;
    const content = this.window.slice(start + opener.length, end);
    const reopened = content.lastIndexOf(opener);
    if (reopened === -1) return end;
    const endTag = new RegExp(`</${PREFIX}${local.replaceAll('.', '\\.')}>`);
    return endTag.test(content.slice(0, reopened)) ? undefined : end;
  }

  private *tagEnd(from: number): Scan<number> {
    const match = yield* this.window.search(TAG_END, from, from + 1000);
    return match?.groups[0] === '>' ? match.end : from;
  }

  private *startsWith(local: string | undefined, from: number): Scan<boolean> {
    if (local === undefined) return true;
    return new RegExp(`^\\s*<${PREFIX}${local}[\\s>]`).test(yield* this.window.peek(from, 1000));
  }
}

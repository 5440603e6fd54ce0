import { decodeXML } from 'entities/decode';
import { MEGABYTE } from '../../base/bytes.js';
import { decodeNarrow, type Encoding } from '../encoding.js';
import { MAX_DEPTH, MAX_RECORD_BYTES, tooDeep } from '../limits.js';
import { declaredPrefix } from '../namespaces.js';
import { declaredEntities } from '../repair.js';
import { ElementEnds, type Neighbourhood } from './element-end.js';
import type { Fragment } from './fragment.js';
import { localName, scanDoctype, scanStartTag, SECTION_START, Sections, type ScannedTag } from './markup.js';
import type { Window } from './window.js';

export interface EnvelopeElement {
  readonly local: string;
  readonly uri: string;
  readonly attributeNames: readonly string[];
  readonly parent: EnvelopeElement | undefined;
}

/** Says whether an element is to be cut out whole (and how to get past a broken one) or to be entered. */
export type Selector = (element: EnvelopeElement) => boolean | Pick<Neighbourhood, 'firstChild' | 'follower'>;

export type SplitEvent =
  | { readonly kind: 'open' | 'close'; readonly element: EnvelopeElement }
  | { readonly kind: 'fragment'; readonly fragment: Fragment }
  /** Text or a stray end tag outside the fragments; `text` is its beginning. */
  | { readonly kind: 'text'; readonly text: string; readonly line: number }
  /** An XML declaration that is not at the very beginning. */
  | { readonly kind: 'declaration'; readonly line: number };

interface OpenElement extends EnvelopeElement {
  readonly namespaces: ReadonlyMap<string, string>;
}

/** Yields events, and undefined when it needs more input. */
type Steps<Result> = Generator<SplitEvent | undefined, Result, undefined>;

const LESS_THAN = /</g;
const SECTION = new RegExp(`^(?:${SECTION_START.source})`);
const END_TAG = /^<\/([^\s<>]+)\s*>/;
/** Error notices of web frameworks leave these open. */
const HTML_VOID = /^(br|hr|img|meta)$/i;
const TEXT_STEP = 64 * 1024;
const SAMPLE_LENGTH = 200;

/** Walks the envelope of a document and cuts out the selected elements. It forgives whatever it can. */
export class Scanner {
  private readonly sections: Sections;
  private readonly ends: ElementEnds;
  private readonly open: OpenElement[] = [];
  private dtdEntities: ReadonlySet<string>;

  constructor(
    private readonly window: Window,
    private readonly encoding: Encoding,
    private readonly inherited: Fragment['context'],
    private readonly select: Selector,
  ) {
    this.sections = new Sections(window);
    this.ends = new ElementEnds(window, this.sections);
    this.dtdEntities = inherited.dtdEntities;
  }

  *scan(): Steps<void> {
    const window = this.window;
    for (let at = 0; !window.ended || at < window.end;) {
      const next = yield* window.search(LESS_THAN, at, at + TEXT_STEP);
      const textEnd = next?.start ?? Math.min(at + TEXT_STEP, window.end);
      yield* this.text(at, textEnd);
      at = next === undefined ? textEnd : yield* this.markup(textEnd);
    }
  }

  private decode(text: string): string {
    return decodeNarrow(Buffer.from(text, 'latin1'), this.encoding).text;
  }

  private *text(start: number, end: number): Steps<number> {
    const first = this.window.slice(start, end).search(/[^ \t\r\n]/);
    if (first !== -1) {
      const text = this.decode(this.window.slice(start + first, Math.min(end, start + first + SAMPLE_LENGTH)));
      yield { kind: 'text', text: text.trimEnd(), line: this.window.release(start + first) };
    }
    this.window.release(end);
    return end;
  }

  /** Deals with what starts at a `<` and returns the offset after it. */
  private *markup(start: number): Steps<number> {
    const head = yield* this.window.peek(start, 300);
    const opener = SECTION.exec(head)?.[0];
    let end: number | undefined;
    if (opener !== undefined) {
      end = yield* this.sections.end(opener, start);
      if (start > 0 && /^<\?xml\s/i.test(head)) yield { kind: 'declaration', line: this.window.release(start) };
    } else if (/^<!DOCTYPE/i.test(head)) {
      end = yield* scanDoctype(this.window, this.sections, start);
      this.dtdEntities = new Set(declaredEntities(this.decode(this.window.slice(start, end ?? start))));
    } else if (head.startsWith('</')) {
      end = yield* this.endTag(start, head);
    } else {
      const tag = yield* scanStartTag(this.window, start);
      end = tag && (yield* this.startTag(start, tag));
    }
    return end ?? (yield* this.text(start, start + 1));
  }

  private *endTag(start: number, head: string): Steps<number | undefined> {
    const [tag, name] = END_TAG.exec(head) ?? [];
    if (tag === undefined || name === undefined) return undefined;
    const index = this.open.findLastIndex(({ local }) => local === localName(name));
    if (index === -1) return yield* this.text(start, start + tag.length);
    for (const element of this.open.splice(index).reverse()) yield { kind: 'close', element };
    return start + tag.length;
  }

  private *startTag(start: number, tag: ScannedTag): Steps<number> {
    const parent = this.open.at(-1);
    const outer = parent?.namespaces ?? this.inherited.namespaces;
    const namespaces = this.withDeclarations(outer, tag);
    const local = localName(tag.name);
    const uri = namespaces.get(tag.name.slice(0, Math.max(0, tag.name.indexOf(':')))) ?? '';
    const element = { local, uri, attributeNames: [...tag.attributes.keys()], parent, namespaces };
    const firstLine = this.window.release(start);

    const selected = this.select(element);
    if (selected !== false) {
      const around = { local, parent: parent?.local, ...(selected === true ? {} : selected) };
      const context = {
        namespaces: outer,
        firstLine,
        firstOffset: this.window.textOffset,
        dtdEntities: this.dtdEntities,
      };
      return yield* this.fragment(start, tag, around, context);
    }
    if (this.open.length >= MAX_DEPTH) throw tooDeep(firstLine);
    yield { kind: 'open', element };
    if (tag.selfClosing || HTML_VOID.test(tag.name)) yield { kind: 'close', element };
    else this.open.push(element);
    return tag.end;
  }

  private withDeclarations(outer: ReadonlyMap<string, string>, tag: ScannedTag): ReadonlyMap<string, string> {
    let namespaces: Map<string, string> | undefined;
    for (const [name, value] of tag.attributes) {
      const prefix = declaredPrefix(name);
      if (prefix !== undefined) (namespaces ??= new Map(outer)).set(this.decode(prefix), decodeXML(this.decode(value)));
    }
    return namespaces ?? outer;
  }

  private *fragment(
    start: number,
    tag: ScannedTag,
    around: Neighbourhood,
    context: Fragment['context'],
  ): Steps<number> {
    const window = this.window;
    let found = { end: tag.end, state: 'closed' };
    if (!tag.selfClosing) found = yield* this.ends.find(around, start, tag.end);

    let fault: Fragment['fault'] = found.state === 'open' ? 'cut-off' : undefined;
    if (found.end - start >= MAX_RECORD_BYTES + (fault === undefined ? 1 : 0)) fault = 'too-large';
    const bytes = window.bytes(start, fault === 'too-large' ? start + MEGABYTE : found.end);
    const { local, parent } = around;
    yield { kind: 'fragment', fragment: { local, parent, bytes, encoding: this.encoding, context, fault } };

    // The rest of an element that is too large is passed over, a limit's worth at a time.
    while (found.state === 'open' && (!window.ended || found.end < window.end)) {
      window.release(found.end);
      found = yield* this.ends.find(around, found.end, found.end);
    }
    return found.end;
  }
}

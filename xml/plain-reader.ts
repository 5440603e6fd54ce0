import { XmlError } from './error.js';
import { SourceOffsets } from './offsets.js';
import { isXmlCharacter, type RepairLog } from './repair.js';
import { TreeAssembler, type XmlContext } from './tree-assembler.js';
import { sharedName, type XmlElement } from './tree.js';

const TAB = 0x09;
const LINE_FEED = 0x0a;
const SPACE = 0x20;
const BANG = 0x21;
const QUOTE = 0x22;
const APOSTROPHE = 0x27;
const SLASH = 0x2f;
const EQUALS = 0x3d;
const GREATER = 0x3e;

const NAME_START = 2;
const NAME_CHARACTERS = Uint8Array.from({ length: 128 }, (_, code) => {
  const character = String.fromCharCode(code);
  return /[A-Z_a-z]/.test(character) ? NAME_START : Number(/[\d.:-]/.test(character));
});

/** A record has few different names, and as shared strings they compare at once. */
const NAMES = new Array<string>(1024).fill('');

const MAX_ATTRIBUTES = 40;
const MAX_NAME_LENGTH = 100;
const REFERENCE = /&(?:(amp|lt|gt|quot|apos);|#(\d{1,7}|x[\da-fA-F]{1,6});)?/g;
const ENTITIES: Readonly<Record<string, string>> = { amp: '&', lt: '<', gt: '>', quot: '"', apos: "'" };

/** Thrown, without a stack, at the first thing that is not plain. */
const NOT_PLAIN = new XmlError('malformed-xml', 'The XML is not plain.');

function resolveReference(_: string, entity: string | undefined, number: string | undefined): string {
  if (entity !== undefined) return ENTITIES[entity] ?? '';
  const codePoint = Number(number?.replace('x', '0x'));
  if (Number.isNaN(codePoint) || !isXmlCharacter(codePoint)) throw NOT_PLAIN;
  return String.fromCodePoint(codePoint);
}

function isSpace(code: number): boolean {
  return code === SPACE || code === LINE_FEED || code === TAB;
}

class PlainReader {
  private readonly tree: TreeAssembler;
  private at = 0;
  private line: number;
  /** The next of these characters that has not been passed. Searching once for each keeps the work linear. */
  private lineFeed: number;
  private ampersand = -1;
  private tab = -1;

  constructor(
    private readonly text: string,
    context: XmlContext,
    log: RepairLog,
    source: string,
  ) {
    this.tree = new TreeAssembler(context, log, new SourceOffsets(text, source, context.firstOffset));
    this.line = context.firstLine ?? 1;
    this.lineFeed = this.find('\n', 0);
  }

  read(): XmlElement {
    const { text, tree } = this;
    this.at = /^(?:<\?xml [^<>?]*\?>)?[ \t\n]*(?=<[A-Z_a-z])/.exec(text)?.[0].length ?? this.giveUp();
    do {
      const tag = text.indexOf('<', this.at);
      if (tag < 0) this.giveUp();
      if (tag > this.at) tree.addText(this.decoded(this.at, tag));
      this.at = tag + 1;
      const next = text.charCodeAt(this.at);
      if (next === SLASH) this.endTag();
      else if (next === BANG) this.section();
      else this.startTag();
    } while (tree.innermost !== undefined);
    this.skipSpace();
    return this.at === text.length && tree.root !== undefined ? tree.root : this.giveUp();
  }

  private giveUp(): never {
    throw NOT_PLAIN;
  }

  private find(character: string, from: number): number {
    const found = this.text.indexOf(character, from);
    return found < 0 ? this.text.length : found;
  }

  private decoded(start: number, end: number, raw = this.text.slice(start, end)): string {
    if (this.ampersand < start) this.ampersand = this.find('&', start);
    return this.ampersand < end ? raw.replace(REFERENCE, resolveReference) : raw;
  }

  private skipSpace(): boolean {
    const start = this.at;
    while (this.at < this.text.length && isSpace(this.text.charCodeAt(this.at))) this.at++;
    return this.at > start;
  }

  private expect(code: number): void {
    if (this.text.charCodeAt(this.at++) !== code) this.giveUp();
  }

  private name(): string {
    const { text, at: start } = this;
    if (NAME_CHARACTERS[text.charCodeAt(start)] !== NAME_START) this.giveUp();
    let end = start;
    let hash = 0;
    for (let code = text.charCodeAt(end); code < 128 && NAME_CHARACTERS[code] !== 0; code = text.charCodeAt(++end)) {
      hash = (hash * 31 + code) & 1023;
    }
    if (end - start > MAX_NAME_LENGTH) this.giveUp();
    this.at = end;
    const known = NAMES[hash] ?? '';
    if (known.length === end - start && text.startsWith(known, start)) return known;
    return (NAMES[hash] = sharedName(text.slice(start, end)));
  }

  private startTag(): void {
    const { text, tree } = this;
    for (; this.lineFeed < this.at; this.line++) this.lineFeed = this.find('\n', this.lineFeed + 1);
    tree.startTag(this.line, this.at - 1);
    const name = this.name();
    if (text.charCodeAt(this.at) !== GREATER) this.attributes();
    const isEmpty = text.charCodeAt(this.at) === SLASH;
    if (isEmpty) this.at++;
    this.expect(GREATER);
    tree.openElement(name);
    if (isEmpty) tree.closeElement(this.at);
  }

  private attributes(): void {
    const { text } = this;
    const names: string[] = [];
    while (this.skipSpace() && NAME_CHARACTERS[text.charCodeAt(this.at)] === NAME_START) {
      const name = this.name();
      if (names.includes(name) || names.push(name) > MAX_ATTRIBUTES || name === '__proto__') this.giveUp();
      this.expect(EQUALS);
      const quote = text.charCodeAt(this.at++);
      const end = quote === QUOTE || quote === APOSTROPHE ? text.indexOf(quote === QUOTE ? '"' : "'", this.at) : -1;
      if (end < 0) this.giveUp();
      const raw = text.slice(this.at, end);
      if (this.tab < this.at) this.tab = this.find('\t', this.at);
      const isOnOneLine = this.tab >= end && this.lineFeed >= end;
      // XML 1.0, section 3.3.3: a literal tab or line feed reads as a space.
      this.tree.attribute(name, this.decoded(this.at, end, isOnOneLine ? raw : raw.replace(/[\t\n]/g, ' ')));
      this.at = end + 1;
    }
  }

  private endTag(): void {
    const name = this.tree.innermost?.name ?? this.giveUp();
    if (!this.text.startsWith(name, this.at + 1)) this.giveUp();
    this.at += name.length + 1;
    this.skipSpace();
    this.expect(GREATER);
    this.tree.closeElement(this.at);
  }

  /** A comment or a CDATA section. */
  private section(): void {
    const { text, at } = this;
    const isComment = text.startsWith('!--', at);
    const start = at + (isComment ? '!--' : '![CDATA[').length;
    const end = isComment || text.startsWith('![CDATA[', at) ? text.indexOf(isComment ? '--' : ']]>', start) : -1;
    if (end <= start || text.charCodeAt(end + 2) !== GREATER) this.giveUp();
    this.at = end + 3;
    if (isComment) this.tree.addMarkup(text.slice(at - 1, this.at));
    else this.tree.addText(text.slice(start, end));
  }
}

/**
 * Reads well-formed XML of the plain kind that nearly all records are, several times faster than sax. For anything
 * else, be it a DTD, a name beyond ASCII or a fault, it gives undefined, and sax has the last word.
 * Offsets count in `source`, the text before it was normalised.
 */
export function readPlainXml(text: string, context: XmlContext, log: RepairLog, source = text): XmlElement | undefined {
  try {
    return new PlainReader(text, context, log, source).read();
  } catch (error) {
    if (error instanceof XmlError) return undefined;
    throw error;
  }
}

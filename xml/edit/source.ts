import { isUtf8 } from 'node:buffer';
import { decodeBytes, isGzip } from '../decode.js';
import { sniffEncoding } from '../encoding.js';
import { XmlError } from '../error.js';
import type { Range } from './outline.js';

/** Markup to put in the place of a stretch of the text. */
export interface Splice extends Range {
  readonly text: string;
}

/** In any encoding but UTF-16, these characters are one byte each, and no other character has such a byte. */
function isLandmark(code: number | undefined): boolean {
  return code !== undefined && (code < 0x30 || (code > 0x39 && code < 0x40));
}

/** A document's bytes and their text. Parts are replaced in the bytes, so the rest survives even if it is mislabelled. */
export class Source {
  readonly text: string;
  private readonly mark: Buffer;
  private readonly body: Buffer;
  /** `other` takes ASCII alone. */
  private readonly encoding: string;
  readonly lineEnd: string;

  /** Throws an `XmlError` if the bytes cannot be edited. */
  constructor(bytes: Buffer) {
    const { name, bomLength } = sniffEncoding(bytes);
    if (isGzip(bytes) || /^(utf-32|iso-2022)/.test(name)) {
      const message = 'A record that is compressed or in this encoding cannot be edited; save it as UTF-8.';
      throw new XmlError('unreadable', message);
    }
    this.mark = bytes.subarray(0, bomLength);
    this.body = bytes.subarray(bomLength);
    this.encoding = name.startsWith('utf-16') || (name === 'utf-8' && isUtf8(this.body)) ? name : 'other';
    this.text = decodeBytes(bytes).text;
    this.lineEnd = /\r\n?|\n/.exec(this.text)?.[0] ?? '\n';
  }

  /** Whether a text can be written without character references. */
  canHold(text: string): boolean {
    return this.encoding !== 'other' || !/[^\x00-\x7f]/.test(text);
  }

  /** The splices must not overlap. */
  spliced(splices: readonly Splice[]): Buffer {
    const byteAt = this.byteFinder();
    const parts = [this.mark];
    let copied = 0;
    for (const splice of splices.toSorted((a, b) => a.start - b.start || a.end - b.end)) {
      const { start, end, text } = this.widened(splice);
      parts.push(this.body.subarray(copied, byteAt(start)), this.encoded(text.replace(/\r?\n/g, this.lineEnd)));
      copied = byteAt(end);
    }
    return Buffer.concat([...parts, this.body.subarray(copied)]);
  }

  /** Takes in the neighbouring characters until each end touches a landmark. */
  private widened(splice: Splice): Splice {
    const { text } = this;
    const isLoose = (at: number): boolean =>
      at > 0 && at < text.length && !isLandmark(text.charCodeAt(at - 1)) && !isLandmark(text.charCodeAt(at));
    let { start, end } = splice;
    while (isLoose(start)) start--;
    while (isLoose(end)) end++;
    return { start, end, text: text.slice(start, splice.start) + splice.text + text.slice(splice.end, end) };
  }

  /** Turns rising offsets in the text into offsets in the bytes. */
  private byteFinder(): (offset: number) => number {
    const { text, body } = this;
    if (this.encoding.startsWith('utf-16')) return (offset) => 2 * offset;
    if (text.length === body.length) return (offset) => offset;
    // `byte` follows the last landmark before `passed`.
    let passed = 0;
    let byte = 0;
    const nextLandmark = (): number => {
      let at = byte;
      while (at < body.length && !isLandmark(body[at])) at++;
      return at;
    };
    return (offset) => {
      for (; passed < offset; passed++) if (isLandmark(text.charCodeAt(passed))) byte = nextLandmark() + 1;
      return isLandmark(text.charCodeAt(offset - 1)) ? byte : nextLandmark();
    };
  }

  private encoded(markup: string): Buffer {
    if (this.encoding === 'utf-8') return Buffer.from(markup);
    if (this.encoding === 'utf-16le') return Buffer.from(markup, 'utf16le');
    if (this.encoding === 'utf-16be') return Buffer.from(markup, 'utf16le').swap16();
    return Buffer.from(markup.replace(/[^\x00-\x7f]/gu, (one) => `&#${one.codePointAt(0)};`));
  }
}

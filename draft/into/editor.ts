import { isUtf8 } from 'node:buffer';
import { sniffEncoding } from '../../xml/encoding.js';
import { DraftError } from '../errors.js';
import { GZIP_START } from '../files.js';
import { indented } from '../layout.js';
import type { Span } from './outline.js';

/** Changes parts of a document and leaves every other byte alone. New parts follow its indentation and line ends. */
export class Editor {
  /** Except in UTF-16, each character stands for a byte, so that bytes survive even if they are mislabelled. */
  readonly text: string;
  private readonly mark: Buffer;
  private readonly encoding: string;
  private readonly lineEnd: string;
  private readonly edits: { start: number; end: number; text: string }[] = [];

  constructor(bytes: Buffer) {
    const encoding = sniffEncoding(bytes);
    const body = Buffer.from(bytes.subarray(encoding.bomLength));
    const isUtf16 = encoding.name.startsWith('utf-16');
    if (bytes[0] === GZIP_START || /^(utf-32|iso-2022)/.test(encoding.name)) {
      throw new DraftError('A record that is compressed or in this encoding cannot be edited; save it as UTF-8.');
    }
    this.mark = bytes.subarray(0, encoding.bomLength);
    this.encoding = isUtf16 || (encoding.name === 'utf-8' && isUtf8(body)) ? encoding.name : 'other';
    const even = body.subarray(0, body.length & ~1);
    this.text = isUtf16
      ? (encoding.name === 'utf-16be' ? even.swap16() : even).toString('utf16le')
      : body.toString('latin1');
    this.lineEnd = /\r\n?|\n/.exec(this.text)?.[0] ?? '\n';
  }

  /** The blanks before an element that starts its line. */
  marginOf({ start }: Span): string {
    return /[\r\n]([ \t]*)$/.exec(this.text.slice(Math.max(0, start - 200), start))?.[1] ?? '';
  }

  /** Puts elements in the place of the first of `old`, and removes the others. */
  replace(old: readonly Span[], markup: string, step: string): void {
    old.forEach((span, index) => {
      const margin = this.marginOf(span);
      if (index === 0) this.edit(span.start, span.end, indented(markup, margin, step).slice(margin.length));
      else this.edit(this.skipBlanksBefore(span.start), span.end, '');
    });
  }

  /** Puts elements on new lines after a place. */
  insert(at: number, markup: string, margin: string, step: string): void {
    this.edit(at, at, `\n${indented(markup, margin, step)}`);
  }

  bytes(): Buffer {
    let text = '';
    let at = 0;
    for (const edit of this.edits.toSorted((a, b) => a.start - b.start || a.end - b.end)) {
      text += this.text.slice(at, edit.start) + edit.text;
      at = edit.end;
    }
    const body = Buffer.from(text + this.text.slice(at), this.encoding.startsWith('utf-16') ? 'utf16le' : 'latin1');
    return Buffer.concat([this.mark, this.encoding === 'utf-16be' ? body.swap16() : body]);
  }

  private skipBlanksBefore(place: number): number {
    let at = place;
    while (/[ \t\r\n]/.test(this.text.charAt(at - 1))) at -= 1;
    return at;
  }

  private edit(start: number, end: number, markup: string): void {
    let text = markup.replaceAll('\n', this.lineEnd);
    if (this.encoding === 'utf-8') text = Buffer.from(text).toString('latin1');
    if (this.encoding === 'other') text = text.replace(/[^\x00-\x7f]/gu, (one) => `&#${one.codePointAt(0)};`);
    this.edits.push({ start, end, text });
  }
}

/** FITS 4.0, section 4. */
import { isUtf8 } from 'node:buffer';
import { fortranNumber } from '../../voresource/numbers.js';
import { type ByteReader, FitsError } from './bytes.js';

export const BLOCK = 2880;
export const CARD = 80;

/** Enough for thousands of described columns. */
const MAX_BLOCKS = 5000;

const STRING = /^ *'((?:[^']|'')*)'[^/]*(?:\/(.*))?/s;

/** The standard demands ASCII; other text turns up in both of these encodings. */
export function decodeText(bytes: Buffer): string {
  return bytes.toString(isUtf8(bytes) ? 'utf8' : 'latin1');
}

function readValue(text: string): { value: string; comment: string } {
  const [, value = '', comment = ''] = STRING.exec(text) ?? /^ *([^/]*)(?:\/(.*))?/s.exec(text) ?? [];
  return { value: value.replaceAll("''", "'").trimEnd(), comment: comment.trim() };
}

export class Header {
  /** The text of the COMMENT cards. */
  readonly comments: string[] = [];
  private readonly cards = new Map<string, { value: string; comment: string }>();

  /** Of a repeated keyword, the first counts. A HIERARCH keyword goes by the words after that. */
  constructor(cards: readonly string[]) {
    let last = { value: '', comment: '' };
    for (const card of cards) {
      if (card.startsWith('COMMENT ')) this.comments.push(card.slice(8).trimEnd());
      if (card.startsWith('CONTINUE') && last.value.endsWith('&')) {
        const { value, comment } = readValue(card.slice(8));
        Object.assign(last, { value: last.value.slice(0, -1) + value, comment: `${last.comment} ${comment}`.trim() });
        continue;
      }
      const [, key, text = ''] = /^HIERARCH ([^=]+)=(.*)/s.exec(card) ?? /^(.{8})=(.*)/s.exec(card) ?? [];
      last = readValue(text);
      if (key !== undefined && !this.cards.has(key.trim())) this.cards.set(key.trim(), last);
    }
  }

  /** Any value as it is written, a string without its quotes; undefined if it is blank. */
  text(key: string): string | undefined {
    return this.cards.get(key)?.value.trim() || undefined;
  }

  comment(key: string): string | undefined {
    return this.cards.get(key)?.comment || undefined;
  }

  number(key: string): number | undefined {
    return fortranNumber(this.text(key) ?? '');
  }

  /** A value that the layout of the data depends on. */
  count(key: string, fallback?: number): number {
    const value = this.text(key) === undefined ? fallback : this.number(key);
    if (value !== undefined && Number.isSafeInteger(value) && value >= 0) return value;
    throw new FitsError(`The FITS header is damaged: ${key} is ${this.text(key) ?? 'missing'}.`);
  }

  /** The bytes of data that follow, without their padding (equations 1, 2 and 4). */
  dataLength(): number {
    const bits = Math.abs(this.number('BITPIX') ?? 0);
    const axes = this.count('NAXIS');
    if (![8, 16, 32, 64].includes(bits) || axes > 999) {
      throw new FitsError('The FITS header is damaged: BITPIX or NAXIS is not valid.');
    }
    let values = axes === 0 ? 0 : 1;
    for (let axis = this.text('GROUPS') === 'T' ? 2 : 1; axis <= axes; axis++) values *= this.count(`NAXIS${axis}`);
    return (bits / 8) * this.count('GCOUNT', 1) * (this.count('PCOUNT', 0) + values);
  }
}

/** Undefined if what follows does not start with `mark`: section 3.5 allows other records after the last extension. */
export async function readHeader(bytes: ByteReader, mark: string): Promise<Header | undefined> {
  const cards: string[] = [];
  for (let blocks = 0; blocks < MAX_BLOCKS; blocks++) {
    const block = await bytes.take(BLOCK);
    if (blocks === 0 && block.toString('latin1', 0, mark.length) !== mark) return undefined;
    for (let at = 0; at < BLOCK; at += CARD) {
      if (at >= block.length) throw new FitsError('The FITS file is cut short: it ends inside a header.');
      const card = decodeText(block.subarray(at, at + CARD));
      if (/^END( |\0|$)/.test(card)) return new Header(cards);
      cards.push(card);
    }
  }
  throw new FitsError(`A FITS header has more than ${(MAX_BLOCKS * BLOCK) / CARD} cards.`);
}

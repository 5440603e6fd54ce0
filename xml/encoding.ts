import { isAscii, isUtf8 } from 'node:buffer';
import { MEGABYTE } from '../base/bytes.js';
import { countLineFeeds, normaliseLineEnds } from './lines.js';
import type { Repair } from './tree.js';

/** How many bytes `sniffEncoding` wants to see. */
export const SNIFF_BYTES = 1024;

export interface Encoding {
  /** A TextDecoder's name, or utf-32le or utf-32be. */
  readonly name: string;
  readonly bomLength: number;
}

export interface DecodedText {
  readonly text: string;
  readonly repairs: readonly Repair[];
}

const BYTE_ORDER_MARKS = [
  ['utf-32le', 'fffe0000'],
  ['utf-32be', '0000feff'],
  ['utf-8', 'efbbbf'],
  ['utf-16le', 'fffe'],
  ['utf-16be', 'feff'],
] as const;

/** One well-formed UTF-8 sequence of several bytes, or else one stray byte, in text read as Latin-1. */
const UTF8_OR_STRAY =
  /[\xc2-\xdf][\x80-\xbf]|(?:\xe0[\xa0-\xbf]|[\xe1-\xec\xee\xef][\x80-\xbf]|\xed[\x80-\x9f]|(?:\xf0[\x90-\xbf]|[\xf1-\xf3][\x80-\xbf]|\xf4[\x80-\x8f])[\x80-\xbf])[\x80-\xbf]|([\x80-\xff])/g;

export function asBuffer(bytes: Uint8Array): Buffer {
  return Buffer.from(bytes.buffer, bytes.byteOffset, bytes.byteLength);
}

/** One character for each byte. Node would keep long Latin-1 text outside V8's heap, in memory that glibc holds on to. */
export function byteText(bytes: Buffer): string {
  return bytes.toString(bytes.length > MEGABYTE / 2 && isAscii(bytes) ? 'utf8' : 'latin1');
}

/** Text in a wide encoding shows itself by the zero bytes of its ASCII characters. */
function sniffWide(head: Buffer): string | undefined {
  const zeroShare = (offset: number, step: number): number => {
    let zeros = 0;
    for (let at = offset; at < head.length; at += step) if (head[at] === 0) zeros++;
    return (zeros * step) / head.length;
  };
  if (zeroShare(1, 4) > 0.5 && zeroShare(2, 4) > 0.5) {
    if (zeroShare(0, 4) < 0.2) return 'utf-32le';
    if (zeroShare(3, 4) < 0.2) return 'utf-32be';
  }
  const [even, odd] = [zeroShare(0, 2), zeroShare(1, 2)];
  if (odd > 0.4 && even < 0.1) return 'utf-16le';
  return even > 0.4 && odd < 0.1 ? 'utf-16be' : undefined;
}

function narrowEncodingName(label: string | undefined): string | undefined {
  if (label === undefined) return undefined;
  try {
    const { encoding } = new TextDecoder(label);
    // A label that could be read as ASCII cannot be right about UTF-16.
    return encoding.startsWith('utf-16') ? undefined : encoding;
  } catch {
    return undefined;
  }
}

/** The encoding by the first bytes, then by the XML declaration, then by `charset` from an HTTP header. */
export function sniffEncoding(bytes: Uint8Array, charset?: string): Encoding {
  const head = asBuffer(bytes).subarray(0, SNIFF_BYTES);
  const start = head.toString('hex', 0, 4);
  for (const [name, mark] of BYTE_ORDER_MARKS) {
    if (start.startsWith(mark)) return { name, bomLength: mark.length / 2 };
  }
  const declared = /<\?xml\s[^>]*?encoding\s*=\s*["']([^"']+)/.exec(head.toString('latin1'))?.[1];
  const name = sniffWide(head) ?? narrowEncodingName(declared) ?? narrowEncodingName(charset);
  return { name: name ?? 'utf-8', bomLength: 0 };
}

/** Whether bytes below 0x80 can be anything but ASCII characters, so that the text cannot be cut before decoding. */
export function isWide(encoding: Encoding): boolean {
  return /^(utf-16|utf-32|shift_jis|big5|gb|euc|iso-2022)/.test(encoding.name);
}

/** A decoder that keeps a character that is cut in two for the next call. Without bytes, it ends the text. */
export function chunkDecoder(name: string): (bytes?: Uint8Array) => string {
  if (name.startsWith('utf-32')) return utf32Decoder(name === 'utf-32le');
  const decoder = new TextDecoder(name, { ignoreBOM: true });
  // Streaming also keeps Node 20 from reading windows-1252 as Latin-1.
  return (bytes) => decoder.decode(bytes, { stream: bytes !== undefined });
}

function utf32Decoder(littleEndian: boolean): (bytes?: Uint8Array) => string {
  let rest = Buffer.alloc(0);
  return (bytes) => {
    if (bytes === undefined) return rest.length > 0 ? '\ufffd' : '';
    const all = Buffer.concat([rest, bytes]);
    const characters: string[] = [];
    for (let at = 0; at + 4 <= all.length; at += 4) {
      const codePoint = littleEndian ? all.readUInt32LE(at) : all.readUInt32BE(at);
      characters.push(String.fromCodePoint(codePoint > 0x10ffff ? 0xfffd : codePoint));
    }
    rest = all.subarray(characters.length * 4);
    return characters.join('');
  };
}

function decodeMixed(bytes: Buffer): DecodedText {
  const windows1252 = chunkDecoder('windows-1252')(Uint8Array.from({ length: 256 }, (_, byte) => byte));
  let firstStray: number | undefined;
  const text = bytes.toString('latin1').replace(UTF8_OR_STRAY, (sequence, stray: string | undefined, at: number) => {
    if (stray === undefined) return Buffer.from(sequence, 'latin1').toString();
    firstStray ??= at;
    return windows1252.charAt(stray.charCodeAt(0));
  });
  const before = bytes.toString('utf8', 0, firstStray);
  const offset = before.length;
  const [start = '', end = ''] = [
    /[^\s<>"]*$/.exec(before.slice(-20)),
    /^[^\s<>"]*/.exec(text.slice(offset, offset + 20)),
  ].map((found) => found?.[0]);
  const byte = bytes.toString('hex', firstStray, (firstStray ?? 0) + 1).toUpperCase();
  const message =
    `The text should be UTF-8, but the byte 0x${byte} in "${(start + end).replace(/[\p{C}]/gu, '')}" is not. ` +
    'It seems to be Latin-1, and such bytes were read as windows-1252.';
  return {
    text,
    repairs: [{ code: 'encoding', message, offset, line: 1 + countLineFeeds(normaliseLineEnds(before)) }],
  };
}

/**
 * Decodes a piece of a document in an encoding that is not wide. The bytes count for more than the label:
 * text in other encodings is hardly ever valid UTF-8 by chance.
 */
export function decodeNarrow(bytes: Buffer, encoding: Encoding): DecodedText {
  if (isAscii(bytes)) return { text: byteText(bytes), repairs: [] };
  const labelledUtf8 = encoding.name === 'utf-8';
  if (isUtf8(bytes)) {
    const message = 'The text is labelled with another encoding, but is UTF-8 and was read as such.';
    return { text: bytes.toString(), repairs: labelledUtf8 ? [] : [{ code: 'encoding', message }] };
  }
  if (!labelledUtf8) return { text: chunkDecoder(encoding.name)(bytes), repairs: [] };
  return decodeMixed(bytes);
}

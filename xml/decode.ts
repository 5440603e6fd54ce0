import { pipeline, Readable } from 'node:stream';
import { createGunzip, gunzipSync } from 'node:zlib';
import {
  asBuffer,
  chunkDecoder,
  decodeNarrow,
  isWide,
  SNIFF_BYTES,
  sniffEncoding,
  type DecodedText,
  type Encoding,
} from './encoding.js';
import { XmlError } from './error.js';
import { MAX_RECORD_BYTES, tooLarge } from './limits.js';

export type ByteSource = AsyncIterable<Uint8Array> | Iterable<Uint8Array>;

/** Bytes in which ASCII characters stand for themselves, so that they can be cut before they are decoded. */
export interface NarrowBytes {
  readonly encoding: Encoding;
  readonly chunks: AsyncIterable<Buffer>;
}

const UTF8: Encoding = { name: 'utf-8', bomLength: 0 };
const CHUNK_BYTES = 64 * 1024;
/** A .gz file may be compressed once more in transport. */
const MAX_GZIP_LAYERS = 2;

export function isGzip(bytes: Uint8Array): boolean {
  return bytes[0] === 0x1f && bytes[1] === 0x8b;
}

function gzipError(error: unknown): unknown {
  if (!(error instanceof Error) || !('code' in error)) return error;
  if (error.code === 'ERR_BUFFER_TOO_LARGE') return tooLarge();
  if (!String(error.code).startsWith('Z_')) return error;
  return new XmlError('unreadable', `The gzip data is damaged or cut off: ${error.message}.`);
}

async function* inSmallChunks(source: ByteSource): AsyncGenerator<Buffer> {
  for await (const bytes of source) {
    for (let at = 0; at < bytes.length; at += CHUNK_BYTES) yield asBuffer(bytes).subarray(at, at + CHUNK_BYTES);
  }
}

/** `head` holds the first bytes, and `from` streams everything from an offset within them. */
export interface Peeked {
  readonly head: Buffer;
  from(offset: number): AsyncIterable<Buffer>;
  /** Instead of streaming it. */
  close(): Promise<unknown>;
}

async function peek(source: ByteSource, headBytes: number): Promise<Peeked> {
  const chunks = inSmallChunks(source);
  let head = Buffer.alloc(0);
  while (head.length < headBytes) {
    const next = await chunks.next();
    if (next.done) break;
    head = Buffer.concat([head, next.value]);
  }
  async function* from(offset: number): AsyncGenerator<Buffer> {
    try {
      yield head.subarray(offset);
      yield* chunks;
    } finally {
      await chunks.return(undefined);
    }
  }
  return { head, from, close: () => chunks.return(undefined) };
}

async function* gunzip(source: AsyncIterable<Buffer>): AsyncGenerator<Uint8Array> {
  // A failure of either stream surfaces in the loop.
  const output: AsyncIterable<Uint8Array> = pipeline(
    Readable.from(source, { objectMode: false }),
    createGunzip({ chunkSize: CHUNK_BYTES }),
    () => undefined,
  );
  try {
    yield* output;
  } catch (error) {
    throw gzipError(error);
  }
}

async function* toUtf8(source: AsyncIterable<Buffer>, encoding: Encoding): AsyncGenerator<Buffer> {
  const decode = chunkDecoder(encoding.name);
  for await (const bytes of source) yield Buffer.from(decode(bytes));
  yield Buffer.from(decode());
}

/** Unpacks gzip, and reads so many bytes ahead. */
export async function unpack(source: ByteSource, headBytes = SNIFF_BYTES): Promise<Peeked> {
  let stream = await peek(source, headBytes);
  for (let layer = 0; layer < MAX_GZIP_LAYERS && isGzip(stream.head); layer++) {
    stream = await peek(gunzip(stream.from(0)), headBytes);
  }
  return stream;
}

/** Unpacks gzip, drops a byte order mark and turns wide encodings into UTF-8. */
export async function narrowBytes(source: ByteSource, charset?: string): Promise<NarrowBytes> {
  return narrowed(await unpack(source), charset);
}

/** As `narrowBytes`, for what has been unpacked. */
export function narrowed(stream: Peeked, charset?: string): NarrowBytes {
  const encoding = sniffEncoding(stream.head, charset);
  const chunks = stream.from(encoding.bomLength);
  return isWide(encoding) ? { encoding: UTF8, chunks: toUtf8(chunks, encoding) } : { encoding, chunks };
}

/** Where a UTF-8 sequence starts that the end of `bytes` may have cut in two. */
function lastSafeCut(bytes: Buffer): number {
  for (let at = bytes.length - 1; at >= Math.max(0, bytes.length - 3); at--) {
    const byte = bytes.readUInt8(at);
    if (byte < 0x80) break;
    if (byte >= 0xc0) return at;
  }
  return bytes.length;
}

/** Streams the text of XML, CSV or JSON in any ordinary encoding, gzipped or not. Damaged gzip is an `XmlError`. */
export async function* decodeStream(source: ByteSource, charset?: string): AsyncGenerator<string> {
  const { encoding, chunks } = await narrowBytes(source, charset);
  let rest: Buffer = Buffer.alloc(0);
  for await (const chunk of chunks) {
    const bytes = rest.length === 0 ? chunk : Buffer.concat([rest, chunk]);
    const cut = lastSafeCut(bytes);
    rest = bytes.subarray(cut);
    if (cut > 0) yield decodeNarrow(bytes.subarray(0, cut), encoding).text;
  }
  if (rest.length > 0) yield decodeNarrow(rest, encoding).text;
}

/** The bytes themselves unless they are gzip, which may unpack to the size limit of a record. */
export function unpacked(bytes: Buffer): Buffer {
  try {
    return isGzip(bytes) ? gunzipSync(bytes, { maxOutputLength: MAX_RECORD_BYTES }) : bytes;
  } catch (error) {
    throw gzipError(error);
  }
}

/** As `decodeStream`, for a document in memory. */
export function decodeBytes(input: Uint8Array): DecodedText {
  const bytes = unpacked(asBuffer(input));
  const encoding = sniffEncoding(bytes);
  const body = bytes.subarray(encoding.bomLength);
  if (!isWide(encoding)) return decodeNarrow(body, encoding);
  const decode = chunkDecoder(encoding.name);
  return { text: decode(body) + decode(), repairs: [] };
}

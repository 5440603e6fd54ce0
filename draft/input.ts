/** One data file, read once from its start so that it may be a pipe. Gzip is unpacked. */
import { createReadStream } from 'node:fs';
import { basename } from 'node:path';
import { MEGABYTE, megabytes } from '../base/bytes.js';
import { decodeStream, unpack } from '../xml/decode.js';
import { sniffEncoding } from '../xml/encoding.js';
import { DraftError, type Note } from './errors.js';

/** What a format is known by. */
export interface Sample {
  readonly path: string;
  /** The first bytes. */
  readonly head: Buffer;
  /** The start as text, up to the end of a line if it has one. */
  readonly sample: string;
}

/** A format takes either `bytes` or `text`, once. */
export interface Input extends Sample {
  /** Puts the file's name before a message. */
  readonly note: Note;
  readonly bytes: () => AsyncIterable<Buffer>;
  readonly text: () => AsyncIterable<string>;
}

const SAMPLE_LENGTH = 256 * 1024;

/** Enough for the sample in any encoding. */
const HEAD_BYTES = 4 * SAMPLE_LENGTH;

/** Passes bytes on, and says so if their encoding will have to be guessed. */
async function* watchEncoding(chunks: AsyncIterable<Buffer>, note: Note): AsyncGenerator<Buffer> {
  const strict = new TextDecoder('utf-8', { fatal: true });
  let shouldBeUtf8: boolean | undefined;
  for await (const chunk of chunks) {
    shouldBeUtf8 ??= sniffEncoding(chunk).name === 'utf-8';
    try {
      if (shouldBeUtf8) strict.decode(chunk, { stream: true });
    } catch {
      note('it is not UTF-8 and is read as windows-1252; if that garbles names, save it as UTF-8');
      shouldBeUtf8 = false;
    }
    yield chunk;
  }
}

async function sampleOf(head: Buffer): Promise<string> {
  let text = '';
  for await (const piece of decodeStream([head])) {
    text += piece;
    if (text.length < SAMPLE_LENGTH) continue;
    const lastLineEnd = Math.max(text.lastIndexOf('\n', SAMPLE_LENGTH), text.lastIndexOf('\r', SAMPLE_LENGTH));
    return text.slice(0, lastLineEnd > SAMPLE_LENGTH / 2 ? lastLineEnd : SAMPLE_LENGTH);
  }
  return text;
}

/** Opens a file for `use`, and closes it however much of it was read. */
export async function withInput<T>(path: string, note: Note, use: (input: Input) => T | Promise<T>): Promise<T> {
  const file = createReadStream(path, { highWaterMark: MEGABYTE });
  try {
    const stream = await unpack(file, HEAD_BYTES);
    const bytes = (): AsyncIterable<Buffer> => stream.from(0);
    const noteOfFile: Note = (message) => note(`${path}: ${message}`);
    const text = (): AsyncIterable<string> => decodeStream(watchEncoding(bytes(), noteOfFile));
    return await use({ path, head: stream.head, sample: await sampleOf(stream.head), note: noteOfFile, bytes, text });
  } finally {
    file.destroy();
  }
}

export async function wholeText(input: Input, maxMegabytes: number): Promise<string> {
  let text = '';
  for await (const piece of input.text()) {
    text += piece;
    if (text.length > maxMegabytes * MEGABYTE)
      throw new DraftError(`It is larger than the limit of ${maxMegabytes} MB.`);
  }
  return text;
}

export const MAX_LINE_LENGTH = 4 * MEGABYTE;

/** The lines of the text, in batches. */
export async function* linesOf(input: Input): AsyncGenerator<string[]> {
  let rest = '';
  for await (const piece of input.text()) {
    // A carriage return at the end may be half of a line end.
    const lines = (rest + piece).split(/\r\n|\n|\r(?!$)/);
    rest = lines.pop() ?? '';
    if (rest.length > MAX_LINE_LENGTH) throw new DraftError(`A line is longer than ${megabytes(MAX_LINE_LENGTH)}.`);
    yield lines;
  }
  yield [rest.replace(/\r$/, '')];
}

/** The local name of the root element; empty if there is none, and undefined if the file is not XML. */
export function xmlRootOf({ sample }: Sample): string | undefined {
  if (!/^\s*<[?!\w]/.test(sample)) return undefined;
  return /<(?:[\w.-]+:)?([\w.-]+)/.exec(sample.replace(/<!--[^]*?(-->|$)/g, ''))?.[1] ?? '';
}

/** A table's name from its file's. */
export function tableNameFor(path: string): string {
  const stem = basename(path).replace(/(\.dat\.\d+|\.\w{1,7})?(\.gz)?$/i, '');
  return stem.replace(/[^\p{L}\p{N}_.]+/gu, '_') || 'data';
}

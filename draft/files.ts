import { createReadStream } from 'node:fs';
import { readdir, realpath, stat } from 'node:fs/promises';
import { basename, join } from 'node:path';
import { getSystemErrorMap } from 'node:util';
import { VotableError } from '../votable/types.js';
import { decodeStream } from '../xml/decode.js';
import { sniffEncoding } from '../xml/encoding.js';
import { XmlError } from '../xml/error.js';
import { MEGABYTE } from '../xml/limits.js';
import { DraftError } from './errors.js';
import type { Note } from './survey.js';

export interface DataFile {
  readonly path: string;
  /** Whether it was merely found in a folder. */
  readonly isFound: boolean;
}

const DATA_FILE = /\.(csv|tsv|json|jsonl|ndjson|vot|votable|xml)(\.gz)?$/i;
const PASSED_OVER = /^[.#]|^(node_modules|__MACOSX)$/;

export const GZIP_START = 0x1f;

const SAMPLE_LENGTH = 256 * 1024;

/** Puts the file's name before whatever is wrong with it. */
export async function about<T>(path: string, work: () => Promise<T>): Promise<T> {
  try {
    return await work();
  } catch (cause) {
    if (cause instanceof DraftError || cause instanceof VotableError || cause instanceof XmlError) {
      throw new DraftError(`${path}: ${cause.message}`, { cause });
    }
    if (!(cause instanceof Error && 'errno' in cause)) throw cause;
    throw new DraftError(`${path}: ${getSystemErrorMap().get(Number(cause.errno))?.[1] ?? cause.message}.`, { cause });
  }
}

/** Each file once, those of a folder in the order of their names. */
export async function* dataFiles(
  paths: readonly string[],
  isFound = false,
  seen = new Set<string>(),
): AsyncGenerator<DataFile> {
  for (const path of paths) {
    const isFolder = (await about(path, () => stat(path))).isDirectory();
    // A pipe has no real path.
    const real = await realpath(path).catch(() => path);
    if (seen.has(real)) continue;
    seen.add(real);
    if (isFolder) {
      const names = (await about(path, () => readdir(path))).filter((name) => !PASSED_OVER.test(name)).sort();
      yield* dataFiles(
        names.map((name) => join(path, name)),
        true,
        seen,
      );
    } else if (!isFound || DATA_FILE.test(path)) {
      yield { path, isFound };
    }
  }
}

/** Passes bytes on, and says so if their encoding will have to be guessed. */
async function* watchEncoding(chunks: AsyncIterable<Buffer>, note: Note): AsyncGenerator<Buffer> {
  const strict = new TextDecoder('utf-8', { fatal: true });
  let shouldBeUtf8: boolean | undefined;
  for await (const chunk of chunks) {
    shouldBeUtf8 ??= chunk[0] !== GZIP_START && sniffEncoding(chunk).name === 'utf-8';
    try {
      if (shouldBeUtf8) strict.decode(chunk, { stream: true });
    } catch {
      note('it is not UTF-8 and is read as windows-1252; if that garbles names, save it as UTF-8');
      shouldBeUtf8 = false;
    }
    yield chunk;
  }
}

/** A file's text, read once so that it may be a pipe. `sample` is its start, up to the end of a line if it has one. */
export async function openText(path: string, note: Note): Promise<{ sample: string; text: AsyncIterable<string> }> {
  const pieces = decodeStream(watchEncoding(createReadStream(path), note));
  let head = '';
  while (head.length < SAMPLE_LENGTH) {
    const next = await pieces.next();
    if (next.done === true) break;
    head += next.value;
  }
  async function* text(): AsyncGenerator<string> {
    yield head;
    yield* pieces;
  }
  const lastLineEnd = Math.max(head.lastIndexOf('\n'), head.lastIndexOf('\r'));
  const isCut = head.length >= SAMPLE_LENGTH && lastLineEnd > SAMPLE_LENGTH / 2;
  return { sample: isCut ? head.slice(0, lastLineEnd) : head, text: text() };
}

export async function wholeText(pieces: AsyncIterable<string>, maxMegabytes: number): Promise<string> {
  let text = '';
  for await (const piece of pieces) {
    text += piece;
    if (text.length > maxMegabytes * MEGABYTE)
      throw new DraftError(`It is larger than the limit of ${maxMegabytes} MB.`);
  }
  return text;
}

/** A table's name from its file's. */
export function tableNameFor(path: string): string {
  const stem = basename(path).replace(/(\.\w{1,7})?(\.gz)?$/i, '');
  return stem.replace(/[^\p{L}\p{N}_.]+/gu, '_') || 'data';
}

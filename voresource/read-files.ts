import { createReadStream } from 'node:fs';
import { readdir, realpath, stat } from 'node:fs/promises';
import { join } from 'node:path';
import { systemCause } from '../base/errors.js';
import { decodeStream } from '../xml/decode.js';
import { fileFault, readRecordBytes } from './read-document.js';
import type { RecordEntry } from './record.js';

export interface FileEntry {
  readonly file: string;
  readonly entry: RecordEntry;
}

/** Gives the entries of one file. */
type Reader = (file: string) => AsyncIterable<RecordEntry>;

const streamRecords: Reader = (file) => readRecordBytes(createReadStream(file));

const RECORD_FILE = /\.(xml|oaixml|vor)(\.gz)?$/i;
/** Hidden files, editors' copies, and documents that may quote records. */
const PASSED_OVER = /^[.#]|~$|\.(bak|old|orig|swp|tmp|md|html?|xsd|xslt?)$|^(node_modules|__MACOSX)$/i;

function unreadable(file: string, error: unknown): FileEntry {
  if (!(error instanceof Error && 'errno' in error)) throw error;
  return { file, entry: fileFault('unreadable', `The file cannot be read: ${systemCause(error)}.`) };
}

async function startsLikeXml(file: string): Promise<boolean> {
  try {
    for await (const text of decodeStream(createReadStream(file))) return text.trimStart().startsWith('<');
  } catch {
    // Neither its name nor its content says that it is a record.
  }
  return false;
}

async function* readFile(file: string, mustHoldRecords: boolean, read: Reader): AsyncGenerator<FileEntry> {
  if (!mustHoldRecords && !(await startsLikeXml(file))) return;
  for await (const entry of read(file)) {
    if (mustHoldRecords || entry.kind !== 'unusable' || entry.code !== 'no-records') yield { file, entry };
  }
}

/** `visited` keeps symbolic links from leading in circles. */
async function* readFolder(folder: string, visited: Set<string>, read: Reader): AsyncGenerator<FileEntry> {
  const real = await realpath(folder);
  if (visited.has(real)) return;
  visited.add(real);
  for (const name of (await readdir(folder)).sort()) {
    if (PASSED_OVER.test(name)) continue;
    const path = join(folder, name);
    try {
      const info = await stat(path);
      if (info.isDirectory()) yield* readFolder(path, visited, read);
      else if (info.isFile()) yield* readFile(path, RECORD_FILE.test(name), read);
    } catch (error) {
      yield unreadable(path, error);
    }
  }
}

async function* readPath(path: string, read: Reader): AsyncGenerator<FileEntry> {
  if (!(await stat(path)).isDirectory()) {
    yield* readFile(path, true, read);
    return;
  }
  let isEmpty = true;
  for await (const found of readFolder(path, new Set(), read)) {
    isEmpty = false;
    yield found;
  }
  if (isEmpty) yield { file: path, entry: fileFault('no-records', 'The folder holds no file with records.') };
}

/**
 * Streams the records in files and folders, in the order of their names. A file that cannot be read or that holds no
 * record gives an unusable entry without bytes.
 */
export async function* readRecordFiles(paths: readonly string[], read = streamRecords): AsyncGenerator<FileEntry> {
  for (const path of paths) {
    try {
      yield* readPath(path, read);
    } catch (error) {
      yield unreadable(path, error);
    }
  }
}

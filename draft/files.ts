import { readdir, realpath, stat } from 'node:fs/promises';
import { basename, extname, join } from 'node:path';
import { systemCause } from '../base/errors.js';
import { VotableError } from '../votable/types.js';
import { XmlError } from '../xml/error.js';
import { DraftError } from './errors.js';

export interface DataFile {
  readonly path: string;
  /** Whether it was merely found in a folder. */
  readonly isFound: boolean;
}

const PASSED_OVER = /^[.#]|^(node_modules|__MACOSX)$/;

/** Puts the file's name before whatever is wrong with it. */
export async function about<T>(path: string, work: () => Promise<T>): Promise<T> {
  try {
    return await work();
  } catch (cause) {
    if (cause instanceof DraftError || cause instanceof VotableError || cause instanceof XmlError) {
      throw new DraftError(`${path}: ${cause.message}`, { cause });
    }
    if (!(cause instanceof Error && 'errno' in cause)) throw cause;
    throw new DraftError(`${path}: ${systemCause(cause)}.`, { cause });
  }
}

export function extensionOf(path: string): string {
  return extname(path.toLowerCase().replace(/\.gz$/, '')).slice(1);
}

/** Each file once, and of a folder its ReadMe and those with one of the extensions, in the order of their names. */
export async function* dataFiles(
  paths: readonly string[],
  extensions: readonly string[],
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
        extensions,
        true,
        seen,
      );
    } else if (!isFound || extensions.includes(extensionOf(path)) || /^readme$/i.test(basename(path))) {
      yield { path, isFound };
    }
  }
}

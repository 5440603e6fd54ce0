import { mkdir, readFile, rename, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import type { VocabularyFiles } from './vocabularies.js';

// The database holds the files. This copy in the data folder lets lint do without it.
// It is one file, so that a reader sees all of an update or none of it.
const CACHE_FILE = 'vocabularies.json';

export async function writeVocabularyCache(dataDir: string, files: VocabularyFiles): Promise<void> {
  const draft = join(dataDir, `${CACHE_FILE}.${process.pid}.tmp`);
  await mkdir(dataDir, { recursive: true });
  await writeFile(draft, JSON.stringify(Object.fromEntries(files)));
  await rename(draft, join(dataDir, CACHE_FILE));
}

/** Empty if there has been no update. */
export async function readVocabularyCache(dataDir: string): Promise<VocabularyFiles> {
  const path = join(dataDir, CACHE_FILE);
  try {
    const cached: unknown = JSON.parse(await readFile(path, 'utf8'));
    return new Map(Object.entries(cached ?? {}).map(([name, content]) => [name, String(content)]));
  } catch (cause) {
    if (cause instanceof Error && 'code' in cause && ['ENOENT', 'ENOTDIR'].includes(String(cause.code)))
      return new Map();
    throw new Error(`${path} cannot be read. Run "spica vocab update" to write it again.`, { cause });
  }
}

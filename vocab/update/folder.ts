import { readdir, readFile, stat } from 'node:fs/promises';
import { basename, join } from 'node:path';
import { MEGABYTE } from '../../xml/limits.js';
import { desiseFileName, UCD_REPLACEMENTS_FILE, UCD_WORDS_FILE, type VocabularyFiles } from '../vocabularies.js';
import { isSchemaFile, type LoadedFile, loadFile, MAX_FILE_BYTES, VOCABULARY_NAMES } from './files.js';

const KNOWN_FILES = [...VOCABULARY_NAMES.map(desiseFileName), UCD_WORDS_FILE, UCD_REPLACEMENTS_FILE];

function usableName(path: string): string | undefined {
  const name = basename(path)
    .toLowerCase()
    .replace(/\.gz$/, '')
    .replace(/(?:\.desise)?\.json$/, '.desise');
  return !name.startsWith('.') && (isSchemaFile(name) || KNOWN_FILES.includes(name)) ? name : undefined;
}

/** The vocabularies, UCD lists and schemas in a folder and below it. Of two schemas for a namespace, the newer wins. */
export async function readVocabularyFolder(folder: string): Promise<VocabularyFiles> {
  if ((await stat(folder).catch(() => undefined))?.isDirectory() !== true)
    throw new Error(`${folder} is not a folder.`);
  const found = new Map<string, LoadedFile>();
  for (const entry of (await readdir(folder, { recursive: true })).sort()) {
    const [path, name] = [join(folder, entry), usableName(entry)];
    if (name === undefined) continue;
    const info = await stat(path);
    if (!info.isFile()) continue;
    if (info.size > MAX_FILE_BYTES) throw new Error(`${path} is larger than ${MAX_FILE_BYTES / MEGABYTE} MB.`);
    const file = loadFile(name, await readFile(path), path);
    const rival = found.get(file.name)?.version ?? '';
    if (file.version.localeCompare(rival, 'en', { numeric: true }) >= 0) found.set(file.name, file);
  }
  if (found.size === 0) throw new Error(`${folder} holds no XSD, and none of these: ${KNOWN_FILES.join(', ')}.`);
  return new Map([...found.values()].map(({ name, content }) => [name, content]));
}

import { readdir, readFile, stat } from 'node:fs/promises';
import { basename, join } from 'node:path';
import { megabytes } from '../../base/bytes.js';
import { UAT_LABELS_FILE } from '../subjects/labels.js';
import { desiseFileName, UCD_REPLACEMENTS_FILE, UCD_WORDS_FILE, type VocabularyFiles } from '../vocabularies.js';
import {
  isSchemaFile,
  type LoadedFile,
  loadFile,
  MAX_FILE_BYTES,
  type MissingFile,
  VOCABULARY_NAMES,
} from './files.js';

const KNOWN_FILES = [...VOCABULARY_NAMES.map(desiseFileName), UAT_LABELS_FILE, UCD_WORDS_FILE, UCD_REPLACEMENTS_FILE];
const JSON_FILE = /\.json(\.gz)?$/i;

function usableName(path: string): string | undefined {
  const name = basename(path)
    .toLowerCase()
    .replace(/\.gz$/, '')
    .replace(/\.skos$/, '.rdf')
    .replace(/(?:\.desise)?\.json$/, '.desise');
  return !name.startsWith('.') && (isSchemaFile(name) || KNOWN_FILES.includes(name)) ? name : undefined;
}

/** The IVOA publishes each vocabulary as JSON-LD too, as NAME.json. */
function isJsonLd({ name, content }: LoadedFile): boolean {
  return name.endsWith('.desise') && /"@(context|graph)"\s*:/.test(content) && !/"terms"\s*:\s*\{/.test(content);
}

/**
 * The vocabularies, UCD lists and schemas in a folder and below it. Of two schemas for a namespace, the newer wins.
 * `onMissing` hears of a vocabulary that is there only in a form that we do not read.
 */
export async function readVocabularyFolder(
  folder: string,
  onMissing?: (missing: MissingFile) => void,
): Promise<VocabularyFiles> {
  if ((await stat(folder).catch(() => undefined))?.isDirectory() !== true)
    throw new Error(`${folder} is not a folder.`);
  const found = new Map<string, LoadedFile>();
  const jsonLd = new Map<string, string>();
  const entries = (await readdir(folder, { recursive: true })).sort();
  const desises = new Set(entries.filter((entry) => !JSON_FILE.test(entry)).map(usableName));
  for (const entry of entries) {
    const [path, name] = [join(folder, entry), usableName(entry)];
    if (name === undefined || (JSON_FILE.test(entry) && desises.has(name))) continue;
    const info = await stat(path);
    if (!info.isFile()) continue;
    if (info.size > MAX_FILE_BYTES) throw new Error(`${path} is larger than ${megabytes(MAX_FILE_BYTES)}.`);
    const file = loadFile(name, await readFile(path), path);
    const rival = found.get(file.name)?.version ?? '';
    if (isJsonLd(file)) jsonLd.set(name, path);
    else if (file.version.localeCompare(rival, 'en', { numeric: true }) >= 0) found.set(file.name, file);
  }
  for (const [name, path] of jsonLd)
    if (!found.has(name)) onMissing?.({ name, reason: `${path} is JSON-LD, and Spica reads the desise form.` });
  if (found.size === 0) throw new Error(`${folder} holds no XSD, and none of these: ${KNOWN_FILES.join(', ')}.`);
  return new Map([...found.values()].map(({ name, content }) => [name, content]));
}

import { NAMESPACES } from '../../xml/prefixes.js';
import { desiseFileName, UCD_REPLACEMENTS_FILE, UCD_WORDS_FILE, type VocabularyFiles } from '../vocabularies.js';
import { loadFile, VOCABULARY_NAMES } from './files.js';

export interface Download {
  readonly name: string;
  readonly url: string;
  readonly accept: string;
}

const IVOA = 'https://www.ivoa.net';
/** The UCD list is published with each version of its standard, and has no address for the latest. */
const UCD_LIST = `${IVOA}/Documents/UCD1+/20241218`;

/** The IVOA serves the current schema at the address of its namespace. */
const SCHEMA_URLS = [
  ...(['ri', 'vr', 'vs', 'vg', 'vstd', 'cs', 'sia', 'ssap', 'slap', 'tr', 'doc', 'stc'] as const).map((prefix) =>
    NAMESPACES[prefix].replace('http:', 'https:'),
  ),
  `${IVOA}/xml/Xlink/xlink.xsd`,
  'https://www.openarchives.org/OAI/2.0/OAI-PMH.xsd',
];

export const DOWNLOADS: readonly Download[] = [
  ...VOCABULARY_NAMES.map((name) => {
    return { name: desiseFileName(name), url: `${IVOA}/rdf/${name}`, accept: 'application/x-desise+json' };
  }),
  ...[UCD_WORDS_FILE, UCD_REPLACEMENTS_FILE].map((name) => ({ name, url: `${UCD_LIST}/${name}`, accept: '*/*' })),
  ...SCHEMA_URLS.map((url) => ({ name: 'schema.xsd', url, accept: 'application/xml, text/xml, */*;q=0.5' })),
];

/** Gets every file, or throws. A mirror has the files under the same paths, below its own URL. */
export async function downloadVocabularies(
  get: (url: string, accept: string) => Promise<Uint8Array>,
  mirror?: string,
): Promise<VocabularyFiles> {
  const files = new Map<string, string>();
  for (const download of DOWNLOADS) {
    const url = mirror === undefined ? download.url : mirror.replace(/\/$/, '') + new URL(download.url).pathname;
    const { name, content } = loadFile(download.name, await get(url, download.accept), url);
    files.set(name, content);
  }
  return files;
}

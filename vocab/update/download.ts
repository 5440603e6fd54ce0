import { NAMESPACES } from '../../xml/prefixes.js';
import { UAT_LABELS_FILE } from '../subjects/labels.js';
import { desiseFileName, UCD_REPLACEMENTS_FILE, UCD_WORDS_FILE } from '../vocabularies.js';
import { VOCABULARY_NAMES } from './files.js';

export interface Download {
  readonly name: string;
  /** What users know it as. */
  readonly label: string;
  readonly url: string;
  readonly accept: string;
  readonly mayNotExist?: boolean;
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
  ...VOCABULARY_NAMES.map((vocabulary) => {
    const name = desiseFileName(vocabulary);
    return { name, label: name, url: `${IVOA}/rdf/${vocabulary}`, accept: 'application/x-desise+json' };
  }),
  // A mirror may hold the desise form alone, and most subjects are mapped without the alternative labels.
  {
    name: UAT_LABELS_FILE,
    label: UAT_LABELS_FILE,
    url: `${IVOA}/rdf/uat`,
    accept: 'application/rdf+xml',
    mayNotExist: true,
  },
  ...[UCD_WORDS_FILE, UCD_REPLACEMENTS_FILE].map((name) => {
    return { name, label: name, url: `${UCD_LIST}/${name}`, accept: '*/*' };
  }),
  ...SCHEMA_URLS.map((url) => ({
    name: 'schema.xsd',
    label: `the schema ${new URL(url).pathname.replace(/^\/(xml\/)?/, '')}`,
    url,
    accept: 'application/xml, text/xml, */*;q=0.5',
    // Records use DocRegExt, but nothing shows that the IVOA serves its schema.
    mayNotExist: url.includes('/DocRegExt/'),
  })),
];

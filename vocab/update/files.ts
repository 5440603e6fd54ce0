import { MEGABYTE } from '../../base/bytes.js';
import { errorMessage } from '../../base/errors.js';
import { decodeBytes } from '../../xml/decode.js';
import { parseXml } from '../../xml/parse.js';
import { NAMESPACES } from '../../xml/prefixes.js';
import { attribute } from '../../xml/tree.js';
import { extractLabels, UAT_LABELS_FILE } from '../subjects/labels.js';
import { BUILT_IN_VOCABULARIES, listVocabularies } from '../vocabularies.js';

export const MAX_FILE_BYTES = 32 * MEGABYTE;

/** What follows http://www.ivoa.net/rdf/ in the URIs of the vocabularies that Spica uses. */
export const VOCABULARY_NAMES = [...listVocabularies(BUILT_IN_VOCABULARIES).map(({ name }) => name), 'uat'];

export interface LoadedFile {
  /** The name under which it is kept. */
  readonly name: string;
  readonly content: string;
  /** A schema's version; empty if it states none. */
  readonly version: string;
}

/** A file that an update goes without. */
export interface MissingFile {
  readonly name: string;
  readonly reason: string;
  /** The update is complete all the same. */
  readonly isExpected?: boolean;
}

export function isSchemaFile(name: string): boolean {
  return name.endsWith('.xsd');
}

/** A schema is kept under its namespace, so that a new version replaces the old one whatever its file is called. */
function readSchema(text: string): LoadedFile {
  const { root, repairs } = parseXml(text);
  if (root.uri !== NAMESPACES.xs || root.local !== 'schema') throw new Error('it is not an XML schema');
  if (repairs[0] !== undefined) throw new Error(repairs[0].message);
  const namespace = attribute(root, 'targetNamespace');
  if (namespace === undefined) throw new Error('it has no targetNamespace');
  // The declaration may name an encoding that the text is no longer in.
  const content = text.replace(/^\s*<\?xml[^>]*>/, '');
  return { name: `${namespace}.xsd`, content, version: attribute(root, 'version') ?? '' };
}

/** The namespace of the schema that is kept under this name. */
export function namespaceOf(name: string): string {
  return name.slice(0, -'.xsd'.length);
}

/** Decodes a file. `origin` is the path or URL that an error names. */
export function loadFile(name: string, bytes: Uint8Array, origin: string): LoadedFile {
  try {
    const { text } = decodeBytes(bytes);
    if (isSchemaFile(name)) return readSchema(text);
    return { name, content: name === UAT_LABELS_FILE ? extractLabels(text) : text, version: '' };
  } catch (cause) {
    throw new Error(`${origin} cannot be used: ${errorMessage(cause)}`, { cause });
  }
}

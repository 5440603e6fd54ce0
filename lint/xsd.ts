import type { ErrorDetail, XmlBufferInputProvider, XsdValidator } from 'libxml2-wasm';
import { isSchemaFile, namespaceOf } from '../vocab/update/files.js';
import type { VocabularyFiles } from '../vocab/vocabularies.js';
import { escapeAttribute } from '../xml/escape.js';
import { canonicalPrefix, NAMESPACES } from '../xml/prefixes.js';
import type { SchemaError, SchemaValidator } from './record/subject.js';

type Libxml = typeof import('libxml2-wasm');

/** libxml2 can read only what this provider holds: neither files nor the network. */
let provider: XmlBufferInputProvider | undefined;

function locationOf(namespace: string): string {
  return `spica:${Buffer.from(namespace).toString('hex')}`;
}

const DOCUMENTATION = /<!--[^]*?-->|<((?:\w+:)?annotation)>[^]*?<\/\1>/g;
const IMPORT_LOCATION = /(<(?:\w+:)?import\s[^<>]*?)schemaLocation\s*=\s*(?:"[^"]*"|'[^']*')/g;

/**
 * Schemas name each other by locations of all ages. Without them, imports go by namespace to what we hold.
 * Without their documentation, they compile faster.
 */
function essentials(content: string): Buffer {
  return Buffer.from(content.replace(DOCUMENTATION, '').replace(IMPORT_LOCATION, '$1'));
}

function compile(libxml: Libxml, schemas: ReadonlyMap<string, string>): XsdValidator {
  if (provider === undefined) {
    provider = new libxml.XmlBufferInputProvider({});
    libxml.xmlRegisterInputProvider(provider);
  }
  let imports = '';
  for (const [namespace, content] of schemas) {
    provider.addBuffer(locationOf(namespace), essentials(content));
    imports += `<import namespace="${escapeAttribute(namespace)}" schemaLocation="${locationOf(namespace)}"/>`;
  }
  const all = libxml.XmlDocument.fromString(`<schema xmlns="${NAMESPACES.xs}">${imports}</schema>`);
  try {
    return libxml.XsdValidator.fromDoc(all);
  } finally {
    all.dispose();
    for (const namespace of schemas.keys()) provider.removeBuffer(locationOf(namespace));
  }
}

/** libxml2 writes names as {namespace}local. */
function withPrefixes(message: string): string {
  return message.trim().replace(/\{([a-z]+:[^{}\s]+)\}(?=[A-Za-z])/g, (_, uri: string) => `${canonicalPrefix(uri)}:`);
}

const UNRESOLVED =
  /(?:QName value '|attribute '|^Element ')\{([^{}]+)\}[^']*'(?: of the xsi:type attribute does not resolve|: No matching global)/;

function toErrors(details: readonly ErrorDetail[], knows: (namespace: string) => boolean): SchemaError[] {
  const isUnresolved = ({ message }: ErrorDetail): boolean => {
    const namespace = UNRESOLVED.exec(message)?.[1];
    return namespace !== undefined && !knows(namespace);
  };
  // A foreign attribute says nothing about the rest of its element.
  const unknown = new Set(
    details.filter((one) => isUnresolved(one) && !one.message.includes('global attribute')).map(({ xpath }) => xpath),
  );
  // Within an element of an unknown type, libxml2 goes by the base type and objects to all that the extension adds.
  const isInUnknown = (xpath = ''): boolean =>
    xpath.split('/').some((_, index, steps) => unknown.has(steps.slice(0, index + 1).join('/')));
  return details
    .filter((detail) => !isUnresolved(detail) && !isInUnknown(detail.xpath))
    .map(({ message, xpath = '' }) => ({ message: withPrefixes(message), path: xpath }));
}

/** Compiles the XSDs among these files; undefined if there are none. Throws if they do not fit together. */
export async function compileSchemas(files: VocabularyFiles): Promise<SchemaValidator | undefined> {
  const schemas = new Map(
    [...files].filter(([name]) => isSchemaFile(name)).map(([name, content]) => [namespaceOf(name), content]),
  );
  if (schemas.size === 0) return undefined;
  const libxml = await import('libxml2-wasm');
  const { XML_PARSE_BIG_LINES, XML_PARSE_HUGE, XML_PARSE_NO_XXE } = libxml.ParseOption;
  let validator: XsdValidator;
  try {
    validator = compile(libxml, schemas);
  } catch (cause) {
    if (!(cause instanceof libxml.XmlError)) throw cause;
    const [first = ''] = cause.message.split('\n');
    throw new Error(`The XML schemas cannot be compiled; one that they import may be missing. ${first}`, { cause });
  }
  const knows = (namespace: string): boolean => schemas.has(namespace);
  return {
    knows,
    validate(xml): SchemaError[] {
      let document;
      try {
        document = libxml.XmlDocument.fromBuffer(Buffer.from(xml), {
          option: XML_PARSE_BIG_LINES | XML_PARSE_HUGE | XML_PARSE_NO_XXE,
        });
        validator.validate(document);
        return [];
      } catch (error) {
        if (error instanceof libxml.XmlLibError) return toErrors(error.details, knows);
        throw error;
      } finally {
        document?.dispose();
      }
    },
  };
}

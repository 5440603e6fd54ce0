import type { OaiRecord } from '../oai/client/record.js';
import { XmlError } from '../xml/error.js';
import type { ParsedXml } from '../xml/parse.js';
import { child, children } from '../xml/tree.js';
import { RecordError, recordFromTree } from './read-record.js';
import type { RecordEntry, UnusableEntry } from './record.js';

/** Some registries put one more element around the record. */
export function unwrapped(parsed: ParsedXml): ParsedXml {
  const [inner, ...others] = children(parsed.root, 'Resource');
  const isWrapper = inner !== undefined && others.length === 0 && child(parsed.root, 'identifier') === undefined;
  return isWrapper ? { ...parsed, root: inner } : parsed;
}

/** The entry for a record that could not be read. Errors that are not the record's fault are thrown again. */
export function unusableEntry(error: unknown, bytes: Uint8Array, identifier: string | undefined): UnusableEntry {
  if (!(error instanceof XmlError || error instanceof RecordError)) throw error;
  return {
    kind: 'unusable',
    identifier: identifier ?? (error instanceof RecordError ? error.identifier : undefined),
    code: error.code,
    reason: error.message,
    line: error.line,
    bytes,
  };
}

/** Parses a record of an OAI-PMH response. One that is broken gives an entry that says why. */
export function entryFromOai({ header, metadata, bytes, line }: OaiRecord): RecordEntry {
  const identifier = header.identifier || undefined;
  if (header.deleted && identifier !== undefined) return { kind: 'deletion', identifier };
  if (header.deleted || metadata === undefined) {
    const [code, reason] = header.deleted
      ? ['no-identifier', 'The header of a deleted record has no identifier.']
      : ['no-metadata', 'The record has no metadata, but is not marked as deleted.'];
    return { kind: 'unusable', identifier, code, reason, line, bytes };
  }
  try {
    return { kind: 'record', record: recordFromTree(unwrapped(metadata.read()), identifier) };
  } catch (error) {
    return unusableEntry(error, bytes, identifier);
  }
}

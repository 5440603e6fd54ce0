import { decodeBytes } from '../xml/decode.js';
import { XmlError, type XmlErrorCode } from '../xml/error.js';
import { MAX_RECORD_BYTES, tooLarge } from '../xml/limits.js';
import { parseXml, type ParsedXml } from '../xml/parse.js';
import { canonicalPrefix, OAI_NAMESPACE } from '../xml/prefixes.js';
import { placeRepairs } from '../xml/repair-places.js';
import { serialise } from '../xml/serialise.js';
import { attribute, child, text, type XmlElement } from '../xml/tree.js';
import type { RecordStatus, ResourceRecord } from './record.js';

export type RecordErrorCode = XmlErrorCode | 'not-voresource' | 'voresource-0.10' | 'no-identifier';

/** The input is not a usable VOResource 1.x record. */
export class RecordError extends Error {
  override readonly name = 'RecordError';

  constructor(
    readonly code: RecordErrorCode,
    message: string,
    readonly line?: number,
    /** The record's identifier, if it could be read. */
    readonly identifier?: string,
  ) {
    super(message);
  }
}

const OLD_NAMESPACE = /^http:\/\/www\.ivoa\.net\/xml\/(VOResource|RegistryInterface)\/v0\./;

function isVoResource(root: XmlElement): boolean {
  if (root.local.toLowerCase() === 'resource' && root.local !== 'RESOURCE') {
    if (root.uri === '' || ['ri', 'vr'].includes(canonicalPrefix(root.uri))) return true;
  }
  // VOResource defines no root element, so any will do that has a type and an IVOA identifier.
  return root.type !== undefined && /^ivo:/i.test(text(child(root, 'identifier')) ?? '');
}

function isVersion010(root: XmlElement): boolean {
  // Elements were qualified then. Some 1.x records still travel in the old root element.
  return OLD_NAMESPACE.test((child(root, 'identifier') ?? root).uri) || OLD_NAMESPACE.test(root.type?.uri ?? '');
}

function statusOf(root: XmlElement): RecordStatus {
  const status = attribute(root, 'status')?.toLowerCase();
  return status === 'inactive' || status === 'deleted' ? status : 'active';
}

/** Makes a record of a tree. Throws a `RecordError`. */
export function recordFromTree({ root, repairs }: ParsedXml, headerIdentifier?: string): ResourceRecord {
  // Identifiers outlive their records in callers' sets, where a slice would keep the whole text in memory.
  const identifier = structuredClone(text(child(root, 'identifier')));
  const refuse = (code: RecordErrorCode, message: string): RecordError =>
    new RecordError(code, message, root.line, identifier);

  if (isVersion010(root)) {
    throw refuse('voresource-0.10', 'This is a VOResource 0.10 record; only VOResource 1.x can be read.');
  }
  if (!isVoResource(root)) {
    throw refuse('not-voresource', `This is not a VOResource record: it is <${root.local}>, not <ri:Resource>.`);
  }
  if (identifier === undefined) throw refuse('no-identifier', 'The record has no identifier.');

  const xml = serialise(root);
  // Escaping can add bytes, and whatever is stored must be readable again.
  if (Buffer.byteLength(xml) > MAX_RECORD_BYTES) throw refuse('too-large', tooLarge().message);
  const record = {
    ivoid: identifier.toLowerCase(),
    identifier,
    status: statusOf(root),
    root,
    xml,
    repairs: placeRepairs(root, repairs),
  };
  return headerIdentifier === undefined ? record : { ...record, headerIdentifier };
}

/**
 * Parses one bare VOResource record, given as text or as bytes in any ordinary encoding.
 * Throws a `RecordError` if it is broken beyond repair, past a limit, or no VOResource 1.x record.
 */
export function parseRecord(input: string | Uint8Array): ResourceRecord {
  try {
    if (Buffer.byteLength(input) > MAX_RECORD_BYTES) throw tooLarge();
    const decoded = typeof input === 'string' ? { text: input, repairs: [] } : decodeBytes(input);
    const { root, repairs } = parseXml(decoded.text, { strayNamespace: OAI_NAMESPACE });
    return recordFromTree({ root, repairs: [...decoded.repairs, ...repairs] });
  } catch (error) {
    throw error instanceof XmlError ? new RecordError(error.code, error.message, error.line) : error;
  }
}

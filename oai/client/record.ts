import { createHash } from 'node:crypto';
import { decodeXML } from 'entities/decode';
import { decodeNarrow } from '../../xml/encoding.js';
import { XmlError } from '../../xml/error.js';
import type { ParsedXml } from '../../xml/parse.js';
import { OAI_NAMESPACE } from '../../xml/prefixes.js';
import { RepairLog } from '../../xml/repair.js';
import { serialise } from '../../xml/serialise.js';
import { parseFragment, type Fragment } from '../../xml/split/fragment.js';
import type { EnvelopeElement } from '../../xml/split/scanner.js';
import { splitFragment } from '../../xml/split/split.js';
import { attribute, child, type Repair, text, textsAt } from '../../xml/tree.js';

export interface OaiHeader {
  /** Empty if the record is too broken to tell. */
  readonly identifier: string;
  /** As the repository wrote it. */
  readonly datestamp: string;
  readonly sets: readonly string[];
  readonly deleted: boolean;
}

/** The element inside `metadata` or `description`. It is parsed on each call; broken XML throws an `XmlError`. */
export interface OaiMetadata {
  /** The tree, with the faults that were mended on the way. */
  read(): ParsedXml;
  /** Standalone XML with canonical prefixes. */
  xml(): string;
}

export interface OaiRecord {
  readonly header: OaiHeader;
  /** Missing from a deleted record. */
  readonly metadata: OaiMetadata | undefined;
  /** Stays the same as long as the record is sent the same, whatever its datestamp and sets. */
  readonly rawDigest: string;
  /** The whole `record` element as it was sent. */
  readonly bytes: Uint8Array;
  /** The line of the response on which it starts. */
  readonly line: number;
}

interface Parts {
  readonly header: Fragment | undefined;
  readonly payload: Fragment | undefined;
  readonly repairs: readonly Repair[];
}

/** How the scanner finds the next record after one that is never closed. */
export const RECORD_NEIGHBOURS = { firstChild: 'header', follower: 'resumptionToken' } as const;

const CONTAINERS = new Set(['metadata', 'description']);

function isPart({ local, parent }: EnvelopeElement): boolean | { follower: string } {
  if (parent === undefined) return false;
  if (local === 'header' && parent.parent === undefined) return { follower: 'metadata' };
  return local === 'Resource' || local === 'about' || CONTAINERS.has(parent.local);
}

function partsOf(record: Fragment): Parts {
  const log = new RepairLog();
  let header: Fragment | undefined;
  let payload: Fragment | undefined;
  try {
    for (const event of splitFragment(record, isPart)) {
      if (event.kind === 'declaration') {
        const message = 'An XML declaration inside the response was removed.';
        log.add('xml-declaration', () => ({ message, line: event.line }));
      } else if (event.kind === 'text') {
        log.add('junk', () => ({ message: 'Text beside the record was ignored.', line: event.line }));
      } else if (event.kind === 'fragment' && event.fragment.local === 'header') {
        header ??= event.fragment;
      } else if (event.kind === 'fragment' && event.fragment.local !== 'about') {
        // An error notice in HTML may stand before the record.
        const isBetter = event.fragment.local === 'Resource' && payload?.local !== 'Resource';
        if (payload === undefined || isBetter) payload = event.fragment;
      }
    }
  } catch (error) {
    // Nested too deeply: the record is then taken as it is, and reading it says so.
    if (!(error instanceof XmlError)) throw error;
    payload = record;
  }
  if (record.fault === 'too-large') payload = record;
  return { header, payload, repairs: log.list() };
}

function metadataOf({ payload, repairs }: Parts): OaiMetadata | undefined {
  if (payload === undefined) return undefined;
  const read = (): ParsedXml => {
    const parsed = parseFragment(payload, OAI_NAMESPACE);
    return { root: parsed.root, repairs: [...repairs, ...parsed.repairs] };
  };
  return { read, xml: () => serialise(read().root) };
}

/** The first identifier in XML that cannot be parsed. */
export function guessIdentifier({ bytes, encoding }: Fragment): string | undefined {
  const found = /<(?:[\w.-]{1,100}:)?identifier(?:\s[^<>]{0,500})?>([^<]{1,2000})</.exec(bytes.toString('latin1'))?.[1];
  if (found === undefined) return undefined;
  const identifier = decodeXML(decodeNarrow(Buffer.from(found, 'latin1'), encoding).text);
  return identifier.replace(/\p{Cc}/gu, '').trim() || undefined;
}

export function readHeader(fragment: Fragment): OaiHeader {
  try {
    const { root } = parseFragment(fragment);
    return {
      identifier: text(child(root, 'identifier')) ?? '',
      datestamp: text(child(root, 'datestamp')) ?? '',
      sets: textsAt(root, 'setSpec'),
      deleted: attribute(root, 'status')?.toLowerCase() === 'deleted',
    };
  } catch (error) {
    if (!(error instanceof XmlError)) throw error;
    const deleted = /^<[^<>]*\sstatus\s*=\s*["']deleted["']/.test(fragment.bytes.toString('latin1', 0, 1000));
    return { identifier: guessIdentifier(fragment) ?? '', datestamp: '', sets: [], deleted };
  }
}

function digestOf(header: OaiHeader, payload: Fragment | undefined): string {
  const hash = createHash('sha256').update(JSON.stringify([header.identifier, header.deleted]));
  if (payload !== undefined) {
    const { namespaces, dtdEntities } = payload.context;
    hash.update(JSON.stringify([payload.encoding.name, [...namespaces], [...dtdEntities]])).update(payload.bytes);
  }
  return hash.digest('hex').slice(0, 32);
}

/** Reads a record's header and leaves its metadata for later. A `header` or `metadata` that lost its record will do. */
export function readOaiRecord(fragment: Fragment): OaiRecord {
  const parts = fragment.local === 'header' ? { header: fragment, payload: undefined, repairs: [] } : partsOf(fragment);
  const header =
    parts.header === undefined
      ? { identifier: guessIdentifier(fragment) ?? '', datestamp: '', sets: [], deleted: false }
      : readHeader(parts.header);
  return {
    header,
    metadata: metadataOf(parts),
    rawDigest: digestOf(header, parts.payload),
    bytes: fragment.bytes,
    line: fragment.context.firstLine,
  };
}

/** The content of one of Identify's `description` elements. */
export function readDescription(fragment: Fragment): OaiMetadata | undefined {
  return metadataOf(partsOf(fragment));
}

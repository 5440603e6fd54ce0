import { hash } from 'node:crypto';
import type { Origin, Outcome, OutcomeCounts } from '../../db/schema/records.js';
import { isTooLongForKey } from '../../regtap/mapping/values.js';
import { authorityOf } from '../../vocab/ivoid.js';
import type { Vocabularies } from '../../vocab/vocabularies.js';
import type { RecordEntry, RecordStatus, UnusableEntry } from '../../voresource/record.js';
import { type DerivedRows, deriveRows } from '../derived/rows.js';

/** How a record came to us. Only `published` records are our own. */
export interface Provenance {
  readonly origin: Origin;
  /** The source's id, for `harvest` and `mirror`. */
  readonly sourceId?: number;
  /** The source's URL or the file's name, for people to read. */
  readonly location: string;
}

export interface IngestItem {
  readonly entry: RecordEntry;
  readonly provenance: Provenance;
  /** A digest of the record as it was sent, by which a later harvest knows it without parsing. */
  readonly rawDigest?: string;
}

export type { Outcome, OutcomeCounts };

export function noOutcomes(): OutcomeCounts {
  return { new: 0, changed: 0, unchanged: 0, deleted: 0, setAside: 0, refused: 0 };
}

/** A record or a deletion, ready to be written and no longer holding its tree. */
export interface PreparedChange {
  readonly kind: 'change';
  readonly provenance: Provenance;
  readonly ivoid: string;
  readonly identifier: string;
  /** In lower case; empty if the identifier is no IVOID. */
  readonly authority: string;
  readonly status: RecordStatus;
  readonly digest: string | null;
  readonly rawDigest: string | null;
  /** Null for a deletion that came without a record. */
  readonly xml: Buffer | null;
  /** As JSON. */
  readonly repairs: string;
  readonly headerIdentifier: string | null;
  readonly storedAt: Date;
  readonly rows: DerivedRows;
}

export interface PreparedUnusable {
  readonly kind: 'unusable';
  readonly provenance: Provenance;
  readonly entry: UnusableEntry;
}

export type PreparedEntry = PreparedChange | PreparedUnusable;

/** Does all the work on an entry that needs no database. A record that it fails on is set aside, not lost. */
export function prepareEntry(item: IngestItem, vocabularies: Vocabularies): PreparedEntry {
  const { entry, provenance } = item;
  if (entry.kind === 'unusable') return { kind: 'unusable', provenance, entry };
  const record = entry.kind === 'record' ? entry.record : undefined;
  const identifier = detached((entry.kind === 'record' ? entry.record : entry).identifier.trim());
  const ivoid = identifier.toLowerCase();
  const setAside = (code: string, reason: string): PreparedUnusable => ({
    kind: 'unusable',
    provenance,
    entry: {
      kind: 'unusable',
      identifier,
      code,
      reason,
      line: record?.root.line,
      bytes: Buffer.from(record?.xml ?? identifier),
    },
  });
  // tap_table's key holds an identifier and a table name together.
  if (isTooLongForKey(ivoid.repeat(4)))
    return setAside('identifier-too-long', 'The identifier is longer than 500 bytes.');

  const storedAt = new Date();
  const xml = record === undefined ? null : Buffer.from(record.xml);
  try {
    return {
      kind: 'change',
      provenance,
      ivoid,
      identifier,
      authority: authorityOf(identifier) ?? '',
      status: record?.status ?? 'deleted',
      digest: xml === null ? null : hash('sha256', xml, 'base64url'),
      rawDigest: item.rawDigest ?? null,
      xml,
      repairs: JSON.stringify(record?.repairs ?? []),
      headerIdentifier: record?.headerIdentifier === undefined ? null : detached(record.headerIdentifier),
      storedAt,
      rows: record === undefined ? new Map() : deriveRows(record, vocabularies, storedAt),
    };
  } catch (error) {
    return setAside('not-processed', `Spica failed on this record: ${String(error)}`);
  }
}

/** About how much memory a prepared entry takes. */
export function weightOf(prepared: PreparedEntry): number {
  if (prepared.kind === 'unusable') return prepared.entry.bytes.length;
  let weight = prepared.xml?.length ?? 0;
  for (const text of prepared.rows.values()) weight += text.length;
  return weight;
}

/** V8 keeps a whole page of XML alive for the sake of one substring of it. */
function detached(text: string): string {
  return Buffer.from(text).toString();
}

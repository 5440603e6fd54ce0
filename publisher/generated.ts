/** Keeps the stored copies of the records that follow from our identity. */
import { isoSecond } from '../base/time.js';
import type { Transaction } from '../db/database.js';
import { type Identity, isShared } from '../store/identity.js';
import type { IngestItem, Provenance } from '../store/ingest/ingestion.js';
import { readRecord } from '../store/records/records.js';
import { authorityOf } from '../vocab/ivoid.js';
import { parseRecord } from '../voresource/read-record.js';
import { attribute } from '../xml/tree.js';
import { isFullRegistry } from './full-registry.js';
import { type OwnRecord, ownRecords, ownRecordXml, registryIdentifier } from './own-records.js';

/** The location that tells the records that we wrote from those that the operator published. */
export const GENERATED = 'spica init';

/** What an adoption brings in the same transaction. */
export interface Inheritance {
  /** The ivoids of its live records. */
  readonly supplied: ReadonlySet<string>;
  /** When the registry's record was created. */
  readonly created: string | undefined;
}

/** Only an authority's manager may publish under it, so under a shared one our records stay out of ivo_managed. */
function provenanceOf(identifier: string, identity: Identity): Provenance {
  return { origin: isShared(identity, authorityOf(identifier)) ? 'import' : 'published', location: GENERATED };
}

/** The record's XML, with its dates as they were unless something else has changed. Undefined if it is another's. */
async function currentXml(
  { db }: Transaction,
  record: OwnRecord,
  identity: Identity,
  created: string | undefined,
): Promise<string | undefined> {
  const now = isoSecond(new Date());
  const held = await readRecord(db, record.identifier);
  const isOurs = held?.location === GENERATED;
  if (isShared(identity, authorityOf(record.identifier))) {
    // The manager may register us under these very identifiers.
    if (held !== undefined && !isOurs && held.origin !== 'import') return undefined;
  } else if (record.replaceable && held?.origin === 'published' && held.xml !== null && !isOurs) return undefined;
  if (!isOurs || held.xml === null) return ownRecordXml(record, identity, { created: created ?? now, updated: now });
  const { root } = parseRecord(held.xml);
  const dates = { created: attribute(root, 'created') ?? now, updated: attribute(root, 'updated') ?? now };
  const asItWas = ownRecordXml(record, identity, dates);
  return parseRecord(asItWas).xml === held.xml ? asItWas : ownRecordXml(record, identity, { ...dates, updated: now });
}

/** The records of an identity, and the deletions of those that only the `former` one had. */
export async function generatedItems(
  transaction: Transaction,
  identity: Identity,
  former: Identity | undefined,
  inheritance?: Inheritance,
): Promise<IngestItem[]> {
  const isSupplied = (identifier: string): boolean => inheritance?.supplied.has(identifier.toLowerCase()) === true;
  const records = ownRecords(identity, await isFullRegistry(transaction, identity));
  const items: IngestItem[] = [];
  for (const record of records) {
    const { identifier } = record;
    if (record.replaceable && isSupplied(identifier)) continue;
    const created = identifier === registryIdentifier(identity) ? inheritance?.created : undefined;
    const xml = await currentXml(transaction, record, identity, created);
    if (xml === undefined) continue;
    items.push({ entry: { kind: 'record', record: parseRecord(xml) }, provenance: provenanceOf(identifier, identity) });
  }
  const kept = new Set(records.map(({ identifier }) => identifier.toLowerCase()));
  for (const { identifier } of former === undefined ? [] : ownRecords(former, false)) {
    if (kept.has(identifier.toLowerCase()) || isSupplied(identifier)) continue;
    if ((await readRecord(transaction.db, identifier))?.location !== GENERATED) continue;
    items.push({ entry: { kind: 'deletion', identifier }, provenance: provenanceOf(identifier, identity) });
  }
  return items;
}

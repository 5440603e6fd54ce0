import type { Database, Transaction } from '../db/database.js';
import { managingSource } from '../harvester/authorities/authorities.js';
import { formatDatestamp } from '../oai/provider/datestamp.js';
import type { RepositoryDescription } from '../oai/provider/repository.js';
import { refreshReports } from '../store/findings/refresh-reports.js';
import { type Identity, readIdentity, saveIdentity } from '../store/identity.js';
import { ingest, type IngestResult } from '../store/ingest/ingest.js';
import { type PreparedEntry, prepareEntry } from '../store/ingest/ingestion.js';
import { readRecord } from '../store/records/records.js';
import { loadVocabularies } from '../store/vocabularies/stored.js';
import { parseRecord } from '../voresource/read-record.js';
import { attribute } from '../xml/tree.js';
import { PublishError } from './errors.js';
import { isFullRegistry } from './full-registry.js';
import { type OwnRecord, ownRecords, ownRecordXml, registryIdentifier, registryRecord } from './own-records.js';

/** Tells the records that we wrote from those that the operator published. */
const GENERATED = { origin: 'published', location: 'spica init' } as const;

const PLACEHOLDER: Identity = {
  title: 'Unnamed Spica registry (run "spica init" to name it)',
  email: 'nobody@placeholder.invalid',
  baseUrl: 'http://placeholder.invalid',
  organisation: undefined,
  fullRegistry: false,
  authorities: ['placeholder.invalid'],
};
const PLACEHOLDER_DATES = { created: '2000-01-01T00:00:00Z', updated: '2000-01-01T00:00:00Z' };

export async function describeRepository(database: Database): Promise<RepositoryDescription> {
  const identity = await readIdentity(database);
  const registryXml =
    identity === undefined
      ? parseRecord(ownRecordXml(registryRecord(PLACEHOLDER, false), PLACEHOLDER, PLACEHOLDER_DATES)).xml
      : (await readRecord(database.db, registryIdentifier(identity)))?.xml;
  const { title, email } = identity ?? PLACEHOLDER;
  return { name: title, adminEmail: email, registryXml: registryXml ?? undefined };
}

export async function requireIdentity(database: Database): Promise<Identity> {
  const identity = await readIdentity(database);
  if (identity !== undefined) return identity;
  throw new PublishError('This registry has no authority to publish under yet. Run "spica init" first.');
}

/** The record's XML, with its dates as they were unless something else has changed. Undefined if it is the operator's. */
async function currentXml(database: Database, record: OwnRecord, identity: Identity): Promise<string | undefined> {
  const now = formatDatestamp(new Date());
  const held = await readRecord(database.db, record.identifier);
  if (held?.origin !== 'published' || held.xml === null)
    return ownRecordXml(record, identity, { created: now, updated: now });
  if (record.replaceable && held.location !== GENERATED.location) return undefined;
  const { root } = parseRecord(held.xml);
  const dates = { created: attribute(root, 'created') ?? now, updated: attribute(root, 'updated') ?? now };
  const asItWas = ownRecordXml(record, identity, dates);
  return parseRecord(asItWas).xml === held.xml ? asItWas : ownRecordXml(record, identity, { ...dates, updated: now });
}

async function writeOwnRecords(
  database: Database,
  identity: Identity,
  beforeCommit: (transaction: Transaction) => Promise<void>,
): Promise<IngestResult[]> {
  const vocabularies = await loadVocabularies(database.db);
  const entries: PreparedEntry[] = [];
  for (const record of ownRecords(identity, await isFullRegistry(database, identity))) {
    const xml = await currentXml(database, record, identity);
    if (xml === undefined) continue;
    entries.push(
      prepareEntry({ entry: { kind: 'record', record: parseRecord(xml) }, provenance: GENERATED }, vocabularies),
    );
  }
  const results = await ingest(database, entries, { beforeCommit });
  await refreshReports(database);
  return results;
}

/** Stores the identity together with the records that follow from it. */
export function adoptIdentity(database: Database, identity: Identity): Promise<IngestResult[]> {
  return writeOwnRecords(database, identity, async (transaction) => {
    const ours = new Set((await readIdentity(transaction))?.authorities);
    for (const authority of identity.authorities.filter((name) => !ours.has(name))) {
      const manager = await managingSource(transaction, authority);
      if (manager === undefined) continue;
      throw new PublishError(
        `The authority ${authority} is managed by the registry at ${manager.url}. Choose another.`,
      );
    }
    await saveIdentity(transaction, identity);
  });
}

/** Our records describe this version's tables and functions, and say whether we harvest the whole VO. */
export async function refreshOwnRecords(database: Database): Promise<void> {
  const identity = await readIdentity(database);
  if (identity === undefined) return;
  await writeOwnRecords(database, identity, async (transaction) => {
    if (JSON.stringify(await readIdentity(transaction)) === JSON.stringify(identity)) return;
    throw new PublishError('The identity changed while its records were being refreshed.');
  });
}

import { isDeepStrictEqual } from 'node:util';
import { DAY_MS } from '../base/time.js';
import type { Database, Transaction } from '../db/database.js';
import { managingSource } from '../harvester/authorities/authorities.js';
import { listSources } from '../harvester/sources/sources.js';
import type { RepositoryDescription } from '../oai/provider/repository.js';
import { type Identity, isShared, managedAuthorities, readIdentity, saveIdentity } from '../store/identity.js';
import { ingestInTurn, type IngestResult } from '../store/ingest/ingest.js';
import { type PreparedEntry, prepareEntry } from '../store/ingest/ingestion.js';
import { stampRecords } from '../store/records/datestamps.js';
import { readRecord } from '../store/records/records.js';
import { loadVocabularies } from '../store/vocabularies/stored.js';
import { parseRecord } from '../voresource/read-record.js';
import { PublishError } from './errors.js';
import { isFullRegistry } from './full-registry.js';
import { GENERATED, generatedItems, type Inheritance } from './generated.js';
import { freeIdentifier, ownRecordXml, registryIdentifier, registryRecord } from './own-records.js';
import { commitOrRehearse } from './rehearsal.js';

/** How long after an adoption harvesters may still be visiting the old endpoint. */
const MOVING_DAYS = 30;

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
  const identity = (await readIdentity(database)) ?? PLACEHOLDER;
  const held = await readRecord(database.db, registryIdentifier(identity));
  // Under a shared authority, the stored record may be its manager's.
  const stored = held?.location === GENERATED ? held.xml : null;
  const unstored = async (): Promise<string> => {
    const record = registryRecord(identity, await isFullRegistry(database, identity));
    return parseRecord(ownRecordXml(record, identity, PLACEHOLDER_DATES)).xml;
  };
  return { name: identity.title, adminEmail: identity.email, registryXml: stored ?? (await unstored()) };
}

export async function requireIdentity(database: Database): Promise<Identity> {
  const identity = await readIdentity(database);
  if (identity !== undefined) return identity;
  throw new PublishError('This registry has no authority to publish under yet. Run "spica init" first.');
}

/** Stores an identity together with the records that follow from it, as the last step of a writer's turn. */
export async function writeIdentity(
  transaction: Transaction,
  identity: Identity,
  adopted?: Inheritance & { readonly entries: readonly PreparedEntry[] },
): Promise<IngestResult[]> {
  const vocabularies = await loadVocabularies(transaction.db);
  const former = await readIdentity(transaction);
  const items = await generatedItems(transaction, identity, former, adopted);
  if (!isDeepStrictEqual(identity, former)) await saveIdentity(transaction, identity);
  const entries = [...(adopted?.entries ?? []), ...items.map((item) => prepareEntry(item, vocabularies))];
  // Harvesters go on from a time by the old registry's clock, which may be ahead of ours.
  return ingestInTurn(transaction, entries, { notBefore: adopted && identity.adoptedAt });
}

/** The identity with these authorities left to their manager, and with identifiers that the manager does not use. */
export async function guestIdentity(
  transaction: Transaction,
  identity: Identity,
  authorities: readonly string[],
): Promise<Identity> {
  const [home] = identity.authorities;
  const guest = { ...identity, shared: [...new Set([...(identity.shared ?? []), ...authorities])] };
  if (isShared(identity, home) || !isShared(guest, home)) return guest;
  const theirs = transaction.db.selectFrom('spica.record').select('ivoid').where('origin', 'in', ['harvest', 'mirror']);
  const records = await theirs.where('authority', '=', home.toLowerCase()).execute();
  const taken = new Set([...records, ...(await listSources(transaction))].map(({ ivoid }) => ivoid));
  const free = (key: string): string => freeIdentifier(home, key, (identifier) => taken.has(identifier.toLowerCase()));
  return { ...guest, identifiers: { registry: free('registry'), service: free('regtap') }, adoptedAt: undefined };
}

/**
 * Stores the identity that the operator gave. If a source manages its first authority, we run beside that source,
 * and share those of our authorities that it manages. Any other source's authority is refused.
 */
export function adoptIdentity(database: Database, identity: Identity): Promise<IngestResult[]> {
  return commitOrRehearse(database, false, async (transaction) => {
    const former = await readIdentity(transaction);
    const ours = new Set(former && managedAuthorities(former));
    const host = await managingSource(transaction, identity.authorities[0]);
    const shared: string[] = [];
    for (const authority of managedAuthorities(identity).filter((name) => !ours.has(name))) {
      const manager = await managingSource(transaction, authority);
      if (manager === undefined) continue;
      if (manager.id !== host?.id && (former === undefined || !isShared(former, authority))) {
        throw new PublishError(
          `The authority ${authority} is managed by the registry at ${manager.url}. Choose another.`,
        );
      }
      shared.push(authority.toLowerCase());
    }
    const guest = await guestIdentity(transaction, identity, shared);
    return writeIdentity(transaction, { ...guest, identifiers: former?.identifiers ?? guest.identifiers });
  });
}

/** Our records describe this version's tables and functions, and say whether we harvest the whole VO. */
export async function refreshOwnRecords(database: Database): Promise<void> {
  if ((await readIdentity(database)) === undefined) return;
  await commitOrRehearse(database, false, async (transaction) => {
    const identity = await readIdentity(transaction);
    if (identity === undefined) return;
    const results = await writeIdentity(transaction, identity);
    const { adoptedAt } = identity;
    if (adoptedAt === undefined || Date.now() - adoptedAt.getTime() > MOVING_DAYS * DAY_MS) return;
    // The old endpoint lacks these, so a harvester that went there after the adoption would never ask for them.
    const ivoids = results.flatMap(({ entry }) => (entry.kind === 'change' ? entry.ivoid : []));
    await stampRecords(transaction, ivoids, adoptedAt);
  });
}

import { sql } from 'kysely';
import { copyIn } from '../../db/copy.js';
import type { Database, Transaction } from '../../db/database.js';
import { anyOf, rowsLike } from '../../db/expressions.js';
import type { RecordTable } from '../../db/schema/records.js';
import { type DerivedRows, replaceRows } from '../derived/rows.js';
import { stampRecords } from '../records/datestamps.js';
import { inWritersTurn } from '../write-lock.js';
import type { Outcome, PreparedChange, PreparedEntry, PreparedUnusable } from './ingestion.js';
import { clearSetAside, setAside } from './set-aside.js';
import { encodeVersions, type NewVersion } from './versions.js';
import { ivoidOf, keepForRelease, withheldAmong } from './withheld.js';

/** What we hold under an identifier. */
export type HeldRecord = Omit<RecordTable, 'datestamp'>;

/** Returns why a change must not be applied, or undefined to apply it. */
export type Admission = (change: PreparedChange, held: HeldRecord | undefined) => string | undefined;

export interface IngestOptions {
  /** Called in the transaction, when no other writer is at work, so what it reads stays true until the commit. */
  readonly admit?: (transaction: Transaction, changes: readonly PreparedChange[]) => Promise<Admission>;
  /** For what must be committed together with the records, such as a harvest's checkpoint. */
  readonly beforeCommit?: (transaction: Transaction, results: readonly IngestResult[]) => Promise<void>;
  /** The earliest datestamp that the changes may get. */
  readonly notBefore?: Date | undefined;
}

export interface IngestResult {
  readonly entry: PreparedEntry;
  readonly outcome: Outcome;
  /** Why the entry was refused or set aside. */
  readonly reason?: string;
}

/** The one way in for harvested, imported and published records: all of them in one transaction, or none. */
export function ingest(
  database: Database,
  entries: readonly PreparedEntry[],
  options: IngestOptions = {},
): Promise<IngestResult[]> {
  return inWritersTurn(database, (transaction) => ingestInTurn(transaction, entries, options));
}

/** For a caller that holds the write lock. It should commit right after this, since readers of /oai wait for that. */
export async function ingestInTurn(
  transaction: Transaction,
  entries: readonly PreparedEntry[],
  options: IngestOptions = {},
): Promise<IngestResult[]> {
  const changes = entries.filter((entry) => entry.kind === 'change');
  const held = await heldRecords(transaction, changes);
  const withheld = await withheldAmong(transaction, entries);
  const plan = new WritePlan(held, withheld, await options.admit?.(transaction, changes));
  const results = entries.map((entry) => plan.decide(entry));

  await copyIn(transaction.client, [encodeVersions(plan.versions)]);
  await upsertRecords(transaction, [...plan.records.values()]);
  await replaceRows(transaction, plan.rows, [...plan.stale]);
  await clearSetAside(transaction, [...plan.accepted]);
  for (const entry of [...plan.unusable.values()].flat()) await setAside(transaction, entry);
  for (const change of plan.keptBack) await keepForRelease(transaction, change);
  await options.beforeCommit?.(transaction, results);
  await stampRecords(transaction, [...plan.stamped], options.notBefore);
  return results;
}

/** Works out, entry by entry, what a batch has to write. */
class WritePlan {
  readonly versions: NewVersion[] = [];
  readonly records = new Map<string, HeldRecord>();
  readonly rows = new Map<string, DerivedRows>();
  readonly stale = new Set<string>();
  readonly stamped = new Set<string>();
  readonly accepted = new Set<string>();
  readonly keptBack: PreparedChange[] = [];
  /** By identifier, so that a later entry of the batch can supersede them. */
  readonly unusable = new Map<string | undefined, PreparedUnusable[]>();

  constructor(
    private readonly held: ReadonlyMap<string, HeldRecord>,
    private readonly withheld: ReadonlySet<string>,
    private readonly admission: Admission | undefined,
  ) {}

  decide(entry: PreparedEntry): IngestResult {
    const isWithheld = this.withheld.has(ivoidOf(entry) ?? '');
    if (entry.kind === 'unusable') return isWithheld ? this.keepOut(entry) : this.putAside(entry);
    const held = this.records.get(entry.ivoid) ?? this.held.get(entry.ivoid);
    const isSame = held?.status === entry.status && (entry.status === 'deleted' || held.digest === entry.digest);
    const reason = this.admission?.(entry, held) ?? protectOwnRecord(entry, held);
    if (reason !== undefined) return { entry, outcome: 'refused', reason };
    if (isWithheld) return this.keepOut(entry);

    this.accepted.add(entry.ivoid);
    this.unusable.delete(entry.ivoid);
    const joinsOurSet = entry.provenance.origin === 'published' && held?.origin !== 'published';
    if (isSame && !joinsOurSet) {
      this.noteSource(entry, held);
      return { entry, outcome: 'unchanged' };
    }
    this.addVersion(entry, held);
    if (entry.status === 'deleted') return { entry, outcome: 'deleted' };
    return { entry, outcome: held === undefined || held.status === 'deleted' ? 'new' : 'changed' };
  }

  /** A source does nothing wrong by sending a withheld record. Whoever brings one by hand is told. */
  private keepOut(entry: PreparedEntry): IngestResult {
    if (entry.provenance.sourceId === undefined) {
      return { entry, outcome: 'refused', reason: 'It is withheld; "spica withhold --release" ends that.' };
    }
    if (entry.kind === 'change') this.keptBack.push(entry);
    return { entry, outcome: 'unchanged' };
  }

  private putAside(entry: PreparedUnusable): IngestResult {
    const ivoid = entry.entry.identifier?.toLowerCase();
    if (this.unusable.get(ivoid)?.push(entry) === undefined) this.unusable.set(ivoid, [entry]);
    return { entry, outcome: 'setAside', reason: entry.entry.reason };
  }

  /** The same content from elsewhere, or in another spelling, changes our books but is no new version. */
  private noteSource(change: PreparedChange, held: HeldRecord): void {
    const { origin, sourceId = null } = change.provenance;
    if (origin === 'import') return;
    if (held.origin === origin && held.source_id === sourceId && held.raw_digest === change.rawDigest) return;
    this.records.set(held.ivoid, { ...held, origin, source_id: sourceId, raw_digest: change.rawDigest });
  }

  private addVersion(change: PreparedChange, held: HeldRecord | undefined): void {
    const { ivoid, authority, status, digest, xml } = change;
    const { origin, sourceId = null } = change.provenance;
    const version = (held?.version ?? 0) + 1;
    // A bare deletion keeps the spelling under which harvesters know the record.
    const identifier = digest === null ? (held?.identifier ?? change.identifier) : change.identifier;
    this.versions.push({ change, version });
    this.records.set(ivoid, {
      ivoid,
      identifier,
      authority,
      status,
      origin,
      version,
      digest,
      size: xml?.length ?? 0,
      source_id: sourceId,
      raw_digest: change.rawDigest,
    });
    this.rows.set(ivoid, change.rows);
    this.stamped.add(ivoid);
    if (this.held.get(ivoid)?.status === 'active') this.stale.add(ivoid);
  }
}

function protectOwnRecord(change: PreparedChange, held: HeldRecord | undefined): string | undefined {
  if (held?.origin !== 'published' || change.provenance.origin === 'published') return undefined;
  // Admission has found that the authority is not ours, as with a stray record of an adopted registry.
  if (held.status === 'deleted' && change.provenance.origin === 'harvest') return undefined;
  return 'This is one of our own records; only "spica publish" changes it.';
}

async function heldRecords({ db }: Transaction, changes: readonly PreparedChange[]): Promise<Map<string, HeldRecord>> {
  const ivoids = changes.map((change) => change.ivoid);
  const rows = await db.selectFrom('spica.record').selectAll().where('ivoid', '=', anyOf(ivoids)).execute();
  return new Map(rows.map((row) => [row.ivoid, row]));
}

const CHANGING = ['identifier', 'status', 'origin', 'source_id', 'version', 'digest', 'raw_digest', 'size'] as const;

async function upsertRecords({ db }: Transaction, records: readonly HeldRecord[]): Promise<void> {
  if (records.length === 0) return;
  const columns = ['ivoid', 'authority', ...CHANGING] as const;
  await db
    .insertInto('spica.record')
    .columns([...columns, 'datestamp'])
    .expression(db.selectFrom(rowsLike('spica.record', records)).select([...columns, sql`now()`.as('datestamp')]))
    .onConflict((conflict) =>
      conflict
        .column('ivoid')
        .doUpdateSet((row) => Object.fromEntries(CHANGING.map((name) => [name, row.ref(`excluded.${name}`)]))),
    )
    .execute();
}

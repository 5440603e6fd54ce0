/** Every place where a record's content lives, apart from the rows that follow from its current version. */
import { sql } from 'kysely';
import type { Transaction } from '../../db/database.js';
import { rowCount } from '../../db/expressions.js';
import type { Db } from '../../db/schema/index.js';
import type { WithheldCopy } from '../../db/schema/records.js';
import type { Provenance } from '../ingest/ingestion.js';
import { tablesLiving } from '../lives.js';
import { readRecord } from './records.js';

/** The location of the deletion that stands for a withheld record. */
const WITHHELD = 'spica withhold';

export interface Withheld {
  readonly ivoid: string;
  readonly since: Date;
  readonly isPurged: boolean;
}

export function listWithheld(db: Db): Promise<Withheld[]> {
  return db.selectFrom('spica.withheld').select(['ivoid', 'since', 'is_purged as isPurged']).orderBy('ivoid').execute();
}

export async function isWithheld(db: Db, ivoid: string): Promise<boolean> {
  return (await db.selectFrom('spica.withheld').select('ivoid').where('ivoid', '=', ivoid).execute()).length > 0;
}

/** The tables are looked up, so that none is forgotten. Headers hold no content, and harvests compare by them. */
async function forgetObservations({ client }: Transaction, ivoid: string): Promise<void> {
  // Raw, since the typed schema knows neither the catalogue nor a table that is named at run time.
  const { rows } = await client.query<{ name: string }>(
    `SELECT name FROM unnest($1::text[]) AS name JOIN pg_attribute ON attrelid = name::regclass
     WHERE attname = 'ivoid' AND name <> 'spica.source_header'`,
    [tablesLiving('observed').toReversed()],
  );
  for (const { name } of rows) await client.query(`DELETE FROM ${name} WHERE ivoid = $1`, [ivoid]);
}

/** A broken copy goes by its header's identifier, or by none. */
async function forgetBrokenCopies({ db }: Transaction, ivoid: string): Promise<void> {
  const headers = db.selectFrom('spica.record_version').select(sql<string>`lower(header_identifier)`.as('ivoid'));
  const namesIt = sql<boolean>`ivoid IS NULL AND strpos(lower(encode(bytes, 'escape')), ${`>${ivoid}<`}) > 0`;
  await db
    .deleteFrom('spica.set_aside')
    .where((row) => row.or([row('ivoid', '=', ivoid), row('ivoid', 'in', headers.where('ivoid', '=', ivoid)), namesIt]))
    .execute();
}

/** A warning about a broken copy may quote from it. */
async function forgetWarnings({ db }: Transaction, ivoid: string): Promise<void> {
  const runs = db.selectFrom('spica.harvest_run').select(['id', 'warnings']);
  const quoted = JSON.stringify(ivoid).slice(1, -1);
  for (const { id, warnings } of await runs
    .where(sql<boolean>`strpos(lower(warnings::text), ${quoted}) > 0`)
    .execute()) {
    const cleaned = warnings.map((warning) => ({
      ...warning,
      messages: warning.messages.filter((message) => !message.toLowerCase().includes(`${ivoid}: `)),
    }));
    await db
      .updateTable('spica.harvest_run')
      .set({ warnings: JSON.stringify(cleaned) })
      .where('id', '=', id)
      .execute();
  }
}

/** Has `storeDeletion` make the record a deletion, and moves its versions out of everyone's reach. */
export async function hideRecord(
  transaction: Transaction,
  ivoid: string,
  storeDeletion: (provenance: Provenance) => Promise<void>,
): Promise<void> {
  const { db } = transaction;
  const current = await readRecord(db, ivoid);
  const held = await db.selectFrom('spica.record').selectAll().where('ivoid', '=', ivoid).executeTakeFirst();
  await forgetBrokenCopies(transaction, ivoid);
  await forgetWarnings(transaction, ivoid);
  let latest: WithheldCopy | undefined;
  if (held !== undefined && current !== undefined && current.xml !== null && held.status !== 'deleted') {
    const { xml, location, headerIdentifier } = current;
    const from = { origin: held.origin, sourceId: held.source_id ?? undefined };
    latest = { ...from, location, xml, repairs: [...current.repairs], headerIdentifier };
    await storeDeletion({ ...from, location: WITHHELD });
  }
  await db
    .insertInto('spica.withheld')
    .values({ ivoid, is_purged: false, latest: latest === undefined ? null : JSON.stringify(latest) })
    .execute();
  // Even a deletion may have come with a record.
  await db
    .with('moved', (within) =>
      within
        .deleteFrom('spica.record_version')
        .where('ivoid', '=', ivoid)
        .returning(['ivoid', 'version', sql`to_jsonb(record_version)`.as('stored')]),
    )
    .insertInto('spica.withheld_version')
    .columns(['ivoid', 'version', 'stored'])
    .expression((within) => within.selectFrom('moved').selectAll())
    .execute();
  await db
    .insertInto('spica.record_version')
    .columns(['ivoid', 'version', 'status', 'origin', 'repairs', 'location'])
    .expression(
      db
        .selectFrom('spica.record')
        .select(['ivoid', 'version', 'status', 'origin', sql.val('[]').as('repairs'), sql.val(WITHHELD).as('location')])
        .where('ivoid', '=', ivoid),
    )
    .execute();
  await forgetObservations(transaction, ivoid);
}

/** Erases all that is kept of a hidden record but its identifier. */
export async function purgeRecord(transaction: Transaction, ivoid: string): Promise<void> {
  const { db } = transaction;
  await db.deleteFrom('spica.withheld_version').where('ivoid', '=', ivoid).execute();
  await db.updateTable('spica.withheld').set({ is_purged: true, latest: null }).where('ivoid', '=', ivoid).execute();
  await forgetObservations(transaction, ivoid);
}

/** Ends the withholding and puts the history back. Returns the copy to store again; undefined if it is not withheld. */
export async function uncoverRecord(
  { db, client }: Transaction,
  ivoid: string,
): Promise<WithheldCopy | null | undefined> {
  const hidden = db.selectFrom('spica.withheld_version').select('version').where('ivoid', '=', ivoid);
  await db.deleteFrom('spica.record_version').where('ivoid', '=', ivoid).where('version', 'in', hidden).execute();
  // Raw, since it unpacks rows with whatever columns the table has.
  await client.query(
    `WITH moved AS (DELETE FROM spica.withheld_version WHERE ivoid = $1 RETURNING stored)
     INSERT INTO spica.record_version SELECT v.* FROM moved, jsonb_populate_record(NULL::spica.record_version, stored) AS v`,
    [ivoid],
  );
  return (await db.deleteFrom('spica.withheld').where('ivoid', '=', ivoid).returning('latest').executeTakeFirst())
    ?.latest;
}

/** The results of TAP jobs are packed files, which may hold any record until their jobs end. */
export function keptJobResults(db: Db): Promise<{ count: number; until: Date | null }> {
  return db
    .selectFrom('spica.job')
    .select((job) => [rowCount.as('count'), job.fn.max<Date | null>('destruction').as('until')])
    .where('phase', 'in', ['EXECUTING', 'COMPLETED'])
    .executeTakeFirstOrThrow();
}

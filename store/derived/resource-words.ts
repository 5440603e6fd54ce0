/**
 * The stems of all texts of a resource and its tables, under a number for the resource. The search finds a word here
 * once for each resource, where RegTAP's tables have it once for each column.
 */
import type { Database, Transaction } from '../../db/database.js';
import { inWritersTurn } from '../write-lock.js';

/** Stemming takes a millisecond for each resource, so a larger batch leaves it for later. */
const FEW_RESOURCES = 200;
const FILL_RESOURCES = 500;

/** The texts in which search/query/terms.ts looks for a word. */
const stemsOf = (ivoid: string): string => `ARRAY(
  SELECT DISTINCT unnest(tsvector_to_array(words)) COLLATE "C" FROM (
    SELECT unnest(ARRAY[res_title_words, res_description_words, creator_seq_words]) FROM rr.resource WHERE ivoid = ${ivoid}
    UNION ALL SELECT spica.words(res_subject) FROM rr.res_subject WHERE ivoid = ${ivoid}
    UNION ALL SELECT unnest(ARRAY[spica.words(table_title), table_description_words]) FROM rr.res_table WHERE ivoid = ${ivoid}
    UNION ALL SELECT spica.words(name) FROM rr.table_column WHERE ivoid = ${ivoid}
    UNION ALL SELECT spica.words(column_description) FROM rr.table_column WHERE ivoid = ${ivoid}
  ) AS texts (words))`;

/** SQL for whether some resources lack their stems. The order makes it read the index of those. */
export const WORDS_ARE_PENDING =
  '(SELECT number FROM spica.resource_words WHERE stems IS NULL ORDER BY number LIMIT 1) IS NOT NULL';

/** A resource keeps its number. The caller holds the write lock, and has written the rows. */
export async function updateResourceWords(
  { client }: Transaction,
  active: readonly string[],
  stale: readonly string[],
): Promise<void> {
  const kept = new Set(active);
  const gone = stale.filter((ivoid) => !kept.has(ivoid));
  if (gone.length > 0) await client.query('DELETE FROM spica.resource_words WHERE ivoid = ANY($1)', [gone]);
  if (active.length === 0) return;
  const stems = (ivoid: string): string => `CASE WHEN $2 AND NOT ${WORDS_ARE_PENDING} THEN ${stemsOf(ivoid)} END`;
  // ON CONFLICT would use up a number for each resource that has one.
  await client.query(
    `WITH known AS (UPDATE spica.resource_words AS w SET stems = ${stems('w.ivoid')} WHERE ivoid = ANY($1) RETURNING ivoid)
     INSERT INTO spica.resource_words (ivoid, stems)
     SELECT ivoid, ${stems('fresh.ivoid')}
     FROM (SELECT unnest($1::text[]) COLLATE "C" EXCEPT SELECT ivoid FROM known) AS fresh (ivoid)`,
    [active, active.length <= FEW_RESOURCES],
  );
}

export async function areWordsPending({ pool }: Database): Promise<boolean> {
  return (await pool.query(`SELECT WHERE ${WORDS_ARE_PENDING}`)).rowCount === 1;
}

/** Stems some of the resources that were left for later. */
export async function fillResourceWords(database: Database): Promise<void> {
  await inWritersTurn(database, ({ client }) =>
    client.query(
      `UPDATE spica.resource_words AS w SET stems = ${stemsOf('w.ivoid')} WHERE ivoid = ANY(ARRAY(
         SELECT ivoid FROM spica.resource_words WHERE stems IS NULL ORDER BY number LIMIT ${FILL_RESOURCES}))`,
    ),
  );
  if (await areWordsPending(database)) return;
  await database.pool.query("SELECT gin_clean_pending_list('spica.resource_words_stems')");
  await database.pool.query('VACUUM (ANALYZE, SKIP_LOCKED, TRUNCATE false) spica.resource_words');
}

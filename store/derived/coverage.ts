/** The coverage that is not the records' own: whether there is any, and the footprints that beat STC profiles. */
import type { Database, Transaction } from '../../db/database.js';
import type { Db } from '../../db/schema/index.js';
import { indexCells } from '../../sky/cell-index.js';
import type { Moc } from '../../sky/moc.js';
import { mocToMultirange } from '../../sky/moc-multirange.js';
import { packMoc } from '../../sky/packed-moc.js';
import { formatSketch, sketchOf } from '../../sky/sketch.js';
import { AXES } from '../../voresource/coverage.js';
import { inWritersTurn } from '../write-lock.js';
import { restateCoverage } from './filter-values.js';
import { markBehind } from './stamps.js';

const DROP_DERIVED = `
  WITH gone AS (DELETE FROM monitor.coverage_origin WHERE ivoid = ANY($1) AND origin <> 'record' RETURNING ivoid, axis),
  ${AXES.map(
    (axis) => `${axis} AS (DELETE FROM rr.stc_${axis} WHERE ivoid IN (SELECT ivoid FROM gone WHERE axis = '${axis}'))`,
  ).join(',\n  ')}
  SELECT DISTINCT ivoid, 'dropped' AS mark FROM gone`;

// Scalar subqueries keep to the indexes, also during a first load, which has no statistics.
const LAY_FOOTPRINTS = `
  WITH laid AS (
    SELECT ivoid, coverage, coverage_cells, coverage_sketch FROM spica.footprint AS f
    WHERE ivoid = ANY($1)
      AND (SELECT origin FROM monitor.coverage_origin WHERE ivoid = f.ivoid AND axis = 'spatial') IS DISTINCT FROM 'record'
      AND (SELECT bool_or(detail_xpath = '/coverage/footprint' AND detail_value = f.url) FROM rr.res_detail WHERE ivoid = f.ivoid)
  ),
  beaten AS (DELETE FROM rr.stc_spatial WHERE ivoid = ANY(ARRAY(SELECT ivoid FROM laid))),
  added AS (INSERT INTO rr.stc_spatial (ivoid, coverage, coverage_cells, coverage_sketch) SELECT * FROM laid),
  named AS (
    INSERT INTO monitor.coverage_origin (ivoid, axis, origin) SELECT ivoid, 'spatial', 'footprint' FROM laid
    ON CONFLICT (ivoid, axis) DO UPDATE SET origin = excluded.origin
  )
  SELECT ivoid, encode(sha256(multirange_send(coverage)), 'hex') AS mark FROM laid`;

async function derivesCoverage(db: Db): Promise<boolean> {
  const query = db.selectFrom('spica.setting').select('value').where('name', '=', 'derived-coverage');
  return (await query.executeTakeFirst())?.value !== 'off';
}

/**
 * Follows the mapping's rows of these records. The mapping runs before a writer has its turn, so it could not know
 * the footprints and the setting that hold when its rows are written. Returns a mark for each record whose rows it
 * has altered, which differs if the alteration does.
 */
export async function settleCoverage(
  transaction: Transaction,
  ivoids: readonly string[],
): Promise<Map<string, string>> {
  const statement = (await derivesCoverage(transaction.db)) ? LAY_FOOTPRINTS : DROP_DERIVED;
  const { rows } = await transaction.client.query<{ ivoid: string; mark: string }>(statement, [ivoids]);
  const marks = new Map(rows.map(({ ivoid, mark }) => [ivoid, mark]));
  if (marks.size > 0) await restateCoverage(transaction, [...marks.keys()]);
  return marks;
}

/** Returns whether that is a change. The rows follow with the next catching up. */
export async function setDerivedCoverage(database: Database, isOn: boolean): Promise<boolean> {
  if ((await derivesCoverage(database.db)) === isOn) return false;
  const value = isOn ? 'on' : 'off';
  await inWritersTurn(database, async (transaction) => {
    await transaction.db
      .insertInto('spica.setting')
      .values({ name: 'derived-coverage', value })
      .onConflict((conflict) => conflict.column('name').doUpdateSet({ value }))
      .execute();
    await markBehind(transaction);
  });
  return true;
}

export interface Footprint {
  readonly ivoid: string;
  /** As the record spells it. The footprint counts for as long as the record names this URL and has no `spatial`. */
  readonly url: string;
  readonly moc: Moc;
  readonly fetchedAt: Date;
}

/** Keeps what was fetched. The rows follow with the next catching up. */
export async function saveFootprint(database: Database, { ivoid, url, moc, fetchedAt }: Footprint): Promise<void> {
  const packed = packMoc(moc);
  const row = {
    url,
    coverage: mocToMultirange(moc),
    coverage_cells: indexCells(packed),
    coverage_sketch: formatSketch(sketchOf(packed, 'touched')),
    fetched_at: fetchedAt,
  };
  await inWritersTurn(database, async (transaction) => {
    await transaction.db
      .insertInto('spica.footprint')
      .values({ ivoid, ...row })
      .onConflict((conflict) => conflict.column('ivoid').doUpdateSet(row))
      .execute();
    await markBehind(transaction, [ivoid]);
  });
}

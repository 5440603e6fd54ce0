import { copyIn } from '../../db/copy.js';
import type { Transaction } from '../../db/database.js';
import { runRecordRules } from '../../lint/lint-record.js';
import { FACTS_TABLE, factsRow, REFERENCE_TABLE, referenceRows } from '../../lint/references.js';
import { qualifiedName } from '../../regtap/declaration.js';
import { mapProbes } from '../../regtap/mapping/probes.js';
import { mapRecord } from '../../regtap/rows.js';
import type { Vocabularies } from '../../vocab/vocabularies.js';
import type { ResourceRecord } from '../../voresource/record.js';
import { logRecords } from '../changes/write.js';
import { RECORD_TABLES } from '../lives.js';
import { settleCoverage } from './coverage.js';
import { FILTER_VALUES_TABLE, filterValuesRow } from './filter-values.js';
import { updateResourceWords } from './resource-words.js';
import { physicalColumns, rowEncoder } from './row-encoder.js';
import { stamp } from './stamps.js';
import { updateTapTable } from './tap-table.js';

const NAMED_TABLES = RECORD_TABLES.map((table) => ({ name: qualifiedName(table), table, encode: rowEncoder(table) }));

/** One record's rows in COPY's binary format, by qualified table name. This is far smaller than its tree. */
export type DerivedRows = ReadonlyMap<string, Buffer>;

/** `storedAt` is what lint takes for the present, so that deriving a record again gives the same findings. */
export function deriveRows(record: ResourceRecord, vocabularies: Vocabularies, storedAt: Date): DerivedRows {
  const encoded = new Map<string, Buffer>();
  if (record.status !== 'active') return encoded;
  const { ivoid } = record;
  const rows = mapRecord(record, vocabularies);
  for (const { path, line, value, message } of rows.problems) {
    rows.add('lint.problem', { ivoid, path, line, found_value: value, message });
  }
  const { findings } = runRecordRules(record, { vocabularies, lines: 'canonical', now: storedAt });
  // Spelt out, because a spread with further properties is much slower.
  for (const { rule, severity, path, line, value: found_value, message, hint, fix, count: occurrences } of findings) {
    rows.add('lint.finding', { ivoid, rule, severity, path, line, found_value, message, hint, fix, occurrences });
  }
  for (const row of referenceRows(record)) rows.add(qualifiedName(REFERENCE_TABLE), row);
  rows.add(qualifiedName(FACTS_TABLE), factsRow(record));
  rows.add(qualifiedName(FILTER_VALUES_TABLE), filterValuesRow(rows));
  mapProbes(rows, record.root);
  for (const { name, encode } of NAMED_TABLES) {
    const tableRows = rows.tables.get(name);
    if (tableRows !== undefined) encoded.set(name, encode(tableRows));
  }
  return encoded;
}

const DELETE_ROWS = `WITH ${RECORD_TABLES.map(
  (table, index) => `t${index} AS (DELETE FROM ${qualifiedName(table)} WHERE ivoid = ANY($1))`,
).join(', ')} SELECT`;

/** Writes the rows of these records, after removing the old rows of the `stale` ones. The caller holds the write lock. */
export async function replaceRows(
  transaction: Transaction,
  rows: ReadonlyMap<string, DerivedRows>,
  stale: readonly string[],
): Promise<void> {
  if (rows.size === 0) return;
  const { client } = transaction;
  if (stale.length > 0) await client.query(DELETE_ROWS, [stale]);
  const records = [...rows.values()];
  const tuplesOf = (name: string): Buffer[] =>
    records.map((derived) => derived.get(name)).filter((bytes) => bytes !== undefined);
  await copyIn(
    client,
    NAMED_TABLES.map(({ name, table }) => ({ table: name, columns: physicalColumns(table), tuples: tuplesOf(name) })),
  );
  const ivoids = [...rows.keys()];
  // The change log tells rows apart by their bytes.
  const logged = new Map(rows);
  for (const [ivoid, mark] of await settleCoverage(transaction, ivoids)) {
    logged.set(ivoid, new Map(rows.get(ivoid)).set('coverage', Buffer.from(mark)));
  }
  await updateTapTable(transaction, ivoids);
  const active = ivoids.filter((ivoid) => rows.get(ivoid)?.has('rr.resource'));
  await updateResourceWords(transaction, active, stale);
  await logRecords(transaction, logged);
  await stamp(transaction, ivoids);
  await client.query('INSERT INTO spica.lint_pending (ivoid) SELECT unnest($1::text[])', [ivoids]);
}

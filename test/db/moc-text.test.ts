import fc from 'fast-check';
import { expect, it } from 'vitest';
import { compileAdql } from '../../adql/compile.js';
import type { MemoryTable } from '../../adql/tables.js';
import { cellCount } from '../../sky/healpix.js';
import { mocFromCells, SKY_END } from '../../sky/moc.js';
import { sqlRows } from '../support/database.js';
import { useQueries } from '../adql/support.js';
import { formatFlatMoc, parseMoc } from '../../sky/moc-ascii.js';
import { mocToMultirange } from '../../sky/moc-multirange.js';

const { context, rows } = useQueries();

const upload = (...mocs: (string | null)[]): MemoryTable => ({
  schema: 'TAP_UPLOAD',
  name: 'u',
  columns: [
    { name: 'k', type: 'integer' },
    { name: 'm', type: 'moc' },
  ],
  rows: mocs.map((moc, index) => [index, moc === null ? null : mocToMultirange(parseMoc(moc))]),
});

it('reads the text that PostgreSQL does', async () => {
  const texts = fc.uniqueArray(fc.bigInt(0n, SKY_END)).map((bounds) => {
    bounds.sort((a, b) => (a < b ? -1 : 1));
    return `{${bounds.flatMap((end, index) => (index % 2 === 1 ? [`[${bounds[index - 1]},${end})`] : []))}}`;
  });
  const sample = ['{}', null, ...fc.sample(texts, { seed: 11, numRuns: 200 })];
  const answers = await sqlRows(context.database, 'SELECT unnest(spica.mocs_from_text($1::text[]))::text', [sample]);
  expect(answers).toEqual(sample.map((text) => [text]));
});

it('reads and writes the ASCII form at one order', async () => {
  const mocs = fc
    .integer({ min: 0, max: 29 })
    .chain((order) => fc.array(fc.bigInt(0n, cellCount(order) - 1n)).map((cells) => mocFromCells(order, cells)));
  const sample = [...['6/', '0/0-11', '0/11 29/0'].map(parseMoc), ...fc.sample(mocs, { seed: 11, numRuns: 200 })];
  const answers = await sqlRows(
    context.database,
    'SELECT moc::text, spica.moc_to_text(moc) FROM unnest(spica.mocs_from_text($1::text[])) AS moc',
    [sample.map(formatFlatMoc)],
  );
  expect(answers).toEqual(sample.map((moc) => [mocToMultirange(moc), formatFlatMoc(moc)]));
});

it('keeps the rows of a result, and their order', async () => {
  const tables = [upload('3/1 5', null, '6/')];
  expect(await rows('SELECT TOP 3 m, k, m FROM u ORDER BY -k', tables)).toEqual(['6/|2|6/', '∅|1|∅', '3/1 5|0|3/1 5']);
  expect(
    await rows("SELECT k, m FROM u WHERE k = 0 UNION SELECT 7, MOC('1/1') FROM u ORDER BY 1 DESC", tables),
  ).toEqual(['7|1/1', '0|3/1 5']);
});

it('leaves no conversion of a MOC to PostgreSQL', async () => {
  const query =
    "SELECT m, coverage FROM u, rr.stc_spatial WHERE 1 = INTERSECTS(coverage, MOC('3/1 5')) AND m <> MOC('1/1')";
  const { sql, parameters } = compileAdql(query, { tables: [upload('3/1')] });
  expect(sql).not.toMatch(/\$\d+::int8multirange/);
  const { fields } = await context.database.pool.query(sql, parameters);
  expect(fields.map(({ dataTypeID }) => dataTypeID)).toEqual([25, 25]);
});

it('refuses a text column with more cells than the database can read in its memory', async () => {
  const columns = [{ name: 'm', type: 'char' }] as const;
  const table = (text: string): MemoryTable => ({ schema: 'TAP_UPLOAD', name: 'u', columns, rows: [[text]] });
  expect(await rows('SELECT MOC(m) FROM u', [table('3/1 5')])).toEqual(['3/1 5']);
  await expect(rows('SELECT MOC(m) FROM u', [table(`0/${'1 '.repeat(1_000_001)}`)])).rejects.toThrow('a million cells');
});

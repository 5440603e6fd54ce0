import fc from 'fast-check';
import { expect, test } from 'vitest';
import { validTables } from '../../draft/tables.js';
import { lintRecord, parseRecord, recordToRows } from '../../index.js';
import { readTableset } from '../../voresource/tableset/read.js';
import { readStatistics } from '../../voresource/tableset/statistics.js';
import { tableElement, tablesetElement } from '../../voresource/tableset/write.js';
import { namespaceAttributes } from '../../xml/markup.js';
import { parseXml } from '../../xml/parse.js';
import { recordXml } from '../support/records.js';

const NAMESPACES = namespaceAttributes(['vs', 'xsi']);

const word = fc.stringMatching(/^[a-zé<&"][a-z<&" ]{0,5}[a-z]$/);
const maybe = fc.option(word, { nil: undefined });
const column = fc.record({
  name: word,
  description: maybe,
  unit: maybe,
  ucd: maybe,
  utype: maybe,
  datatype: fc.constantFrom('char', 'double'),
  arraysize: fc.constantFrom(undefined, '*', '2x3'),
  xtype: maybe,
  std: fc.constantFrom(undefined, 'true'),
  flags: fc.array(word, { maxLength: 2 }),
});
const table = fc.record({
  name: word,
  title: maybe,
  description: maybe,
  type: maybe,
  rowCount: fc.option(fc.nat(), { nil: undefined }),
  columns: fc.array(column, { maxLength: 3 }),
  foreignKeys: fc.array(fc.record({ target: word, columns: fc.tuple(fc.tuple(word, word)) }), { maxLength: 2 }),
});

test('tables come back as they were written, from a record, a VOSI tableset or a lone table', () => {
  const property = fc.property(table, word, (one, name) => {
    const inSchema = { ...one, schema: { name } };
    const tableset = tablesetElement([inSchema], NAMESPACES);
    expect(validTables(parseXml(tableset).root)).toEqual([inSchema]);
    expect(validTables(parseRecord(recordXml('ivo://a.example/t', { body: tableset })).root)).toEqual([inSchema]);
    expect(validTables(parseXml(tableElement(one, 'table', NAMESPACES)).root)).toEqual([one]);
  });
  fc.assert(property, { seed: 15, numRuns: 40 });
});

const statisticsOf = (table: string) => readStatistics(readTableset(parseXml(table).root).tables[0]!.columns[0]!);

test('statistics come back as they were written', () => {
  const number = fc.double({ noNaN: true, noDefaultInfinity: true }).map((value) => value + 0);
  const some = fc.record(
    { min: number, percentile03: number, median: number, percentile97: number, max: number, fillFactor: number },
    { requiredKeys: ['median'] },
  );
  const property = fc.property(some, (statistics) => {
    const table = { name: 't', columns: [{ name: 'c', statistics }] };
    expect(statisticsOf(tableElement(table, 'table', NAMESPACES))).toEqual(statistics);
  });
  fc.assert(property, { seed: 17, numRuns: 40 });
});

test("DaCHS's attributes fill in for stats, under any prefix, and what is no number is left out", () => {
  const column = (attributes: string, content = '') =>
    statisticsOf(`<table xmlns:s="http://dc.g-vo.org/ColStats-1"><column ${attributes}>${content}</column></table>`);
  expect(column('s:min-value="1" s:max-value=" 2e3 " s:median="NaN"', '<stats><min>0</min></stats>')).toEqual({
    min: 0,
    max: 2000,
  });
  expect(column('s:min-value="2020-01-01" median="3"')).toBeUndefined();
});

test('a VOSI document may leave out the schema', () => {
  const { tables } = readTableset(parseXml('<tableset><table><name>t</name></table></tableset>').root);
  expect(tables).toMatchObject([{ name: 't', schema: undefined }]);
});

test.each([
  ['50000 51000', true, []],
  ['50000, 51000', true, ['coverage/interval-spelling']],
  ['5d4 5.1D4', true, ['coverage/interval-spelling']],
  ['50000,51000', false, ['coverage/interval']],
  ['50000 soon', false, ['coverage/interval']],
])('mapping and lint agree on the interval %s', (value, isIndexed, rules) => {
  const record = parseRecord(
    recordXml('ivo://a.example/t', { body: `<coverage><temporal>${value}</temporal></coverage>` }),
  );
  const [row] = recordToRows(record).tables['rr.stc_temporal']!;
  expect(row!.time_start === 50000 && row!.time_end === 51000).toBe(isIndexed);
  const found = lintRecord(record).findings.map(({ rule }) => rule);
  expect(found.filter((rule) => rule.startsWith('coverage/interval'))).toEqual(rules);
});

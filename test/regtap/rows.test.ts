import { expect, test } from 'vitest';
import { parseRecord, recordToRows } from '../../index.js';
import { type RecordParts, recordXml } from '../support/records.js';

const map = (parts: RecordParts) => recordToRows(parseRecord(recordXml('ivo://A.example/Cat', parts)));

test('case, whitespace, hash lists and deprecated terms follow RegTAP', () => {
  const { tables } = map({
    title: '\n  Mixed  Case ',
    curation:
      '<creator><name>B, b</name></creator><creator><name> </name></creator><creator><name>A, a</name></creator><date role="creation">2020-01-02</date>',
    content: `<type>Catalog</type><type>Survey</type>
      <relationship><relationshipType>served-by</relationshipType><relatedResource ivo-id="ivo://A.example/TAP">T</relatedResource></relationship>`,
  });
  expect(tables['rr.resource']).toMatchObject([
    {
      ivoid: 'ivo://a.example/cat',
      res_type: 'vs:catalogservice',
      res_title: 'Mixed  Case',
      short_name: null,
      creator_seq: 'B, b; A, a',
      content_type: 'catalog#survey',
    },
  ]);
  expect(tables['rr.relationship']).toMatchObject([
    { relationship_type: 'isservedby', related_id: 'ivo://a.example/tap' },
  ]);
  expect(tables['rr.res_date']).toMatchObject([{ value_role: 'created', date_value: '2020-01-02T00:00:00' }]);
});

test('tables and interfaces are numbered through the whole resource', () => {
  const capability = '<capability><interface><accessURL>http://example.org/</accessURL></interface></capability>';
  const table = '<table><name>T</name><column><name>C</name></column></table>';
  const { tables } = map({
    body: `${capability.repeat(2)}<tableset>${`<schema>${table}</schema>`.repeat(2)}</tableset>${table}`,
  });
  expect(tables['rr.interface']?.map((row) => [row.cap_index, row.intf_index])).toEqual([
    [1, 1],
    [2, 2],
  ]);
  expect(tables['rr.res_table']?.map((row) => [row.schema_index, row.table_index, row.table_name])).toEqual([
    [1, 1, 'T'],
    [2, 2, 'T'],
    [null, 3, 'T'],
  ]);
  expect(tables['rr.table_column']?.map((row) => [row.table_index, row.name])).toEqual([
    [1, 'c'],
    [2, 'c'],
    [3, 'c'],
  ]);
});

test('coverage is read as people write it', () => {
  const { tables } = map({
    body: '<coverage><spatial>2/7,\n5,4,6 1/1 3/</spatial><temporal>5e4 50001.5</temporal><spectral>1e-19 2E-19</spectral></coverage>',
  });
  expect(tables['rr.stc_spatial']).toMatchObject([{ coverage: '1/1 3/' }]);
  expect(tables['rr.stc_temporal']).toMatchObject([{ time_start: 50000, time_end: 50001.5 }]);
  expect(tables['rr.stc_spectral']).toMatchObject([{ spectral_start: 1e-19, spectral_end: 2e-19 }]);
});

test('a bad value becomes NULL and a problem, and costs nothing else', () => {
  const { tables, problems } = map({
    curation: '<date>soon</date>',
    body: '<coverage><spatial>0/12</spatial><regionOfRegard>1e99</regionOfRegard></coverage>',
  });
  expect(tables['rr.resource']).toMatchObject([{ res_title: 'A fictional catalogue', region_of_regard: null }]);
  expect(problems.map(({ value }) => value).sort()).toEqual(['0/12', '1e+99', 'soon']);
});

test.each(['inactive', 'deleted'])('a record that is %s has no rows', (status) => {
  expect(map({ status }).tables).toEqual({});
});

import { describe, expect, test } from 'vitest';
import type { Database } from '../../db/database.js';
import { lintCandidates, lintStoredRecord } from '../../store/findings/lint-records.js';
import { readAuthorityFindings, readFindings } from '../../store/findings/lint-reports.js';
import { listAuthorityScores, readPublisherReport } from '../../store/findings/publisher-report.js';
import { RecordWriter } from '../../store/ingest/record-writer.js';
import { reindex } from '../../store/upgrade/catch-up.js';
import { effectiveParameters } from '../../store/records/effective-parameters.js';
import { storeVocabularies } from '../../store/vocabularies/update.js';
import { parseRecord } from '../../voresource/read-record.js';
import { createTestDatabase, derivedTables, sqlRows, storeFiles, storeRecords } from '../support/database.js';
import { recordXml } from '../support/records.js';
import { loaded, SMALL_FILES } from './support.js';

const capability = (standard: string, url: string, more = '') =>
  `<capability standardID="${standard}"><interface role="std"><accessURL>${url}</accessURL>${more}</interface></capability>`;
const service = (url: string, title?: string) =>
  recordXml('ivo://aurora.example/tap', { title, body: capability('ivo://ivoa.net/std/TAP', url) });
const TABLE = recordXml('ivo://meridian.example/table', {
  content: `<relationship><relationshipType>IsServedBy</relationshipType>
    <relatedResource ivo-id="ivo://Aurora.example/TAP">The service</relatedResource></relationship>`,
  body: capability('ivo://ivoa.net/std/TAP#aux', 'https://example.org/tap'),
});

async function rulesOn(database: Database, ivoid: string, pattern: RegExp) {
  return (await readFindings(database, ivoid)).map(({ rule }) => rule).filter((rule) => pattern.test(rule));
}

async function remove(database: Database, identifier: string) {
  const writer = await RecordWriter.open(database);
  await writer.add({ entry: { kind: 'deletion', identifier }, provenance: { origin: 'import', location: 'test' } });
  await writer.finish();
}

describe('findings that depend on another record', () => {
  test('follow its arrival, its changes and its deletion', async () => {
    const database = await createTestDatabase();
    const rules = () => rulesOn(database, 'ivo://meridian.example/table', /^(relationship|capability)/);
    await storeRecords(database, [TABLE]);
    expect(await rules()).toEqual(['relationship/unknown-target']);
    await storeRecords(database, [service('https://example.org/tap/')]);
    expect(await rules()).toEqual([]);
    await storeRecords(database, [service('https://new.example.org/tap')]);
    expect(await rules()).toEqual(['capability/auxiliary-url']);
    await remove(database, 'ivo://aurora.example/tap');
    expect(await rules()).toEqual(['relationship/unknown-target']);
    expect(await sqlRows(database, 'SELECT * FROM spica.lint_pending')).toEqual([]);
  });

  test('are left alone when it changes in nothing that they depend on', async () => {
    const database = await createTestDatabase();
    await storeRecords(database, [TABLE, service('https://new.example.org/tap')]);
    const written = () =>
      sqlRows(database, "SELECT xmin::text FROM lint.finding WHERE rule = 'capability/auxiliary-url'");
    const before = await written();
    await storeRecords(database, [service('https://new.example.org/tap', 'Another title')]);
    expect(before).toHaveLength(1);
    expect(await written()).toEqual(before);
  });

  test('follow the deprecation of a standard', async () => {
    const database = await createTestDatabase();
    const standard = (more: string) =>
      recordXml('ivo://standards.example/s', {
        type: 'vstd:Standard',
        body: `<endorsedVersion>1.0</endorsedVersion>${more}`,
      });
    const rules = () => rulesOn(database, 'ivo://aurora.example/a', /^standard/);
    const body = capability('ivo://standards.example/s#query', 'https://example.org/');
    await storeRecords(database, [recordXml('ivo://aurora.example/a', { body })]);
    expect(await rules()).toEqual(['standard/unknown']);
    await storeRecords(database, [standard('')]);
    expect(await rules()).toEqual(['standard/unknown-key']);
    await storeRecords(database, [standard('<deprecated>Use TAP.</deprecated><key><name>query</name></key>')]);
    expect(await rules()).toEqual(['standard/deprecated']);
  });
});

test("a publisher's report has the score, the ranked fixes and the history", async () => {
  const database = await createTestDatabase();
  const record = (key: string, curation: string) =>
    recordXml(`ivo://Attic.example/${key}`, { type: 'vr:Resource', curation });
  const [unnamed, misdated] = ['<creator><name>TBD</name></creator>', '<date>yesterday</date>'];
  await storeRecords(database, [record('a', unnamed + unnamed + misdated), record('b', unnamed), record('c', '')]);
  const report = (await readPublisherReport(database, 'ivo://ATTIC.example'))!;
  // (86 + 96 + 100) / 3
  expect(report).toMatchObject({ authority: 'attic.example', records: 3, errors: 1, warnings: 2, score: 94 });
  expect(report.fixes).toMatchObject([
    { rule: 'date/malformed', records: 1, points: 3.333 },
    {
      rule: 'creator/placeholder',
      records: 2,
      occurrences: 3,
      points: 2.667,
      examples: [{ ivoid: 'ivo://attic.example/a', count: 2 }, {}],
    },
  ]);
  expect(
    await readAuthorityFindings(database, 'attic.example', { rule: 'creator/placeholder', offset: 1 }),
  ).toMatchObject([{ ivoid: 'ivo://attic.example/b', value: 'TBD' }]);

  await storeRecords(database, [record('a', '')]);
  await storeRecords(database, [record('c', '<version>2</version>')]);
  expect((await readPublisherReport(database, 'attic.example'))!.history.map(({ score }) => score)).toEqual([94, 98.7]);
  expect(await listAuthorityScores(database)).toMatchObject([{ authority: 'attic.example', score: 98.7 }]);

  for (const key of 'abc') await remove(database, `ivo://attic.example/${key}`);
  expect(await listAuthorityScores(database)).toEqual([]);
  expect(await readPublisherReport(database, 'attic')).toBeUndefined();
});

describe('with the example records', async () => {
  const database = await createTestDatabase();
  await storeFiles(database, ['examples']);
  await storeRecords(database, [recordXml('ivo://attic.example/mended', { title: 'Stars & planets' })]);

  test('only the flawed ones have findings', async () => {
    const flawed = await sqlRows(
      database,
      "SELECT DISTINCT ivoid FROM lint.finding WHERE ivoid NOT LIKE 'ivo://attic.%'",
    );
    expect(flawed).toEqual([['ivo://standards.example/emulsions']]);
  });

  test('linting a stored record agrees with what was found at ingestion', async () => {
    const key = ({ rule, path, line }: { rule: string; path: string; line: number | null }) =>
      `${rule} ${path} ${line}`;
    const { findings } = (await lintStoredRecord(database, 'IVO://attic.example/quasars'))!;
    expect(findings.map(key).sort()).toEqual(
      (await readFindings(database, 'ivo://attic.example/quasars')).map(key).sort(),
    );
    expect(findings.find(({ rule }) => rule === 'unit/syntax')!.sourceLine).toBe('<unit>mag/arcsec2</unit>');
  });

  test("a service's parameters are merged into those of its standard", async () => {
    const summary = async (ivoid: string) =>
      (await effectiveParameters(database.db, ivoid)).map(({ parameters }) =>
        parameters.map(({ name, use, definedBy }) => `${name} ${use} ${definedBy}`).join(', '),
      );
    const common = 'RA required standard, DEC required standard, SIZE optional standard';
    expect(await summary('ivo://aurora.example/finder')).toEqual([
      `${common}, EPOCH optional both, BAND optional service`,
    ]);
    const body = [
      capability('ivo://standards.example/finder', 'https://example.org/plain'),
      capability('ivo://standards.example/finder', 'https://example.org/epoch', '<param><name>epoch</name></param>'),
      capability('ivo://standards.example/finder#query-2.0', 'https://example.org/next'),
    ].join('');
    await storeRecords(database, [recordXml('ivo://attic.example/finder', { body })]);
    expect(await summary('ivo://attic.example/finder')).toEqual([
      `${common}, EPOCH ignored standard`,
      `${common}, epoch optional both`,
    ]);
  });

  test('reindex restores every derived row, and changes neither records nor scores', async () => {
    const books = () =>
      sqlRows(database, 'SELECT *, (SELECT count(*) FROM spica.authority_score) FROM spica.record ORDER BY ivoid');
    const [tables, records] = [await derivedTables(database), await books()];
    expect(tables['lint.finding']!.join()).toContain('xml/repaired');
    await database.pool.query(
      "TRUNCATE rr.table_column, rr.tap_table, lint.finding; UPDATE rr.resource SET res_title = 'x'",
    );
    expect(await reindex(database)).toEqual({ records: records.length, failures: [] });
    expect(await derivedTables(database)).toEqual(tables);
    expect(await books()).toEqual(records);
  });

  test('reindex leaves a record that changes meanwhile in its new state', async () => {
    await database.pool.query("UPDATE rr.resource SET res_title = 'x' WHERE ivoid = 'ivo://attic.example/org'");
    // The writer holds the lock until reindex has read the old version.
    const writer = await RecordWriter.open(database);
    const record = parseRecord(recordXml('ivo://attic.example/mended', { title: 'New' }));
    await writer.add({ entry: { kind: 'record', record }, provenance: { origin: 'import', location: 'test' } });
    let rebuilding: Promise<unknown> | undefined;
    writer.checkpoint(() => new Promise((resolve) => (rebuilding = reindex(database, () => resolve()))));
    await writer.finish();
    await rebuilding;
    const titles = await sqlRows(database, "SELECT res_title FROM rr.resource WHERE res_title IN ('x', 'New')");
    expect(titles).toEqual([['New']]);
  });

  test('records about to be published are checked against the schemas and the registry', async () => {
    await storeVocabularies(database, loaded(SMALL_FILES));
    const xml = TABLE.replace('vs:CatalogService', 'vr:Resource').replace('<title>', '<shortName/><title>');
    const { findings } = await lintCandidates(database, [{ entry: { kind: 'record', record: parseRecord(xml) } }]);
    expect(findings.map(({ rule, path }) => `${rule} ${path}`)).toEqual([
      'schema/invalid /shortName',
      'schema/invalid /capability',
      'capability/auxiliary-url /capability/interface/accessURL',
    ]);
  });
});

import fc from 'fast-check';
import { beforeAll, expect, test } from 'vitest';
import type { Database } from '../../db/database.js';
import { parseRecord, recordToRows } from '../../index.js';
import { QueryRunner } from '../../tap/query-runner.js';
import { escapeText } from '../../xml/escape.js';
import { createTestDatabase, sqlRows, storeRecords } from '../support/database.js';
import { recordXml } from '../support/records.js';

let database: Database;
beforeAll(async () => {
  database = await createTestDatabase();
});

test('every value reaches the database as it was mapped', async () => {
  const runner = new QueryRunner(database);
  const text = fc.oneof(
    fc.string({ unit: 'binary', maxLength: 100, size: 'max' }),
    fc.string({ unit: fc.constantFrom('\\', '\t', 'N', '.', '\n') }),
  );
  const cells = fc.uniqueArray(fc.nat(12 * 4 ** 7 - 1), { minLength: 1, maxLength: 30 });
  const date = fc.date({ min: new Date('0001-01-02'), max: new Date('9999-01-01'), noInvalidDate: true });
  await fc.assert(
    fc.asyncProperty(text, cells, date, fc.integer({ min: -1e6, max: 1e6 }), async (title, indexes, time, number) => {
      const xml = recordXml('ivo://values.example/a', {
        title: escapeText(title),
        curation: `<date>${time.toISOString()}</date>`,
        body: `<coverage><spatial>7/${indexes.join(' ')}</spatial><temporal>${number / 8} 1e6</temporal></coverage>`,
      });
      await storeRecords(database, [xml]);
      const mapped = Object.assign({}, ...Object.values(recordToRows(parseRecord(xml)).tables).flat());
      const columns = ['res_title', 'date_value', 'coverage', 'time_start'];
      const query = `SELECT ${columns} FROM rr.resource NATURAL JOIN rr.res_date NATURAL JOIN rr.stc_spatial NATURAL JOIN rr.stc_temporal`;
      expect(await runner.rows(query)).toEqual([columns.map((name) => mapped[name]?.toString() ?? null)]);
    }),
    { seed: 41, numRuns: 40 },
  );
});

test('an unchanged record is not written, and a changed one keeps its earlier version', async () => {
  const state = () =>
    sqlRows(
      database,
      "SELECT version, datestamp, r.xmin::text FROM spica.record JOIN rr.resource r USING (ivoid) WHERE ivoid = 'ivo://v.example/a'",
    );
  const xml = recordXml('ivo://v.example/a');
  expect(await storeRecords(database, [xml])).toMatchObject({ new: 1 });
  const before = await state();
  expect(await storeRecords(database, [xml.replaceAll(/\bvs\b/g, 'other')])).toMatchObject({ unchanged: 1 });
  expect(await state()).toEqual(before);
  expect(await storeRecords(database, [recordXml('ivo://V.example/A', { status: 'inactive' })])).toMatchObject({
    changed: 1,
  });
  expect(await state()).toEqual([]);
  expect(
    await sqlRows(
      database,
      "SELECT status FROM spica.record_version WHERE ivoid = 'ivo://v.example/a' ORDER BY version",
    ),
  ).toEqual([['active'], ['inactive']]);
});

/** RegTAP 1.2's definition, worked out from scratch. */
const TAP_TABLE = `
  WITH service AS (SELECT ivoid FROM rr.capability WHERE standard_id = 'ivo://ivoa.net/std/tap'),
  offer AS (
    SELECT ivoid, ivoid AS svcid, table_name FROM rr.res_table NATURAL JOIN service WHERE table_type IS DISTINCT FROM 'output'
    UNION SELECT ivoid, related_id, table_name FROM rr.res_table NATURAL JOIN rr.capability NATURAL JOIN rr.relationship
    WHERE standard_id = 'ivo://ivoa.net/std/tap#aux' AND related_id IN (TABLE service) AND table_type IS DISTINCT FROM 'output'
  )
  SELECT DISTINCT ON (svcid, table_name) ivoid, svcid, table_name FROM offer ORDER BY svcid, table_name, ivoid = svcid, ivoid`;

test('tap_table, kept up in steps, equals its definition after any changes', async () => {
  const id = fc.constantFrom('a', 'b', 'c', 'd').map((name) => `ivo://t.example/${name}`);
  const record = fc
    .tuple(
      id,
      fc.constantFrom(['TAP'], ['TAP'], ['TAP#aux'], ['TAP#aux'], ['TAP', 'TAP#aux'], []),
      fc.array(id, { minLength: 1, maxLength: 3 }),
      fc.array(fc.constantFrom('x', 'y', 'z'), { maxLength: 3 }),
      fc.nat(5),
    )
    .map(([identifier, standards, services, tables, luck]) =>
      recordXml(identifier, {
        status: luck === 0 ? 'deleted' : 'active',
        content: services
          .map(
            (to) =>
              `<relationship><relationshipType>IsServedBy</relationshipType><relatedResource ivo-id="${to}"/></relationship>`,
          )
          .join(''),
        body: `${standards.map((name) => `<capability standardID="ivo://ivoa.net/std/${name}"/>`).join('')}<tableset><schema>${tables
          .map((name) => `<table type="${luck === 1 ? 'output' : 'view'}"><name>${name}</name></table>`)
          .join('')}</schema></tableset>`,
      }),
    );
  let seen = 0;
  for (const batch of fc.sample(fc.array(record, { minLength: 1, maxLength: 3 }), { seed: 42, numRuns: 60 })) {
    await storeRecords(database, batch);
    const rows = await sqlRows(
      database,
      'SELECT resid, svcid, table_name FROM rr.tap_table ORDER BY svcid, table_name',
    );
    expect(rows).toEqual(await sqlRows(database, TAP_TABLE));
    seen += rows.filter(([resid, svcid]) => resid !== svcid).length;
  }
  expect(seen).toBeGreaterThan(20);
});

import { expect, test } from 'vitest';
import { runSpica } from '../support/cli.js';
import { dataPath } from '../support/conformance-data.js';
import { createTestDatabase, sqlRows } from '../support/database.js';

test("all of the IVOA's standards records are imported", async () => {
  const database = await createTestDatabase();
  expect(await runSpica(['import', dataPath('standards')], { database })).toMatchObject({
    code: 0,
    stdout: '31 new, 0 changed, 0 unchanged, 0 deleted, 0 set aside\n',
  });
  const keys = await sqlRows(
    database,
    'SELECT key_uri FROM stdreg.standard_key NATURAL JOIN stdreg.standard NATURAL JOIN rr.resource',
  );
  expect(keys.flat()).toContain('ivo://ivoa.net/std/tapregext#upload-inline');
});

test('of the real records, only VOResource 0.10 is set aside', async () => {
  const database = await createTestDatabase();
  const { stderr } = await runSpica(['import', dataPath('records')], { database });
  expect(stderr).toContain('VOResource 0.10');
  expect(await sqlRows(database, 'SELECT DISTINCT code FROM spica.set_aside')).toEqual([['voresource-0.10']]);
  expect(
    await sqlRows(database, "SELECT count(*)::int FROM rr.table_column WHERE ivoid LIKE 'ivo://wfau.roe.ac.uk/%'"),
  ).toEqual([[3452]]);
});

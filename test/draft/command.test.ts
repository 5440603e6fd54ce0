import { readdirSync, readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { hasDatabase } from '../../draft/identity.js';
import { KIND_NAMES } from '../../draft/kinds.js';
import { draftRecord } from '../../draft/record.js';
import { QueryRunner } from '../../tap/query-runner.js';
import { runSpica } from '../support/cli.js';
import { createDatabaseUrl, createTestDatabase } from '../support/database.js';
import { scratchFolder } from '../support/scratch.js';
import { errorsIn, STARS, writeFiles } from './support.js';

const IDENTIFIER = 'ivo://draft.example/stars';

it('leads from data by way of lint and publish to a spatial search', async () => {
  const database = await createTestDatabase();
  const spica = (...args: string[]) => runSpica(args, { database });
  const [data = '', moved = '', record = ''] = writeFiles({
    'stars.csv': STARS,
    'moved.csv': 'ra,dec\n200,-60\n',
    'stars.xml': '',
  });
  const foundAt = (position: string) =>
    new QueryRunner(database).rows(`SELECT ivoid FROM rr.stc_spatial WHERE 1 = CONTAINS(POINT(${position}), coverage)`);
  await spica(
    'init',
    '--authority',
    'draft.example',
    '--title',
    'Example Registry',
    '--email',
    'ops@example.org',
    '--base-url',
    'https://example.org',
  );

  const open = await spica('draft', data, '--identifier', IDENTIFIER, '--output', record);
  expect(open.stderr).toContain('still to be filled in, where it says SPICA-TODO: title, subject, description\n');
  expect(await spica('publish', record)).toMatchObject({
    code: 1,
    stderr: expect.stringContaining('schema/placeholder'),
  });

  const facts = [
    '--title',
    'Fictional stars',
    '--subject',
    'variable-stars',
    '--description',
    'Three stars that do not exist.',
  ];
  await spica('draft', data, '--identifier', IDENTIFIER, '--output', record, ...facts);
  expect(readFileSync(record, 'utf8')).toMatch(/<publisher>Example Registry<[^]*<email>ops@example.org</);
  expect([(await spica('lint', record)).code, (await spica('publish', record)).code]).toEqual([0, 0]);
  expect([await foundAt('83.633, 22.0145'), await foundAt('200, -60')]).toEqual([[[IDENTIFIER]], []]);

  await spica('draft', moved, '--into', record, '--output', record);
  await spica('publish', record);
  expect([await foundAt('83.633, 22.0145'), await foundAt('200, -60')]).toEqual([[], [[IDENTIFIER]]]);
}, 180_000);

it('creates no database', async () => {
  const folder = scratchFolder();
  const databaseUrl = await createDatabaseUrl('empty');
  for (const env of [{ SPICA_DATA: folder }, { SPICA_DATA: folder, SPICA_DATABASE_URL: databaseUrl }]) {
    expect(await runSpica(['draft', '--type', 'tap'], { env })).toMatchObject({
      code: 0,
      stdout: expect.stringContaining('std/TAP'),
    });
  }
  expect([readdirSync(folder), await hasDatabase({ dataDir: folder, databaseUrl })]).toEqual([[], false]);
});

it.each([
  [['a.csv'], 2, /Give the --identifier/],
  [['a.csv', '--identifier', IDENTIFIER, '--output', './a.csv'], 2, /would overwrite the data/],
  [['a.csv', '--identifier', 'example/stars'], 2, /does not start with ivo:/],
  [['a.csv', '--identifier', IDENTIFIER, '--type', 'standard'], 2, /no coverage or tables/],
  [['a.csv', '--identifier', IDENTIFIER], 1, /a\.csv: no such file/],
])('refuses %j', async (args, code, message) => {
  expect(await runSpica(['draft', ...args])).toMatchObject({
    code,
    stdout: '',
    stderr: expect.stringMatching(message),
  });
});

it.each(KIND_NAMES)('has a commented template for %s, whose only errors are its placeholders', (type) => {
  const template = draftRecord({ type }, undefined);
  expect(template).toContain('<!-- Replace each SPICA-TODO');
  expect(errorsIn(template)).toEqual(['schema/placeholder']);
});

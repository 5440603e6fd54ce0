import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, expect, test } from 'vitest';
import { OaiClient } from '../../index.js';
import { Harvester } from '../harvester/support.js';
import { runSpica } from '../support/cli.js';
import { createTestDatabase, sqlRows } from '../support/database.js';
import { recordXml } from '../support/records.js';
import { scratchFolder } from '../support/scratch.js';
import { startTestServer, type TestServer } from '../support/server.js';

let server: TestServer;
beforeAll(async () => {
  server = await startTestServer(await createTestDatabase());
});

const spica = (...args: string[]) => runSpica(args, { database: server.database });
const DETAILS = [
  '--title',
  'Fictional & Co',
  '--email',
  'help@example.org',
  '--base-url',
  'https://vo.example.org/reg/',
];
const stamps = () => sqlRows(server.database, 'SELECT ivoid, version, datestamp FROM spica.record ORDER BY ivoid');
const oai = async (query: string) => (await fetch(`${server.url}/oai?${query}`)).text();

function folderOf(...records: string[]) {
  const folder = scratchFolder();
  records.forEach((xml, index) => writeFileSync(join(folder, `${index}.xml`), xml));
  return folder;
}

// These tests tell one story, in order.

test('before init, the endpoint has a placeholder identity and nothing can be published', async () => {
  expect(await oai('verb=Identify')).toMatch(/Unnamed Spica registry[^]*placeholder\.invalid/);
  expect(await spica('publish', 'examples')).toMatchObject({ code: 1, stderr: expect.stringContaining('spica init') });
  expect(await spica('init', '--authority', 'own.example')).toMatchObject({
    code: 2,
    stderr: expect.stringContaining('--title, --email, --base-url'),
  });
});

test('init writes our records, and again only what changes', async () => {
  expect((await spica('init', '--authority', 'Own.example', ...DETAILS)).stdout).toContain('4 new');
  expect(await oai('verb=Identify')).toMatch(
    /<baseURL>https:\/\/vo.example.org\/reg\/oai<[^]*<managedAuthority>Own.example</,
  );
  expect(
    await server.rows("SELECT rule, message FROM lint.finding WHERE severity <> 'info' AND rule NOT LIKE 'standard/%'"),
  ).toEqual([]);
  expect(await server.rows("SELECT svcid FROM rr.tap_table WHERE table_name = 'rr.resource'")).toEqual([
    ['ivo://own.example/regtap'],
  ]);

  const before = await stamps();
  expect((await spica('init', '--authority', 'own.example')).stdout).toContain('4 unchanged');
  expect(await stamps()).toEqual(before);
  expect((await spica('init', '--authority', 'second.example', '--full-registry')).stdout).toContain(
    '1 new, 2 changed, 2 unchanged',
  );
  expect(await (await fetch(`${server.url}/tap/capabilities`)).text()).toMatch(
    /vo.example.org\/reg\/tap<[^]*regtap#1.2/,
  );
});

test.each([
  [recordXml('ivo://other.example/a'), /1\.xml:7: error: .*outside our authorities/],
  [recordXml('ivo://own.example/b').replace('</title>', ''), /1\.xml:\d+: error: .*not well-formed/],
  [recordXml('ivo://own.example/b', { title: 'R&D' }), /1\.xml:6: error: /],
  [recordXml('ivo://own.example/b').replace(/<title>.*/, ''), /1\.xml:1: error: .*title/],
  [recordXml('ivo://OWN.example/a'), /1\.xml:7: error: .*also in .*0\.xml/],
  [recordXml('ivo://own.example/registry'), /only "spica init" changes it/],
])('one bad record (number %#) keeps all from being published', async (xml, message) => {
  const before = await stamps();
  expect(await spica('publish', folderOf(recordXml('ivo://own.example/a'), xml))).toMatchObject({
    code: 1,
    stderr: expect.stringMatching(message),
  });
  expect(await stamps()).toEqual(before);
});

test('a record is rehearsed, published, left alone and withdrawn', async () => {
  const folder = folderOf(recordXml('ivo://own.example/Cat'));
  const found = () => server.rows("SELECT ivoid FROM rr.resource WHERE ivoid = 'ivo://own.example/cat'");
  expect(await spica('publish', '--dry-run', folder)).toMatchObject({
    code: 0,
    stdout: expect.stringContaining('1 new'),
  });
  expect(await found()).toEqual([]);
  expect(await spica('publish', folder)).toMatchObject({ code: 0, stderr: expect.stringContaining('warning') });
  expect(await found()).toHaveLength(1);
  const before = await stamps();
  expect((await spica('publish', folder)).stdout).toContain('1 unchanged');
  expect((await spica('unpublish', 'ivo://own.example/cat', 'ivo://own.example')).code).toBe(1);
  expect(await stamps()).toEqual(before);

  expect((await spica('unpublish', 'ivo://own.example/cat')).stdout).toContain('1 deleted');
  expect(await found()).toEqual([]);
  const { header } = await new OaiClient(`${server.url}/oai`).getRecord('IVO://OWN.EXAMPLE/CAT');
  expect(header).toMatchObject({ identifier: 'ivo://own.example/Cat', deleted: true, sets: ['ivo_managed'] });
});

test('init refuses a further authority that a harvested registry manages', async () => {
  const harvester = await Harvester.create();
  await harvester.registry('taken.example', 1);
  const { database } = harvester;
  expect(
    await runSpica(['init', '--authority', 'own.example', '--authority', 'TAKEN.example', ...DETAILS], { database }),
  ).toMatchObject({
    code: 1,
    stderr: expect.stringContaining('is managed by'),
  });
  expect(await sqlRows(database, "SELECT FROM spica.record WHERE origin = 'published'")).toEqual([]);
});

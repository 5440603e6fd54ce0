import { readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, expect, test } from 'vitest';
import type { Database } from '../../db/database.js';
import { runSpica, serveSpica, startSpica } from '../support/cli.js';
import { createTestDatabase } from '../support/database.js';
import { recordXml } from '../support/records.js';
import { scratchFolder } from '../support/scratch.js';

let database: Database;
beforeAll(async () => {
  database = await createTestDatabase();
});

const spica = (...args: string[]) => runSpica(args, { database, env: { TZ: 'Pacific/Auckland' } });

test('import, query and show', async () => {
  const folder = scratchFolder();
  writeFileSync(join(folder, 'a.xml'), recordXml('ivo://a.example/a', { title: 'First, "draft"' }));
  writeFileSync(join(folder, 'b.xml'), recordXml('ivo://a.example/b').replace('</title>', ''));
  const imported = await spica('import', folder);
  expect(imported).toMatchObject({ code: 1, stdout: '1 new, 0 changed, 0 unchanged, 0 deleted, 1 set aside\n' });
  expect(imported.stderr).toMatch(/b\.xml:\d+: set aside ivo:\/\/a.example\/b/);
  expect((await spica('show', 'ivo://a.example/b', '--set-aside')).stdout).toContain('<title>A fictional catalogue\n');

  const query = 'SELECT res_title, created FROM rr.resource';
  expect((await spica('query', query, '--format', 'csv')).stdout).toBe(
    'res_title,created\n"First, ""draft""",2020-01-01T00:00:00\n',
  );
  expect((await spica('query', query)).stdout.split('\n')[2]).toBe('First, "draft"  2020-01-01T00:00:00');

  writeFileSync(join(folder, 'a.xml'), recordXml('ivo://a.example/a', { title: 'Second \u009b31m' }));
  expect((await spica('import', join(folder, 'a.xml'))).code).toBe(0);
  expect((await spica('show', 'IVO://A.example/a')).stdout).toMatch(/^<ri:Resource [^]*Second/);
  expect((await spica('show', 'ivo://a.example/a', '--history')).stdout).toMatch(/\n1 .*import.*\n2 .*a\.xml\n$/);
  expect((await spica('show', 'ivo://a.example/a', '--diff')).stdout).toMatch(
    /\n- +<title>First.*\n\+ +<title>Second \\u009b31m/,
  );
  expect(await spica('show', 'ivo://a.example/none')).toMatchObject({
    code: 1,
    stderr: expect.stringContaining('no record'),
  });
});

test("show lists a service's effective parameters", async () => {
  await spica('import', 'examples');
  const { stdout } = await spica('show', 'ivo://aurora.example/finder', '--parameters');
  expect(stdout).toMatch(/Effective parameters of https:[^]* required +(standard|both)/);
});

test('an error in a query is marked, and wrong usage exits with 2', async () => {
  const { code, stderr } = await spica('query', 'SELECT ivoid\nFROM rr.resource WHERE titel = 1');
  expect([code, stderr]).toEqual([
    1,
    expect.stringContaining(`\n  FROM rr.resource WHERE titel = 1\n${' '.repeat(25)}^`),
  ]);
  expect((await spica('query', 'SELECT 1', '--format', 'fits')).code).toBe(2);
  expect((await spica('nonsense')).code).toBe(2);
});

test('serve names a port that is taken, and ends cleanly on SIGTERM', async () => {
  const server = await serveSpica(undefined, { database });
  const second = await spica('serve', '--port', new URL(server.url).port);
  expect([second.code, second.stderr]).toEqual([1, expect.stringContaining('is in use')]);
  const { code, stderr } = await server.stop();
  expect([code, JSON.parse(stderr.trim().split('\n').at(-1)!).msg]).toEqual([0, 'Shutting down']);
});

test('the demo harvests, queries and serves, and leaves nothing behind', async () => {
  const [cwd, temporary] = [scratchFolder(), scratchFolder()];
  const demo = startSpica(['demo', '--port', '0'], {
    cwd,
    env: { SPICA_DATA: '', SPICA_DATABASE_URL: 'postgres://unused', TMPDIR: temporary },
  });
  const [, url] = await demo.waitForOutput(/listening on (\S+)[^]*--rofr/);
  expect(demo.output.stdout).toMatch(/43 new[^]*1 down, 1 restricted[^]*ivo:\/\/aurora.example\/supernovae/);
  const page = async (id: string) => (await fetch(`${url}/resource?id=ivo://${id}`)).text();
  expect(await page('aurora.example/tap')).toMatch(/up on 27 days[^]*From the VOSI tables/);
  expect(await page('attic.example/loop')).toMatch(/redirects for good[^]*STC profile/);
  expect(await page('attic.example/patrol')).toContain('from the footprint');
  const query = encodeURIComponent("SELECT DISTINCT rule FROM lint.finding WHERE rule LIKE 'service/%' ORDER BY rule");
  expect(
    (await (await fetch(`${url}/tap/sync?LANG=ADQL&FORMAT=csv&QUERY=${query}`)).text()).match(/(?<=\/).*/g),
  ).toEqual(['capabilities-differ', 'dead', 'dead-reference-url', 'moved', 'tableset-differs']);
  expect(await (await fetch(`${url}/tap/availability`)).text()).toContain('>true<');
  expect((await demo.stop('SIGINT')).code).toBe(0);
  expect([readdirSync(cwd), readdirSync(temporary)]).toEqual([[], []]);
});

test('commands end when their work is done, although the connection has a long query_timeout', async () => {
  const url = new URL((await createTestDatabase()).settings.databaseUrl!);
  url.searchParams.set('query_timeout', '3600000');
  const env = { SPICA_DATABASE_URL: url.href };
  const file = join(scratchFolder(), 'a.xml');
  writeFileSync(file, recordXml('ivo://a.example/a'));
  expect((await runSpica(['import', file], { env })).code).toBe(0);
  const { stdout } = await runSpica(['query', 'SELECT ivoid FROM rr.resource', '--format', 'csv'], { env });
  expect(stdout).toBe('ivoid\nivo://a.example/a\n');
});

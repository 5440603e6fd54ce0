import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { chmodSync, existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, expect, test, vi } from 'vitest';
import type { Database } from '../../db/database.js';
import { SERVER_ID, spawnOptions } from '../../db/embedded/launcher.js';
import { packagePath } from '../../package-info.js';
import { adoptIdentity } from '../../publisher/identity.js';
import { openDatabase } from '../../store/open.js';
import { DEFAULT_LIMITS } from '../../tap/limits.js';
import { QueryRunner } from '../../tap/query-runner.js';
import { runSpica, serveSpica, startSpica } from '../support/cli.js';
import { storeFiles } from '../support/database.js';
import { afterFile, scratchFolder } from '../support/scratch.js';
import { ENDLESS, untilStatements } from '../tap/support.js';

const PATIENCE = { timeout: 60_000 };
const dataDir = scratchFolder();
const cluster = join(dataDir, 'postgres/cluster');
const postmaster = () => Number.parseInt(readFileSync(join(cluster, 'postmaster.pid'), 'utf8'));
let database: Database;

beforeAll(async () => {
  database = await openDatabase({ dataDir, databaseTimeout: 600 });
  afterFile(() => database.close());
  await storeFiles(database, [packagePath('examples')]);
});

/** Stops this file's own server, and returns what wakes it. */
function freeze(what: 'everything' | 'the postmaster') {
  const parent = postmaster();
  process.kill(parent, 'SIGSTOP');
  const children = what === 'everything' ? execFileSync('pgrep', ['-P', String(parent)], { encoding: 'utf8' }) : '';
  const pids = children.split('\n').filter(Boolean).map(Number);
  for (const pid of pids) process.kill(pid, 'SIGSTOP');
  return () => [...pids, parent].forEach((pid) => process.kill(pid, 'SIGCONT'));
}

test("the embedded server's processes have a bound on their memory", async () => {
  expect(readFileSync(`/proc/${postmaster()}/limits`, 'utf8')).toMatch(/Max data size +1073741824/);
});

test('behind PgBouncer, a query past its time is cancelled', async () => {
  const folder = scratchFolder();
  for (const path of [folder, dataDir, join(dataDir, 'postgres')]) chmodSync(path, path === folder ? 0o777 : 0o711);
  const settings = `[databases]\npostgres = host=${cluster} user=spica\n[pgbouncer]\nunix_socket_dir = ${folder}\nauth_type = any\npool_mode = session\n`;
  writeFileSync(join(folder, 'pgbouncer.ini'), settings);
  const pooler = spawn('/usr/sbin/pgbouncer', ['pgbouncer.ini'], {
    ...spawnOptions(folder, SERVER_ID),
    stdio: 'ignore',
  });
  const ended = once(pooler, 'exit');
  await vi.waitUntil(() => existsSync(join(folder, '.s.PGSQL.6432')), PATIENCE);
  const pooled = await openDatabase({
    dataDir,
    databaseUrl: `postgres://spica@localhost:6432/postgres?host=${folder}`,
  });
  try {
    const runner = new QueryRunner(pooled, { ...DEFAULT_LIMITS, syncSeconds: 0.3 });
    await expect(runner.rows(ENDLESS)).rejects.toThrow('longer than its limit');
    await untilStatements(database, 0);
    expect(readFileSync(join(dataDir, 'postgres/postgres.log'), 'utf8')).toContain('canceling statement due to user');
    expect(await runner.rows('SELECT COUNT(*) FROM rr.resource', { seconds: 60 })).toEqual([['41']]);
  } finally {
    await pooled.close();
    pooler.kill();
    await ended;
  }
});

test('a server answers while its database hangs, recovers with it, and stops without it', async () => {
  const options = { env: { SPICA_DATA: dataDir, SPICA_DATABASE_TIMEOUT: '2' } };
  const identity = { title: 'Fictional', email: 'help@example.org', organisation: undefined, fullRegistry: false };
  await adoptIdentity(database, { ...identity, baseUrl: 'https://vo.example/reg', authorities: ['own.example'] });
  const server = await serveSpica(['--no-harvest', '--query-seconds', '1'], options);
  async function get(path: string) {
    const response = await fetch(server.url + path, { headers: { 'x-forwarded-host': 'vo.example' } });
    return [response.status, await response.text()];
  }
  const QUERY = 'SELECT TOP 1 ivoid FROM rr.resource';
  const sync = `/tap/sync?LANG=ADQL&QUERY=${QUERY}`;
  const command = startSpica(['query', ENDLESS], options);
  await untilStatements(database, 1);
  expect((await get(sync))[0]).toBe(200);

  let wake = freeze('everything');
  try {
    const status = runSpica(['status'], options);
    expect(await Promise.all([sync, '/search', `/query?query=${QUERY}`, '/metrics'].map(get))).toEqual([
      [503, expect.stringContaining('cannot be reached')],
      [503, expect.stringContaining('href="/reg/assets/site.css')],
      [503, expect.stringContaining(`${QUERY}</textarea>`)],
      [200, expect.stringContaining('spica_database_up 0')],
    ]);
    expect(await status).toMatchObject({ code: 1, stderr: expect.stringContaining('does not answer') });
    expect(await command.done).toMatchObject({ code: 1, stderr: expect.stringContaining('database') });
  } finally {
    wake();
  }
  await expect.poll(async () => (await get(sync))[0], PATIENCE).toBe(200);

  wake = freeze('everything');
  expect((await server.stop().finally(wake)).code).toBe(0);
});

test('connections fail while only the postmaster hangs', async () => {
  const hasty = await openDatabase({ dataDir, databaseTimeout: 1 });
  afterFile(() => hasty.close());
  const query = () => new QueryRunner(hasty).rows('SELECT COUNT(*) FROM rr.resource');
  const wake = freeze('the postmaster');
  await expect(query().finally(wake)).rejects.toMatchObject({ status: 503 });
  expect(await vi.waitFor(query, PATIENCE)).not.toHaveLength(0);
});

import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { chmodSync, cpSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import pg from 'pg';
import { beforeAll, expect, it, vi } from 'vitest';
import { prepareCluster } from '../../db/embedded/cluster.js';
import { giveTo, type Launcher, packagedLauncher, SERVER_ID, spawnOptions } from '../../db/embedded/launcher.js';
import { openDatabase } from '../../store/open.js';
import { serveSpica } from '../support/cli.js';
import { onPage, stall } from '../support/fake-registry.js';
import { afterFile, scratchFolder } from '../support/scratch.js';
import { Harvester } from './support.js';

const PATIENCE = { timeout: 120_000, interval: 50 };
const EVERY_SECOND = ['--harvest-schedule', '* * * * * *'];

/** A PostgreSQL server that Spica only connects to, on a socket in its own folder. */
class ExternalServer {
  readonly url: string;
  stop = async () => {};

  constructor(
    private readonly cluster: string,
    private readonly launcher: Launcher,
  ) {
    this.url = `postgres://spica@localhost/postgres?host=${cluster}`;
    afterFile(() => this.stop());
  }

  async start() {
    const args = ['-D', this.cluster, '-k', this.cluster, '-h', '', '-c', 'wal_retrieve_retry_interval=100ms'];
    const server = spawn(join(this.launcher.bin, 'postgres'), args, {
      ...spawnOptions(this.cluster, SERVER_ID),
      stdio: 'ignore',
    });
    const ended = once(server, 'exit');
    this.stop = async () => void (server.kill('SIGINT'), await ended);
    await vi.waitFor(() => this.query('SELECT'), PATIENCE);
  }

  async query(text: string) {
    const client = new pg.Client(this.url);
    await client.connect();
    await client.query(text).finally(() => client.end());
  }
}

let primary: ExternalServer;
let replica: ExternalServer;
const spica = new Harvester();

beforeAll(async () => {
  const folder = scratchFolder();
  chmodSync(folder, 0o755);
  const launcher = packagedLauncher();
  afterFile(() => launcher.copy && rmSync(launcher.copy, { recursive: true }));
  const [first, second] = [join(folder, 'primary'), join(folder, 'replica')];
  await prepareCluster(first, launcher);
  cpSync(first, second, { recursive: true });
  writeFileSync(join(second, 'standby.signal'), '');
  writeFileSync(join(second, 'postgresql.auto.conf'), `primary_conninfo = 'host=${first} user=spica'\n`);
  chmodSync(second, 0o700);
  giveTo(second, SERVER_ID);
  [primary, replica] = [new ExternalServer(first, launcher), new ExternalServer(second, launcher)];
  await primary.start();
  await replica.start();
  spica.database = await openDatabase({ dataDir: scratchFolder(), databaseUrl: primary.url });
  afterFile(() => spica.database.close());
});

async function countOver({ url }: { url: string }, authority: string) {
  const QUERY = `SELECT COUNT(*) AS n FROM rr.resource WHERE ivoid LIKE 'ivo://${authority}/%'`;
  const response = await fetch(
    `${url}/tap/sync?${new URLSearchParams({ LANG: 'ADQL', RESPONSEFORMAT: 'csv', QUERY })}`,
  );
  const text = await response.text();
  return response.ok ? Number(text.split('\n')[1]) : response.status;
}

it('two servers share the schedule, take over from a dead one, and answer from the replica', async () => {
  const options = { database: spica.database, env: { SPICA_READ_DATABASE_URL: replica.url } };
  const servers = await Promise.all([serveSpica(EVERY_SECOND, options), serveSpica(EVERY_SECOND, options)]);
  const completed = () =>
    servers
      .map(({ output }) => output.stderr)
      .join('')
      .split('harvest complete').length - 1;
  await vi.waitUntil(() => spica.rows('SELECT FROM spica.timetable').then((rows) => rows.length), PATIENCE);

  const registry = await spica.registry('a.example', 7, undefined, onPage(2, stall, 1));
  await vi.waitUntil(() => registry.lists.length === 2, PATIENCE);
  // Both servers look for work at least twice while the first source hangs, and leave it alone.
  await spica.registry('b.example', 1);
  await vi.waitUntil(() => completed() >= 2, PATIENCE);
  expect(registry.lists).toHaveLength(2);
  for (const server of servers) await expect.poll(() => countOver(server, 'a.example'), PATIENCE).toBe(3);

  await replica.query('SELECT pg_wal_replay_pause()');
  const [busy, idle] = servers[0].output.stderr.includes(registry.url) ? servers : servers.toReversed();
  await busy!.stop('SIGKILL');
  await idle!.waitForOutput(/"resumed":true,"new":4/);
  expect(await spica.ivoids()).toHaveLength(8);
  expect(await countOver(idle!, 'a.example')).toBe(3);
  await replica.query('SELECT pg_wal_replay_resume()');
  await expect.poll(() => countOver(idle!, 'a.example'), PATIENCE).toBe(7);
  expect((await idle!.stop()).code).toBe(0);
});

it('a server outlives a restart of its database, and goes on with its harvest', async () => {
  const registry = await spica.registry('c.example', 7, undefined, onPage(2, stall, 1));
  const server = await serveSpica(EVERY_SECOND, spica);
  await expect.poll(() => countOver(server, 'c.example'), PATIENCE).toBe(3);

  await primary.stop();
  await server.waitForOutput(/the schedule cannot use the database/);
  expect(await countOver(server, 'c.example')).toBe(503);
  await primary.start();
  await expect.poll(() => countOver(server, 'c.example'), PATIENCE).toBe(7);
  expect((await spica.status(registry)).failures).toBe(0);

  const { code, stderr } = await server.stop();
  expect(code).toBe(0);
  expect(
    stderr
      .trim()
      .split('\n')
      .map((line) => JSON.parse(line).msg),
  ).toContain('harvest complete');
});

import { existsSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { build } from 'esbuild';
import pg from 'pg';
import type { TestProject } from 'vitest/node';
import { bundleCommand, bundleEditor } from '../../bundle.js';
import { EmbeddedLease } from '../../db/embedded/lease.js';
import FOLDERS from '../../folders.json' with { type: 'json' };

declare module 'vitest' {
  export interface ProvidedContext {
    /** A database on a server where the role may create others. */
    serverUrl: string;
    /** Starts the names of this run's databases. */
    runName: string;
    /** The compiled sources, for tests that start processes. */
    compiled: string;
  }
}

/** Tests use the server in SPICA_TEST_DATABASE_URL, or else an embedded one, on SPICA_TEST_POSTGRES_BIN if set. */
export default async function setup(project: TestProject) {
  const scratch = mkdtempSync(join(tmpdir(), 'spica-test-'));
  const external = process.env.SPICA_TEST_DATABASE_URL;
  const bin = process.env.SPICA_TEST_POSTGRES_BIN || undefined;
  const [lease, compiled] = await Promise.all([external ? undefined : EmbeddedLease.acquire(scratch, bin), compile()]);
  const serverUrl = external || `postgres://spica@localhost/postgres?host=${lease!.connection.host}`;
  if (!external) await withClient(serverUrl, stopSyncing);
  const runName = `spica_test_${process.pid}`;
  project.provide('serverUrl', serverUrl);
  project.provide('runName', runName);
  project.provide('compiled', compiled);

  return async () => {
    if (external) await withClient(external, (client) => dropDatabases(client, runName));
    await lease?.release();
    rmSync(scratch, { recursive: true, force: true });
    rmSync(compiled, { recursive: true, force: true });
  };
}

/** Inside the package, so that the output finds its dependencies and assets. */
async function compile() {
  mkdirSync('node_modules/.cache', { recursive: true });
  const outdir = mkdtempSync(resolve('node_modules/.cache/spica-'));
  const entryPoints = [
    'index.ts',
    'package-info.ts',
    ...FOLDERS.filter((name) => name !== 'test' && existsSync(name)).map((name) => `${name}/**/*.ts`),
  ];
  await build({ entryPoints, outdir, outbase: '.', format: 'esm', platform: 'node', logLevel: 'error' });
  await Promise.all([bundleCommand(outdir), bundleEditor()]);
  writeFileSync(join(outdir, 'package.json'), '{ "type": "module" }');
  return outdir;
}

async function withClient(url: string, work: (client: pg.Client) => Promise<void>) {
  const client = new pg.Client(url);
  await client.connect();
  await work(client).finally(() => client.end());
}

/** On a slow disk, syncing the files of a hundred databases takes minutes. No test cuts the power. */
async function stopSyncing(client: pg.Client) {
  await client.query('ALTER SYSTEM SET fsync = off');
  await client.query('SELECT pg_reload_conf()');
}

async function dropDatabases(client: pg.Client, runName: string) {
  const { rows } = await client.query('SELECT datname FROM pg_database WHERE starts_with(datname, $1)', [
    `${runName}_`,
  ]);
  for (const { datname } of rows) await client.query(`DROP DATABASE IF EXISTS ${datname} WITH (FORCE)`);
}

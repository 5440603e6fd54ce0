import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, expect, it, vi } from 'vitest';
import { openDatabase } from '../../store/open.js';
import { runSpica, startSpica } from '../support/cli.js';
import { tablesOfRecords, storeRecords } from '../support/database.js';
import { FakeRegistry, onPage, stall } from '../support/fake-registry.js';
import { recordXml } from '../support/records.js';
import { afterFile, scratchFolder } from '../support/scratch.js';
import { Harvester } from './support.js';

const PATIENCE = { timeout: 120_000, interval: 20 };

/** A record whose title says how many columns it has. */
function withColumns(index: number, count: number) {
  const columns = Array.from({ length: count }, (_, column) => `<column><name>c${column}</name></column>`).join('');
  const body = `<tableset><schema><name>s</name><table><name>t</name>${columns}</table></schema></tableset>`;
  return recordXml(`ivo://a.example/r${index}`, { title: String(count), body });
}

const edition = (number: number) => Array.from({ length: 30 }, (_, index) => withColumns(index, 10 * number + index));

function publish(registry: FakeRegistry, records: string[]) {
  registry.pageSize = 5;
  records.forEach((xml, index) => registry.put(`r${index}`, xml));
}

let expected: unknown;
beforeAll(async () => {
  const { database } = await Harvester.create();
  await storeRecords(database, edition(1));
  expected = await tablesOfRecords(database);
});

/** Starts `spica harvest`, and returns once two pages are committed and the third is stuck in mid-transaction. */
async function harvestUntilStuck(spica: Harvester, registry: FakeRegistry) {
  const blocker = await spica.database.pool.connect();
  registry.misbehave = onPage(
    3,
    async () => {
      await vi.waitUntil(async () => (await spica.ivoids()).length === 10, PATIENCE);
      await blocker.query('BEGIN; LOCK rr.table_column IN SHARE MODE');
    },
    1,
  );
  const harvest = startSpica(['harvest'], spica);
  const waiting = `SELECT FROM pg_stat_activity WHERE datname = current_database() AND wait_event = 'relation'`;
  await vi.waitUntil(async () => (await spica.rows(waiting)).length > 0, PATIENCE);
  return { harvest, unblock: () => blocker.release(true) };
}

async function expectResumption(spica: Harvester, registry: FakeRegistry) {
  await vi.waitUntil(
    () =>
      spica.status(registry).then(
        ({ state }) => state === 'failing',
        () => false,
      ),
    PATIENCE,
  );
  expect(await spica.ivoids()).toHaveLength(10);
  const { code, stdout } = await runSpica(['harvest'], spica);
  expect({ code, stdout }).toEqual({
    code: 0,
    stdout: expect.stringContaining('resumed full run complete: 20 new, 0 changed, 0 unchanged'),
  });
  expect(await tablesOfRecords(spica.database)).toEqual(expected);
  expect((await spica.status(registry)).runs.map(({ state }) => state)).toEqual(['complete', 'incomplete']);
}

it('loses nothing when the harvester is killed in mid-transaction', async () => {
  const spica = await Harvester.create();
  const registry = await spica.registry('a.example');
  publish(registry, edition(1));
  const { harvest, unblock } = await harvestUntilStuck(spica, registry);
  await harvest.stop('SIGKILL');
  unblock();
  await expectResumption(spica, registry);
});

it('loses nothing when PostgreSQL is killed in mid-transaction', async () => {
  const dataDir = scratchFolder();
  const spica = Object.assign(new Harvester(), { database: await openDatabase({ dataDir }) });
  afterFile(() => spica.database.close());
  const registry = await spica.registry('a.example');
  publish(registry, edition(1));
  const { harvest, unblock } = await harvestUntilStuck(spica, registry);
  process.kill(Number.parseInt(readFileSync(join(dataDir, 'postgres/cluster/postmaster.pid'), 'utf8')), 'SIGKILL');
  expect(await harvest.done).toMatchObject({ code: 1, stdout: expect.stringContaining('incomplete') });
  unblock();
  await expectResumption(spica, registry);
});

it('keeps what it got when it is asked to stop', async () => {
  const spica = await Harvester.create();
  const registry = await spica.registry('a.example');
  publish(registry, edition(1));
  registry.misbehave = onPage(3, stall, 1);
  const harvest = startSpica(['harvest'], spica);
  await vi.waitUntil(() => registry.lists.length === 3, PATIENCE);
  expect(await harvest.stop('SIGTERM')).toMatchObject({
    code: 1,
    stderr: expect.stringContaining('Stopped by SIGTERM'),
  });
  await expectResumption(spica, registry);
});

it('never shows a query half a record', async () => {
  const spica = await Harvester.create();
  const registry = await spica.registry('a.example');
  publish(registry, edition(1));
  await spica.harvest(registry);
  const seen = new Set<string>();
  let isDone = false;
  const watching = (async () => {
    while (!isDone) {
      const [[whole, columns]] = (await spica.rows(`
        SELECT count(*) FILTER (WHERE res_title = columns::text)::int, sum(columns) FROM rr.resource
        FULL JOIN (SELECT ivoid, count(*) AS columns FROM rr.table_column GROUP BY 1) AS counted USING (ivoid)`)) as [
        [number, string],
      ];
      expect(whole).toBe(30);
      seen.add(columns);
    }
  })();
  for (const number of [2, 3, 4]) {
    publish(registry, edition(number));
    await spica.harvest(registry);
  }
  isDone = true;
  await watching;
  expect(seen.size).toBeGreaterThan(3);
});

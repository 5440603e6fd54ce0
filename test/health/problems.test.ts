import { readFileSync } from 'node:fs';
import { describe, expect, it, vi } from 'vitest';
import { tryLock } from '../../db/locks.js';
import { pauseSource } from '../../harvester/sources/sources.js';
import { readHealth } from '../../health/health.js';
import { needsAttention } from '../../health/problem.js';
import { REGISTRY_PROBLEMS } from '../../health/problems/of-registry.js';
import { SOURCE_PROBLEMS } from '../../health/problems/of-source.js';
import { packagePath } from '../../package-info.js';
import { markBehind } from '../../store/derived/stamps.js';
import { openDatabase } from '../../store/open.js';
import { startServer } from '../../web/server.js';
import { useHarvester } from '../harvester/support.js';
import { runSpica } from '../support/cli.js';
import { DAY, FakeRegistry, httpStatus, registryXml, rewriteLists, stall } from '../support/fake-registry.js';

const spica = useHarvester();
const health = () => readHealth(spica.database, 'operator');
const attention = async () => (await health()).problems.filter(needsAttention);
const problem = async (kind: string) => (await health()).problems.find((found) => found.kind === kind);
const has = (text: string) => expect.stringContaining(text);

async function registry(records: number, authority = 'a.example') {
  return Object.assign(await spica.registry(authority, records), { pageSize: 200 });
}

it('has each kind in the manual', () => {
  const rows = readFileSync(packagePath('docs', 'health.md'), 'utf8').split('## Alerts')[0]!;
  const kinds = ['database-away', ...Object.keys({ ...REGISTRY_PROBLEMS, ...SOURCE_PROBLEMS })];
  expect(rows.match(/(?<=^\| `)[\w-]+/gm)!.sort()).toEqual(kinds.sort());
});

it('shows on pages, in the metrics and in the JSON that the database is catching up', async () => {
  await spica.harvest(await registry(2));
  const shown = async () => {
    const { url, close } = await startServer(spica.database, { host: '127.0.0.1', port: 0 });
    const read = async (path: string) => (await fetch(url + path)).text();
    const [page, metrics] = await Promise.all([read('/about'), read('/metrics')]).finally(close);
    const gauge = Number(/^spica_records_behind (\d+)/m.exec(metrics)?.[1]);
    return [page.includes('>catching up<'), gauge, (await health()).backlog.records];
  };
  expect(await shown()).toEqual([false, 0, 0]);
  await spica.database.transaction((transaction) => markBehind(transaction, ['ivo://a.example/r0']));
  expect(await shown()).toEqual([true, 1, 1]);
});

describe('a source whose runs are complete', () => {
  it('is degraded by many broken records, but not by one; the command says so', async () => {
    const a = await registry(3);
    a.put('b0', '<a></b>');
    await spica.harvest(a);
    expect(await health()).toMatchObject({ healthy: true, sources: [{ state: 'ok' }] });
    expect(await problem('set-aside')).toMatchObject({ severity: 'note' });

    for (let index = 1; index < 28; index++) a.put(`b${index}`, '<a></b>');
    await spica.harvest(a);
    expect(await health()).toMatchObject({ healthy: false, sources: [{ state: 'degraded' }] });
    const { code, stdout } = await runSpica(['status', '--check'], { database: spica.database });
    expect(code).toBe(1);
    expect(stdout).toMatch(/Warning: 28 records set aside[^]*registry@example.org[^]*and 8 more\n\n1 problem needs/);
    expect(stdout).toContain('rr.subject_uat is empty');
    expect(stdout).toMatch(/^ {2}next run +\S+Z\n +but only if/m);
    expect(stdout).toMatch(/^ {2}set aside +28\n +ivo:\S+: \w/m);
  });

  it('keeps its refused records on the list through runs that bring nothing, until they go', async () => {
    const [a, b] = [await registry(2), await registry(1, 'b.example')];
    const foreign = Array.from({ length: 15 }, (_, index) => b.id(`x${index}`));
    for (const id of foreign) a.put(id);
    a.advance(3 * DAY);
    await spica.harvest(a);
    expect((await spica.harvest(a)).counts.refused).toBe(0);
    expect(await attention()).toMatchObject([
      { summary: '15 records refused', source: a.url, cause: has(`b.example is managed by ${b.url}`) },
    ]);
    await spica.rows(
      `INSERT INTO spica.own_authority (authority, spelling, position) VALUES ('b.example', 'b.example', 0)`,
    );
    expect(await problem('refused')).toMatchObject({ cause: has('is our own'), nextStep: has('assign b.example') });
    for (const id of foreign) a.delete(id);
    await spica.harvest(a);
    expect(await attention()).toEqual([]);
  });

  it('is degraded by announcing most deletions, until they are undone, accepted or old', async () => {
    const a = await registry(13);
    const keys = Array.from({ length: 12 }, (_, index) => `r${index}`);
    const change = async (each: (key: string) => void) => {
      a.advance(1000);
      keys.forEach(each);
      await spica.harvest(a);
      return (await attention()).map(({ summary }) => summary);
    };
    expect(await change((key) => a.delete(`long-gone-${key}`))).toEqual([]);
    expect(await change((key) => a.delete(key))).toEqual(['12 of its 13 records deleted']);
    expect(await change((key) => a.put(key))).toEqual([]);
    expect(await change((key) => a.delete(key))).toHaveLength(1);
    await spica.harvest(a, { acceptDeletions: true });
    expect([await attention(), await spica.ivoids()]).toEqual([[], [a.id('r12')]]);
    await spica.rows(`UPDATE spica.source SET deletions_accepted_at = NULL`);
    expect(await attention()).toHaveLength(1);
    await spica.rows(`UPDATE spica.record SET datestamp = now() - interval '8 days'`);
    expect(await attention()).toEqual([]);
  });

  it('loses a nameless record from the list once that is mended, and not before', async () => {
    const a = await registry(1);
    a.put('sick', '<a></b>');
    const withoutName = (xml: string) => xml.replace(`<identifier>${a.id('sick')}</identifier>`, '');
    a.misbehave = async ({ answer }) => withoutName(await answer());
    a.advance(3 * DAY);
    await spica.harvest(a);
    a.put('other');
    await spica.harvest(a);
    expect(await problem('set-aside')).toMatchObject({ items: [has('(no identifier)')] });
    a.misbehave = undefined;
    a.put('sick');
    expect(await spica.harvest(a)).toMatchObject({ full: false, counts: { new: 1 } });
    expect(await problem('set-aside')).toBeUndefined();
  });

  it('is not blamed, as a Registry of Registries, for the records of others', async () => {
    const [rofr, a] = [await FakeRegistry.start('rofr.example', 1), await FakeRegistry.start('a.example')];
    rofr.put(a.id('registry'), registryXml(a.id('registry'), ['a.example'], a.url));
    await spica.add(rofr, 'rofr');
    expect(await spica.harvest(rofr)).toMatchObject({ warnings: [], counts: { refused: 1 } });
    expect(await problem('refused')).toBeUndefined();
  });
});

it('keeps a failing source in need of attention during its retry, but not once it is paused', async () => {
  const a = await registry(1);
  a.misbehave = httpStatus(404);
  await spica.harvest(a);
  const failing = { kind: 'failing', severity: 'error', cause: has('404'), adminEmail: 'registry@example.org' };
  a.misbehave = stall;
  a.requests = [];
  const stop = new AbortController();
  const retry = spica.harvest(a, { signal: stop.signal });
  await vi.waitUntil(() => a.requests.length > 0);
  expect(await health()).toMatchObject({ sources: [{ state: 'harvesting' }] });
  expect(await attention()).toMatchObject([failing]);
  stop.abort();
  await retry;
  await pauseSource(spica.database, await spica.source(a));
  expect(await attention()).toEqual([]);
});

it('tells a run that we stopped from a failure, and knows whether anybody will harvest', async () => {
  const a = await registry(1);
  a.misbehave = rewriteLists(() => stop.abort(new Error('The server was stopped.')));
  const stop = new AbortController();
  await spica.harvest(a, { signal: stop.signal });
  expect(await attention()).toMatchObject([{ kind: 'interrupted' }]);
  expect(await problem('no-harvester')).toMatchObject({ severity: 'note' });
  const presence = await tryLock(spica.database, 'harvester', 'shared');
  expect(await health()).toMatchObject({ healthy: true, harvesterRunning: true });
  await spica.rows(`UPDATE spica.source SET next_run_at = now() - interval '3 days'`);
  expect(await attention()).toMatchObject([{ kind: 'overdue', items: [a.url] }]);
  await presence!.release();
});

it("quotes a stranger's URL in the commands that it advises", async () => {
  const a = await registry(0);
  await spica.rows(`UPDATE spica.source SET failures = 1, url = $1`, [`${a.url};echo'?a&$(b)`]);
  expect((await problem('failing'))!.nextStep).toContain(`"spica harvest '${a.url};echo'\\''?a&$(b)'"`);
});

it('names both sides of a contested authority', async () => {
  const [a, b] = [await registry(1), await registry(0, 'b.example')];
  b.claims = ['a.example'];
  await spica.harvestAll();
  expect(await attention()).toMatchObject([{ kind: 'contested-authority', items: [has(a.url), has('@example.org')] }]);
});

it('tells only the operator where a replica is that cannot be reached', async () => {
  const gone = await FakeRegistry.start('gone.example');
  gone.close();
  const { host } = new URL(gone.url);
  const database = await openDatabase({ ...spica.database.settings, readDatabaseUrl: `postgres://${host}/replica` });
  const [own, shown] = [await readHealth(database, 'operator'), await readHealth(database, 'visitor')];
  await database.close();
  expect(own.problems[0]).toMatchObject({ kind: 'replica-away', cause: has(host) });
  expect([shown.healthy, JSON.stringify(shown).includes(host)]).toEqual([false, false]);
});

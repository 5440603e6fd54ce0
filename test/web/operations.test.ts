import { pino } from 'pino';
import { beforeAll, describe, expect, it } from 'vitest';
import { dueSources, pauseSource } from '../../harvester/sources/sources.js';
import { Harvester } from '../harvester/support.js';
import { type FakeRegistry, rewriteLists } from '../support/fake-registry.js';
import { startTestServer, type TestServer } from '../support/server.js';
import { visitor } from './support.js';

let spica: Harvester;
let registry: FakeRegistry;
let server: TestServer;
const log: Record<string, unknown>[] = [];
const logger = pino({ base: null }, { write: (line) => void log.push(JSON.parse(line)) });
const logged = (msg: string) => log.filter((line) => line.msg === msg);
const { page } = visitor(() => server);

beforeAll(async () => {
  spica = await Harvester.create();
  registry = await spica.registry('a.example', 2);
  await spica.harvest(registry);
  server = await startTestServer(spica.database, { logger });
});

describe('the traffic', () => {
  it('is logged and counted, without addresses or the secret of a job', async () => {
    const query = 'SELECT ivoid FROM rr.resource';
    await server.rows(query);
    await (await server.sync('SELECT nothing FROM rr.resource')).text();
    await page('/query', { query });
    await page('/%zz');
    const body = new URLSearchParams({ LANG: 'ADQL', QUERY: query, PHASE: 'RUN' });
    const job = await fetch(`${server.url}/tap/async`, { method: 'POST', body });
    await expect.poll(() => logged('query')).toHaveLength(4);
    expect(logged('query')).toMatchObject([
      { origin: 'sync', adql: query, rows: 2, outcome: 'ok', ms: expect.any(Number) },
      { origin: 'sync', rows: 0, outcome: 'rejected', error: expect.stringContaining('nothing') },
      { origin: 'page', rows: 2, outcome: 'ok' },
      { origin: 'async', rows: 2, outcome: 'ok' },
    ]);
    await expect
      .poll(() => logged('request').map(({ method, path, status }) => `${method} ${path} ${status}`))
      .toEqual([
        'POST /tap/sync 200',
        'POST /tap/sync 400',
        'GET /query 200',
        'GET /%zz 400',
        'POST /tap/async 303',
        'GET /tap/async/:id 200',
      ]);
    expect(JSON.stringify(log)).not.toMatch(new RegExp(`127\\.0\\.0\\.1|${job.url.slice(-32)}`));
    expect((await page('/metrics')).html.split('\n')).toEqual(
      expect.arrayContaining([
        'spica_http_requests_total{method="POST",route="/tap/sync",status="400"} 1',
        'spica_http_request_duration_seconds_count{route="/tap/sync"} 2',
        'spica_http_requests_in_flight 1',
        'spica_queries_total{origin="sync",outcome="rejected"} 1',
        'spica_query_rows_total{origin="async"} 2',
        'spica_queries_waiting 0',
        'spica_jobs{phase="QUEUED"} 0',
        'spica_healthy 1',
      ]),
    );
  });

  it('has the addresses if they are asked for, and the queries that ran out of time', async () => {
    const own = await startTestServer(spica.database, { logger, logAddresses: true, limits: { syncSeconds: 0.05 } });
    const slow = `SELECT COUNT(*) FROM ${[...'abcd'].map((name) => `tap_schema.columns AS ${name}`).join(', ')}`;
    await (await own.sync(slow, {}, { headers: { 'x-forwarded-for': '192.0.2.1' } })).text();
    expect(logged('query').at(-1)).toMatchObject({ outcome: 'timeout' });
    await expect
      .poll(() => logged('request').at(-1))
      .toMatchObject({ address: '127.0.0.1', forwardedFor: '192.0.2.1' });
  });
});

describe("a publisher's request for a harvest", () => {
  const ask = (authority = 'a.example') => page(`/publishers/${authority}`, {}, { method: 'POST', redirect: 'manual' });
  const due = async () => (await dueSources(spica.database)).length;
  const age = () => spica.rows(`UPDATE spica.source SET asked_at = now() - interval '11 minutes'`);

  it('makes the source due, once in ten minutes', async () => {
    expect(await due()).toBe(0);
    expect((await page('/publishers/a.example')).text).toMatch(/No server is harvesting.*Ask for a harvest/);
    const answers = await Promise.all([ask(), ask(), ask()]);
    expect(answers.map(({ status }) => status).sort()).toEqual([303, 429, 429]);
    expect(await due()).toBe(1);
    expect((await page('/publishers/a.example')).text).toContain('A harvest was asked for.');
    expect(await spica.harvest(registry)).toMatchObject({ full: false });
    expect([(await ask()).status, await due()]).toEqual([429, 0]);
  });

  it('outlasts a run that was under way', async () => {
    await age();
    registry.misbehave = rewriteLists(async () => void (await ask()));
    await spica.harvest(registry);
    expect(await due()).toBe(1);
  });

  it('starts nothing for a paused source or an unknown authority', async () => {
    await age();
    await pauseSource(spica.database, await spica.source(registry));
    expect([(await ask()).status, (await ask('b.example')).status, await due()]).toEqual([409, 404, 0]);
  });
});

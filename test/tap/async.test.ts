import { beforeAll, expect, test, vi } from 'vitest';
import { serveSpica } from '../support/cli.js';
import { sqlRows } from '../support/database.js';
import { createExampleDatabase, startTestServer, tableOf, type TestServer } from '../support/server.js';
import { ENDLESS, HUGE, untilStatements, uploadForm, votable } from './support.js';

let server: TestServer;
beforeAll(async () => {
  server = await startTestServer(await createExampleDatabase());
});

const COUNT = 'SELECT COUNT(*) FROM rr.resource';

const post = (url: string, body: Record<string, string> | FormData, headers = {}) =>
  fetch(url, {
    method: 'POST',
    redirect: 'manual',
    headers,
    body: body instanceof FormData ? body : new URLSearchParams(body),
  });
const get = async (url: string, headers = {}) => (await fetch(url, { headers })).text();

async function submit(QUERY: string, parameters: Record<string, string> = {}, url = server.url) {
  const response = await post(`${url}/tap/async`, { LANG: 'ADQL', QUERY, ...parameters });
  expect(response.status).toBe(303);
  return response.headers.get('location')!;
}

async function outcome(job: string) {
  for (;;) {
    const phase = /<uws:phase>(\w+)/.exec(await get(`${job}?WAIT=-1`))![1]!;
    if (!['QUEUED', 'EXECUTING'].includes(phase)) return phase;
  }
}

test('a job is set up, run, read and deleted', async () => {
  const job = await submit('nonsense', { RunId: 'a<b' });
  expect(await get(`${job}/phase`)).toBe('PENDING');
  await post(`${job}/parameters`, { query: COUNT });
  await post(`${job}/executionduration`, { EXECUTIONDURATION: '999999' });
  expect(await get(`${job}/executionduration`)).toBe('3600');
  const waiting = get(`${job}?WAIT=30&PHASE=PENDING`);
  await post(`${job}/phase`, { phase: 'RUN' });
  expect(await waiting).not.toContain('PENDING');
  expect(await outcome(job)).toBe('COMPLETED');

  const result = await tableOf(await fetch(`${job}/results/result`));
  expect(result.rows).toEqual([[41n]]);
  expect(await get(job)).toContain('<uws:runId>a&lt;b<');
  expect(await get(`${job}/results`)).toContain(`xlink:href="${job}/results/result" size="${result.text.length}"`);
  expect((await post(job, { QUERY: 'other' })).status).toBe(409);
  expect((await post(job, { ACTION: 'DELETE' })).headers.get('location')).toBe(`${server.url}/tap/async`);
  expect((await fetch(job)).status).toBe(404);
});

test('a bad query ends in ERROR, with the reason', async () => {
  const job = await submit('SELECT nothing FROM rr.resource', { PHASE: 'RUN' });
  expect(await outcome(job)).toBe('ERROR');
  expect(await get(job)).toMatch(/<uws:message>.*no column 'nothing'/);
  expect(await get(`${job}/error`)).toContain('value="ERROR"');
  expect((await fetch(`${job}/results/result`)).status).toBe(404);
});

test('uploads wait with the job, and a large result comes back whole', async () => {
  const table = votable(
    '<FIELD name="n" datatype="int"/>',
    Array.from({ length: 400 }, (_, n) => [String(n)]),
  );
  const form = uploadForm('SELECT RAND() FROM TAP_UPLOAD.mine AS a, TAP_UPLOAD.mine AS b', table, {
    phase: 'RUN',
    format: 'csv',
  });
  const job = (await post(`${server.url}/tap/async`, form)).headers.get('location')!;
  expect(await outcome(job)).toBe('COMPLETED');
  expect((await get(`${job}/results/result`)).split('\r\n')).toHaveLength(160_002);
});

test.each([
  ['ABORT', (job: string) => post(`${job}/phase`, { PHASE: 'ABORT' }), 'ABORTED'],
  ['DELETE', (job: string) => fetch(job, { method: 'DELETE' }), 'no such job'],
  ['destruction', (job: string) => post(`${job}/destruction`, { DESTRUCTION: '2001-01-01T00:00:00' }), 'no such job'],
])('%s cancels the statement', async (_, end, answer) => {
  const job = await submit(ENDLESS, { PHASE: 'RUN' });
  await untilStatements(server.database, 1);
  await end(job);
  await untilStatements(server.database, 0);
  expect(await get(`${job}/phase`)).toContain(answer);
});

test('a job past its execution duration is aborted', async () => {
  const job = await submit(ENDLESS, { PHASE: 'RUN', EXECUTIONDURATION: '1' });
  expect(await outcome(job)).toBe('ABORTED');
  expect(await get(job)).toContain('longer than its limit of 1 s');
});

test('visitors list only their own jobs, and can filter them', async () => {
  const list = `${server.url}/tap/async`;
  const first = await post(list, { RUNID: 'first' });
  const cookie = { cookie: first.headers.get('set-cookie')!.split(';')[0]! };
  await post(list, { RUNID: 'second', PHASE: 'ABORT' }, cookie);
  const runIds = async (query: string, headers: object = cookie) =>
    [...(await get(`${list}?${query}`, headers)).matchAll(/<uws:runId>(\w+)/g)].map((match) => match[1]);
  expect(await runIds('')).toEqual(['second', 'first']);
  expect(await runIds('PHASE=PENDING&PHASE=HELD')).toEqual(['first']);
  expect(await runIds('LAST=1')).toEqual(['second']);
  expect(await runIds('AFTER=2999-01-01')).toEqual([]);
  expect(await get(list)).not.toContain('jobref');
});

test('the queue and the store have limits', async () => {
  const database = await createExampleDatabase();
  const small = await startTestServer(database, {
    limits: { concurrentJobs: 1, queuedJobs: 1, storedJobs: 3, resultBytes: 100 },
  });
  const large = await submit(HUGE, { PHASE: 'RUN' }, small.url);
  expect([await outcome(large), await get(large)]).toEqual([
    'ERROR',
    expect.stringContaining('The result is larger than'),
  ]);
  await submit(ENDLESS, { PHASE: 'RUN' }, small.url);
  await untilStatements(database, 1);
  const pending = await submit(COUNT, {}, small.url);
  expect(await (await post(`${small.url}/tap/async`, {})).text()).toContain('limit of 3 stored jobs');
  await fetch(large, { method: 'DELETE' });
  await submit(COUNT, { PHASE: 'RUN' }, small.url);
  expect(await (await post(`${pending}/phase`, { PHASE: 'RUN' })).text()).toContain('limit of 1 queued jobs');
  await small.close();
});

test("results outlive their process, and a killed process's job is taken over", async () => {
  const database = await createExampleDatabase();
  const first = await serveSpica(undefined, { database });
  const done = await submit(COUNT, { PHASE: 'RUN' }, first.url);
  await outcome(done);
  const blocker = await database.pool.connect();
  await blocker.query('BEGIN; LOCK rr.res_date');
  const blocked = await submit('SELECT TOP 1 ivoid FROM rr.res_date', { PHASE: 'RUN' }, first.url);
  await vi.waitUntil(async () => (await get(`${blocked}/phase`)) === 'EXECUTING', { timeout: 60_000 });
  await first.stop('SIGKILL');
  await blocker.query('COMMIT');
  blocker.release();

  const second = await startTestServer(database);
  expect((await tableOf(await fetch(`${done.replace(first.url, second.url)}/results/result`))).rows).toEqual([[41n]]);
  expect(await outcome(blocked.replace(first.url, second.url))).toBe('COMPLETED');
  expect(await sqlRows(database, 'SELECT max(attempts) FROM spica.job')).toEqual([[2]]);
});

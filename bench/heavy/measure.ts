import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { MEGABYTE } from '../../base/bytes.js';
import { errorMessage } from '../../base/errors.js';
import { isValidationDue } from '../../store/findings/validate-stored.js';
import { MAX_RECORD_BYTES } from '../../xml/limits.js';
import { Installation } from '../installation.js';
import { type Running, startSpicaWith } from '../processes.js';
import { download } from '../queries.js';
import { serveSource } from '../registry/source.js';
import { duration, figure, heading, megabytes } from '../report.js';
import { PAGES } from './pages.js';
import { QUERIES } from './queries.js';
import { EDITED_BYTES, LARGE_RECORDS, largeRecords, wideRecord, writeThesaurus } from './records.js';
import type { HeavyRequest } from './request.js';
import { watch, type Watched } from './watch.js';

const RECORDS = 1500;
const MOST_SECONDS = 0.25;
const MOST_MEGABYTES = 600;
const REPORT_BLOCKS = new URL('report-blocks.js', import.meta.url).href;
const FETCHING_SERVER = join(import.meta.dirname, 'fetching-server.js');
/** Until the idle thread has ended. */
const HARVEST_THREAD_MS = 2000;
const HARVEST = 'harvest with a record of 20 MB';

/** Prints one line, and tells whether the server held. */
async function measure(
  server: Pick<Running, 'log'>,
  watched: Watched,
  { name, make, mayBeRefused, mayGrow }: HeavyRequest,
): Promise<boolean> {
  const send = make();
  const [logged, started] = [server.log().length, performance.now()];
  const [status, peaks] = await watch(watched, () => send(watched.url).catch(errorMessage));
  const blocks = [
    ...server
      .log()
      .slice(logged)
      .matchAll(/^block (\d+)$/gm),
  ].map(([, ms]) => Number(ms) / 1000);
  const faults = Object.entries({
    status: status !== 200 && !(mayBeRefused === true && (status === 400 || status === 413)),
    availability: peaks.availabilitySeconds > MOST_SECONDS,
    Node: peaks.nodeMegabytes > MOST_MEGABYTES && mayGrow !== true,
    PostgreSQL: peaks.postgresMegabytes > MOST_MEGABYTES,
  }).flatMap(([what, isFault]) => (isFault ? [what] : []));
  const times = [(performance.now() - started) / 1000, peaks.availabilitySeconds, Math.max(0, ...blocks)];
  const memory = [peaks.nodeMegabytes, peaks.postgresMegabytes];
  const verdict = faults.length === 0 ? [] : [`FAILED: ${faults.join(', ')}`];
  figure(name, String(status), ...times.map(duration), ...memory.map(megabytes), ...verdict);
  return faults.length === 0;
}

async function measureFetching(dataDir: string, { postmaster }: Watched, request: HeavyRequest): Promise<boolean> {
  const server = spawn(process.execPath, ['--import', REPORT_BLOCKS, FETCHING_SERVER, dataDir]);
  const closed = once(server, 'close');
  let log = '';
  server.stderr.setEncoding('utf8').on('data', (text: string) => (log += text));
  try {
    const url = String(await Promise.race([once(server.stdout, 'data'), closed])).trim();
    if (server.exitCode !== null) throw new Error(`The second server failed:\n${log}`);
    await download(`${url}/tap/availability`);
    return await measure({ log: () => log }, { url, node: server.pid ?? 0, postmaster }, request);
  } finally {
    server.kill();
    await closed;
  }
}

/** With XML schemas, the server validates what it has stored, which takes as much memory as harvesting it. */
function awaitValidation(installation: Installation): Promise<void> {
  return installation.inspect(async (database) => {
    while (await isValidationDue(database)) await sleep(500);
  });
}

/** `command` makes the source due. */
async function harvest(server: Running, installation: Installation, ...command: string[]): Promise<number> {
  const logged = server.log().length;
  const log = (): string => server.log().slice(logged);
  await installation.run('sources', ...command);
  while (!/harvest (in)?complete/.test(log())) await sleep(100);
  await awaitValidation(installation);
  return log().includes('harvest complete') ? 200 : 500;
}

/**
 * Sends the heaviest request of each kind to one server, in turn, or those whose names match. Returns whether the
 * server held out against all of them.
 */
export async function measureHeavyRequests(folder: string, only: RegExp, vocab: readonly string[]): Promise<boolean> {
  if (!existsSync('/proc/thread-self/schedstat')) throw new Error('This benchmark reads /proc, so it needs Linux.');
  const chosen = [...QUERIES, ...PAGES].filter(({ name }) => only.test(name));
  if (chosen.length === 0 && !only.test(HARVEST)) throw new Error(`The name of no request matches ${only.source}.`);
  const needsWide = only.test(HARVEST) || chosen.some(({ name }) => /^(page|OAI)/.test(name));
  const source = await serveSource(join(folder, 'pages'), RECORDS, largeRecords(needsWide));
  const installation = new Installation(join(folder, 'data'));
  const server = startSpicaWith(REPORT_BLOCKS, installation.dataDir, 'serve', '--port', '0');
  try {
    const url = /http:\S+/.exec(await server.firstLine)?.[0] ?? '';
    const postmaster = Number.parseInt(
      readFileSync(join(installation.dataDir, 'postgres', 'cluster', 'postmaster.pid'), 'utf8'),
    );
    const watched = { url, node: server.pid, postmaster };
    writeThesaurus(join(folder, 'vocab'));
    const folders = vocab.length > 0 ? vocab : [join(folder, 'vocab')];
    await installation.run('vocab', 'update', ...folders.flatMap((from) => ['--from', from]));
    await download(`${url}/tap/availability`);

    heading(
      'Heavy requests: status, time, slowest /tap/availability, longest CPU block, memory of Node and PostgreSQL',
    );
    let held = await measure(server, watched, {
      name: HARVEST,
      make: () => (): Promise<number> => harvest(server, installation, 'add', source.url),
    });
    if (needsWide) {
      source.add(LARGE_RECORDS.largest, wideRecord(LARGE_RECORDS.largest, MAX_RECORD_BYTES - MEGABYTE));
      const largest = await measure(server, watched, {
        name: 'harvest of a record of 64 MB',
        // A lower limit on records would lose some, and no visitor can cause this.
        mayGrow: true,
        make: () => (): Promise<number> => harvest(server, installation, 'resume', source.url),
      });
      held &&= largest;
      for (const edition of ['', ' revised']) {
        writeFileSync(join(folder, 'edited.xml'), wideRecord(LARGE_RECORDS.edited, EDITED_BYTES, edition));
        await installation.run('import', join(folder, 'edited.xml'));
      }
      await awaitValidation(installation);
    }
    await sleep(HARVEST_THREAD_MS);
    for (const request of chosen) {
      const measuring = request.fetches
        ? measureFetching(installation.dataDir, watched, request)
        : measure(server, watched, request);
      held = (await measuring) && held;
    }
    return held;
  } finally {
    source.close();
    await server.stop();
  }
}

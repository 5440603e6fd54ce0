import { chmodSync, mkdtempSync, rmSync, statSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { CLIENT_QUERIES } from './client-queries.js';
import { measureDraft } from './draft.js';
import { measureFullHarvests, measureIncrementalHarvests } from './harvests.js';
import { measureHeavyRequests } from './heavy/measure.js';
import { Installation } from './installation.js';
import { LATENCY_HEADING, measureLatency } from './latency.js';
import { measureLint } from './lint.js';
import { measureMonitor } from './monitor/measure.js';
import { benchCommand, type BenchOptions } from './options.js';
import { exportRows, feedPeer } from './peer.js';
import { download, measureQueries } from './queries.js';
import { FULL_SIZE } from './registry/records.js';
import { CHANGED_RECORDS, serveSource, type Source } from './registry/source.js';
import { duration, figure, heading, megabytes, ratio } from './report.js';
import { measureOai, measurePages } from './serving.js';

const options = benchCommand().parse().opts<BenchOptions>();

const folder = mkdtempSync(join(tmpdir(), 'spica-bench-'));
// The peer may load its files as another user.
chmodSync(folder, 0o755);
const install = (name: string): Installation => new Installation(join(folder, name));

/** Works on a second, empty registry, which is gone afterwards. */
async function inEmptyRegistry(
  source: Source,
  work: (empty: Installation, url: string) => Promise<void>,
): Promise<void> {
  const empty = install('empty');
  await empty.serve(source.url, (url) => work(empty, url));
  rmSync(empty.dataDir, { recursive: true });
}

/** The two take turns, since a shared machine's speed drifts from minute to minute. */
async function compareLoads(firstSeconds: number, source: Source, url: string): Promise<void> {
  const rows = join(folder, 'csv');
  await exportRows(`${url}/tap`, rows);
  heading("First harvest; the peer's parser; its load of ready rows; our share of both");
  let [ours, ourTotal, theirTotal] = [firstSeconds, 0, 0];
  for (let round = 1; round <= options.rounds; round++) {
    if (round > 1) await inEmptyRegistry(source, async (empty) => void (ours = (await empty.run('harvest')).seconds));
    const { parse, load } = await feedPeer(rows, source.pages, options);
    figure(`round ${round}`, ...[ours, parse, load].map(duration), ratio(ours / (parse + load)));
    ourTotal += ours;
    theirTotal += parse + load;
  }
  if (options.rounds > 1) figure('all rounds', '', '', '', ratio(ourTotal / theirTotal));
}

async function measureServed(installation: Installation, source: Source, url: string): Promise<void> {
  const first = await measureFullHarvests(installation, source);
  for (const table of ['table_column', 'stc_spatial']) {
    const count = await download(`${url}/tap/sync?LANG=ADQL&FORMAT=tsv&QUERY=SELECT+COUNT(*)+FROM+rr.${table}`);
    figure(`rows in rr.${table}`, count.toString().split('\n')[1]?.trim() ?? '');
  }
  if (options.peerLoad !== undefined) await compareLoads(first, source, url);
  await measureIncrementalHarvests(installation, source);
  heading(LATENCY_HEADING);
  // This also puts the changed records back, so that the rows are the peer's again.
  await measureLatency(`${CHANGED_RECORDS} records changed`, installation, url);

  await measureQueries(`${url}/tap`, options.peer, options.queries ?? CLIENT_QUERIES);
  await measureOai(url);
  await measurePages(url);
  if (options.writing !== true) return;
  source.changeAll();
  heading(LATENCY_HEADING);
  await measureLatency('every record changed', installation, url);
}

async function measure(source: Source): Promise<void> {
  const installation = install('data');
  const peak = await installation.serve(source.url, (url) => measureServed(installation, source, url));
  if (options.writing === true) await inEmptyRegistry(source, (empty, url) => measureLatency('the first', empty, url));
  heading('Processes');
  figure("the server's peak memory", megabytes(peak));
  await measureLint(install('lint'), options.vocab ?? []);
}

async function measureAll(): Promise<void> {
  const records = Math.round(options.scale * FULL_SIZE);
  const source = await serveSource(join(folder, 'pages'), records);
  const bytes = source.pages.reduce((sum, page) => sum + statSync(page).size, 0);
  console.log(`${records} records, ${megabytes(bytes / 1e6)} of XML`);
  await measure(source).finally(source.close);
}

try {
  const { heavy, monitor, vocab = [] } = options;
  if (options.draft === true) process.exitCode = (await measureDraft(folder)) ? 0 : 1;
  else if (monitor !== undefined) await measureMonitor(install, options.scale, monitor);
  else if (heavy === undefined) await measureAll();
  else if (!(await measureHeavyRequests(folder, new RegExp(heavy === true ? '' : heavy), vocab))) process.exitCode = 1;
} finally {
  rmSync(folder, { recursive: true, force: true });
}

import { rmSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { CLIENT_QUERIES } from './client-queries.js';
import { measureDraft } from './draft.js';
import { awaitLateIndexes, measureFullHarvests, measureIncrementalHarvests } from './harvests.js';
import { measureHeavyRequests } from './heavy/measure.js';
import { Installation } from './installation.js';
import { LATENCY_HEADING, measureLatency } from './latency.js';
import { measureLint } from './lint.js';
import { measureLoad } from './load.js';
import { measureMonitor } from './monitor/measure.js';
import { benchCommand, type BenchOptions, type Part } from './options.js';
import { exportRows, feedPeer, ourSettings, tunePeer } from './peer.js';
import { download, measurePolygons, measureQueries, measureThroughput } from './queries.js';
import { FULL_SIZE } from './registry/records.js';
import { CHANGED_RECORDS, serveSource, type Source } from './registry/source.js';
import { duration, figure, heading, megabytes, ratio } from './report.js';
import { measureFirstSearches, measureOai, measurePages } from './serving.js';
import { Workplace } from './workplace.js';

const options = benchCommand().parse().opts<BenchOptions>();

const workplace = new Workplace(options.keep);
const { folder, harvested } = workplace;
const records = harvested?.records ?? Math.round(options.scale * FULL_SIZE);
const wants = (part: Part): boolean => options.only?.includes(part) ?? true;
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

async function measureFirstHarvest(installation: Installation, source: Source, url: string): Promise<void> {
  const first = await measureFullHarvests(installation, source);
  workplace.noteHarvested(source.url, records);
  for (const table of ['table_column', 'stc_spatial']) {
    const count = await download(`${url}/tap/sync?LANG=ADQL&FORMAT=tsv&QUERY=SELECT+COUNT(*)+FROM+rr.${table}`);
    figure(`rows in rr.${table}`, count.toString().split('\n')[1]?.trim() ?? '');
  }
  if (options.peerLoad === undefined) return;
  await tune(installation, 'as ours');
  await compareLoads(first, source, url);
}

/** Returns the words for a heading. */
async function tune(installation: Installation, how: 'as ours' | 'defaults'): Promise<string> {
  const { peer, peerTune } = options;
  if (peer === undefined || peerTune === undefined) return '';
  const settings = how === 'defaults' ? [] : await installation.inspect(ourSettings);
  await tunePeer(peerTune, peer, settings);
  return ` (the peer with ${how === 'defaults' ? 'its defaults' : settings.join(' ')})`;
}

function compareQueries(installation: Installation, ours: string): Promise<void> {
  const { peer, peerTune, queries = CLIENT_QUERIES } = options;
  return installation.inspect(async (database) => {
    const contest = { ours, peer, database };
    if (peerTune !== undefined) await measureQueries(contest, queries, await tune(installation, 'defaults'));
    await measureQueries(contest, queries, await tune(installation, 'as ours'));
    await measureThroughput(contest, queries['pyvo keyword']);
  });
}

/** The parts that only read come first, while the tables are as a first harvest leaves them. */
async function measureServed(installation: Installation, source: Source, url: string): Promise<void> {
  if (harvested === undefined && wants('harvest')) await measureFirstHarvest(installation, source, url);
  else await awaitLateIndexes(installation);
  if (wants('queries')) await compareQueries(installation, `${url}/tap`);
  if (wants('polygon')) await measurePolygons(`${url}/tap`);
  if (wants('serving')) {
    await measureOai(url);
    await measurePages(url);
    await measureFirstSearches(installation);
  }
  if (wants('incremental')) {
    await measureIncrementalHarvests(installation, source);
    heading(LATENCY_HEADING);
    // This also puts the changed records back, so that the rows are the peer's again.
    await measureLatency(`${CHANGED_RECORDS} records changed`, installation, url);
  }
  if (wants('load'))
    await measureLoad(installation, source, `${url}/tap`, Object.values(options.queries ?? CLIENT_QUERIES));
  if (options.writing !== true) return;
  source.changeAll();
  heading(LATENCY_HEADING);
  await measureLatency('every record changed', installation, url);
}

async function measure(source: Source): Promise<void> {
  const installation = install('data');
  const isTimed = harvested === undefined && wants('harvest');
  if (harvested !== undefined && wants('harvest')) console.log('The first harvest is not measured: it has been done.');
  if (!isTimed) {
    if (harvested === undefined) await installation.run('sources', 'add', source.url);
    // Without a server, this also catches up with the code and builds the late indexes.
    await installation.run('harvest', '--full');
    workplace.noteHarvested(source.url, records);
  }
  const peak = await installation.serve(isTimed ? source.url : undefined, (url) =>
    measureServed(installation, source, url),
  );
  if (options.writing === true) await inEmptyRegistry(source, (empty, url) => measureLatency('the first', empty, url));
  heading('Processes');
  figure("the server's peak memory", megabytes(peak));
}

async function measureAll(): Promise<void> {
  if (options.only?.some((part) => part !== 'lint') ?? true) {
    const source = await serveSource(join(folder, 'pages'), records, undefined, harvested?.port);
    const bytes = source.pages.reduce((sum, page) => sum + statSync(page).size, 0);
    console.log(`${records} records, ${megabytes(bytes / 1e6)} of XML`);
    await measure(source).finally(source.close);
  }
  if (!wants('lint')) return;
  const lint = install('lint');
  // An earlier run may have left vocabularies there.
  rmSync(lint.dataDir, { recursive: true, force: true });
  await measureLint(lint, options.vocab ?? []);
}

try {
  const { heavy, monitor, vocab = [] } = options;
  if (options.draft === true) process.exitCode = (await measureDraft(folder)) ? 0 : 1;
  else if (monitor !== undefined) await measureMonitor(install, options.scale, monitor);
  else if (heavy === undefined) await measureAll();
  else if (!(await measureHeavyRequests(folder, new RegExp(heavy === true ? '' : heavy), vocab))) process.exitCode = 1;
} finally {
  workplace.leave();
}

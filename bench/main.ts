import { chmodSync, createReadStream, mkdtempSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { Command } from 'commander';
import sax from 'sax';
import { CLIENT_QUERIES } from './client-queries.js';
import { feedPeer, type PeerCommands } from './peer.js';
import { type Finished, medianSeconds, startSpica, timed } from './processes.js';
import { download, latencyDuring, measureQueries } from './queries.js';
import { FULL_SIZE, recordXml } from './registry/records.js';
import { CHANGED_RECORDS, serveSource, type Source, writePages } from './registry/source.js';
import { duration, figure, heading, ratio } from './report.js';
import { measureOai, measurePages } from './serving.js';

interface Options extends PeerCommands {
  readonly scale: number;
  readonly peer?: string;
  readonly queries?: string;
}

const options = new Command('npm run bench --')
  .description('Measures Spica on a generated registry. It needs about 3 GB of temporary space for each unit of scale.')
  .option('--scale <factor>', `the size, in units of ${FULL_SIZE} records`, Number, 1)
  .option('--peer <tap-url>', 'another RegTAP service to compare with; it must hold the same rows')
  .option('--peer-load <program>', 'loads the peer from a folder of CSV files, one for each table')
  .option('--peer-parse <program>', "runs the peer's OAI-PMH parser on files, and prints seconds=N")
  .option('--queries <file>', 'a JSON object of names and queries, instead of the built-in ones')
  .parse()
  .opts<Options>();

const folder = mkdtempSync(join(tmpdir(), 'spica-bench-'));
// The peer may load its files as another user.
chmodSync(folder, 0o755);
const spica = (...args: string[]): Promise<Finished> => startSpica(join(folder, 'data'), ...args).finished;

function readQueries(file: string): Record<string, string> {
  const parsed: unknown = JSON.parse(readFileSync(file, 'utf8'));
  if (!(parsed instanceof Object)) throw new Error(`${file} must hold an object of names and queries.`);
  return Object.fromEntries(Object.entries(parsed).map(([name, query]) => [name, String(query)]));
}

/** The floor for one core: reading the XML and doing nothing with it. */
async function saxPass(pages: readonly string[]): Promise<void> {
  for (const page of pages) {
    const parser = sax.parser(true, { xmlns: true });
    for await (const text of createReadStream(page, 'utf8')) parser.write(String(text));
    parser.close();
  }
}

async function measureHarvests(source: Source, pages: readonly string[], tapUrl: string): Promise<void> {
  const floor = await timed(() => saxPass(pages));
  const report = (name: string, { seconds, megabytes, output }: Finished): void => {
    figure(
      name,
      duration(seconds),
      ratio(seconds / floor),
      `${megabytes.toFixed(0)} MB`,
      output.replace(/^.*?(?=\d+ new)/, ''),
    );
  };
  heading('Harvests, whole process: time, ratio to a bare sax pass, peak memory');
  figure('a bare sax pass', duration(floor));
  await spica('sources', 'add', source.url);
  const first = await spica('harvest');
  report('first full harvest', first);
  report('full harvest, nothing changed', await spica('harvest', '--full'));
  const runs: Finished[] = [];
  while (runs.length < 3) {
    source.change();
    runs.push(await spica('harvest'));
  }
  report(`${CHANGED_RECORDS} changed records, median of 3`, runs.sort((a, b) => a.seconds - b.seconds)[1] ?? first);
  figure(
    'keyword search in a full harvest: 50, 95, 100%',
    ...(await latencyDuring(tapUrl, spica('harvest', '--full'))),
  );

  const { parse, load } = await feedPeer(tapUrl, join(folder, 'csv'), pages, options);
  if (!Number.isNaN(parse + load))
    figure(
      "peer's parser and load; our share of both",
      duration(parse),
      duration(load),
      ratio(first.seconds / (parse + load)),
    );
}

async function measure(source: Source, pages: readonly string[]): Promise<void> {
  const server = startSpica(join(folder, 'data'), 'serve', '--no-harvest', '--port', '0');
  try {
    const url = /http:\S+/.exec(await server.firstLine)?.[0] ?? '';
    await measureHarvests(source, pages, `${url}/tap`);
    for (const table of ['table_column', 'stc_spatial']) {
      const count = await download(`${url}/tap/sync?LANG=ADQL&FORMAT=tsv&QUERY=SELECT+COUNT(*)+FROM+rr.${table}`);
      figure(`rows in rr.${table}`, count.toString().split('\n')[1] ?? '');
    }
    await measureQueries(
      `${url}/tap`,
      options.peer,
      options.queries === undefined ? CLIENT_QUERIES : readQueries(options.queries),
    );
    await measureOai(url);
    await measurePages(url);
  } finally {
    const { megabytes } = await server.stop();
    heading('Processes');
    figure("the server's peak memory", `${megabytes.toFixed(0)} MB`);
  }
  const file = join(folder, 'record.xml');
  writeFileSync(file, recordXml(17));
  figure(
    'spica lint on one file, median of 7',
    duration(await medianSeconds(7, () => spica('lint', file).catch(() => undefined))),
  );
}

try {
  const records = Math.round(options.scale * FULL_SIZE);
  if (!(records >= CHANGED_RECORDS)) throw new Error(`--scale must give at least ${CHANGED_RECORDS} records.`);
  const pages = writePages(join(folder, 'pages'), records);
  console.log(
    `${records} records, ${(pages.reduce((sum, page) => sum + statSync(page).size, 0) / 1e6).toFixed(0)} MB of XML`,
  );
  const source = await serveSource(pages, records);
  await measure(source, pages).finally(source.close);
} finally {
  rmSync(folder, { recursive: true, force: true });
}

import { request } from 'undici';
import type { Database } from '../db/database.js';
import { readVotable } from '../votable/read.js';
import { keywordSearch, SELECTIVE_QUERIES } from './client-queries.js';
import { floorSeconds } from './floor.js';
import { ENCLOSING_CIRCLE, HAND_QUERIES, POLYGON_QUERIES } from './hand-queries.js';
import { medianSeconds, timed } from './processes.js';
import { duration, figure, heading, ratio } from './report.js';

const RUNS = 7;
/** Queries of a few milliseconds need more runs for a steady figure. */
const SELECTIVE_RUNS = 51;
const CLIENTS = 8;
const LOAD_SECONDS = 10;
const MAX_ROWS = 200_000;
const MANY_ROWS = 'SELECT TOP 100000 ivoid, name, ucd, unit, column_description FROM rr.table_column';

export async function download(url: string, form?: URLSearchParams): Promise<Buffer> {
  const posted = {
    method: 'POST',
    body: form?.toString(),
    headers: { 'content-type': 'application/x-www-form-urlencoded' },
  };
  const { statusCode, body } = await request(url, form === undefined ? {} : posted);
  const bytes = Buffer.from(await body.arrayBuffer());
  if (statusCode !== 200) throw new Error(`${url} answered ${statusCode}: ${bytes.toString('utf8', 0, 2000)}`);
  return bytes;
}

/** In each service's default format, as pyvo asks. */
export function ask(tapUrl: string, query: string): Promise<Buffer> {
  return download(
    `${tapUrl}/sync`,
    new URLSearchParams({ REQUEST: 'doQuery', LANG: 'ADQL', MAXREC: String(MAX_ROWS), QUERY: query }),
  );
}

/** The rows in a form that hides what the standards leave open: their order, and the order within an aggregate. */
async function rowSet(document: Buffer): Promise<string[]> {
  const rows: string[] = [];
  for await (const event of readVotable([document])) {
    for (const row of event.kind === 'rows' ? event.rows : [])
      rows.push(
        row
          .map((cell) =>
            String(cell ?? '')
              .split(/:::|, /)
              .sort()
              .join(),
          )
          .join('|'),
      );
  }
  return rows.sort();
}

async function compareRows(ours: string, peer: string | undefined, query: string): Promise<string> {
  const rows = await rowSet(await ask(ours, query));
  if (peer === undefined) return `${rows.length} rows`;
  const theirs = await rowSet(await ask(peer, query));
  return rows.join('\n') === theirs.join('\n')
    ? `${rows.length} equal rows`
    : `DIFFERENT: ${rows.length} and ${theirs.length} rows`;
}

/** Measures at our service and then at the peer. Returns how many times better we did. */
async function sideBySide(
  name: string,
  urls: readonly string[],
  measure: (url: string) => Promise<number>,
  ...remarks: string[]
): Promise<number> {
  const seconds: number[] = [];
  for (const url of urls) seconds.push(await measure(url));
  const gain = (seconds[1] ?? NaN) / (seconds[0] ?? NaN);
  figure(name, ...seconds.map(duration), ...(urls.length > 1 ? [ratio(gain)] : []), ...remarks);
  return gain;
}

async function secondsPerRequest(url: string, query: string): Promise<number> {
  let answered = 0;
  const deadline = performance.now() + 1000 * LOAD_SECONDS;
  const client = async (): Promise<void> => {
    for (; performance.now() < deadline; answered++) await ask(url, query);
  };
  return (await timed(() => Promise.all(Array.from({ length: CLIENTS }, client)))) / answered;
}

function median(query: string, runs = RUNS): (url: string) => Promise<number> {
  return (url) => medianSeconds(runs, () => ask(url, query));
}

/** The services that are compared, ours first, and our database. */
export interface Contest {
  readonly ours: string;
  readonly peer: string | undefined;
  readonly database: Database;
}

function urlsOf({ ours, peer }: Contest): string[] {
  return peer === undefined ? [ours] : [ours, peer];
}

async function measureSet(title: string, contest: Contest, queries: Readonly<Record<string, string>>): Promise<void> {
  const { ours, peer, database } = contest;
  heading(`${title}, median of ${RUNS}: Spica${peer === undefined ? '' : ', the peer, the ratio'}, our floor`);
  const gains: number[] = [];
  for (const [name, query] of Object.entries(queries)) {
    const rows = await compareRows(ours, peer, query);
    const floor = duration(await floorSeconds(database, query, MAX_ROWS + 1, RUNS));
    gains.push(await sideBySide(name, urlsOf(contest), median(query), floor, rows));
  }
  if (peer === undefined) return;
  figure('geometric mean', '', '', ratio(gains.reduce((product, gain) => product * gain) ** (1 / gains.length)));
  figure('the lowest', '', '', ratio(Math.min(...gains)));
}

/** `remark` says how the peer is set up. */
export async function measureQueries(
  contest: Contest,
  queries: Readonly<Record<string, string>>,
  remark = '',
): Promise<void> {
  await measureSet(`Client queries${remark}`, contest, queries);
  await measureSet(`Hand-written queries${remark}`, contest, HAND_QUERIES);
}

export async function measureThroughput(contest: Contest, search = keywordSearch('quasar')): Promise<void> {
  heading('Throughput');
  await sideBySide(`${CLIENTS} clients' keyword searches, time for each`, urlsOf(contest), (url) =>
    secondsPerRequest(url, search),
  );
  await sideBySide('100,000 rows as VOTable', urlsOf(contest), median(MANY_ROWS));
  heading(`Selective queries, median of ${SELECTIVE_RUNS}`);
  for (const [name, query] of Object.entries(SELECTIVE_QUERIES))
    await sideBySide(name, [contest.ours], median(query, SELECTIVE_RUNS));
}

export async function measurePolygons(ours: string): Promise<void> {
  heading(`Overlap with a shape of 20 degrees, median of ${RUNS}: the time, the ratio to the circle's`);
  const circle = await median(ENCLOSING_CIRCLE)(ours);
  figure('the enclosing circle', duration(circle), '', await compareRows(ours, undefined, ENCLOSING_CIRCLE));
  for (const [name, query] of Object.entries(POLYGON_QUERIES)) {
    const seconds = await median(query)(ours);
    figure(name, duration(seconds), ratio(seconds / circle), await compareRows(ours, undefined, query));
  }
}

import { request } from 'undici';
import { readVotable } from '../votable/read.js';
import { keywordSearch, SELECTIVE_QUERIES } from './client-queries.js';
import { medianSeconds, timed } from './processes.js';
import { duration, figure, heading, ratio } from './report.js';

const RUNS = 7;
/** Queries of a few milliseconds need more runs for a steady figure. */
const SELECTIVE_RUNS = 51;
const CLIENTS = 8;
const LOAD_SECONDS = 10;
const WIDE_CIRCLE = 'SELECT ivoid FROM rr.stc_spatial WHERE 1 = INTERSECTS(coverage, CIRCLE(83.6, 22, 15))';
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
    new URLSearchParams({ REQUEST: 'doQuery', LANG: 'ADQL', MAXREC: '200000', QUERY: query }),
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
  remark = '',
): Promise<number> {
  const seconds: number[] = [];
  for (const url of urls) seconds.push(await measure(url));
  const gain = (seconds[1] ?? NaN) / (seconds[0] ?? NaN);
  figure(name, ...seconds.map(duration), ...(urls.length > 1 ? [ratio(gain)] : []), remark);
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

export async function measureQueries(
  ours: string,
  peer: string | undefined,
  queries: Readonly<Record<string, string>>,
): Promise<void> {
  const urls = peer === undefined ? [ours] : [ours, peer];
  const median =
    (query: string, runs = RUNS) =>
    (url: string): Promise<number> =>
      medianSeconds(runs, () => ask(url, query));
  heading(`Queries over HTTP, median of ${RUNS}${peer === undefined ? '' : ': Spica, the peer, the ratio'}`);
  const gains: number[] = [];
  for (const [name, query] of Object.entries(queries))
    gains.push(await sideBySide(name, urls, median(query), await compareRows(ours, peer, query)));
  if (peer !== undefined)
    figure('geometric mean', '', '', ratio(gains.reduce((product, gain) => product * gain) ** (1 / gains.length)));

  const search = queries['pyvo keyword'] ?? keywordSearch('quasar');
  await sideBySide(`${CLIENTS} clients' keyword searches, time for each`, urls, (url) =>
    secondsPerRequest(url, search),
  );
  await sideBySide('100,000 rows as VOTable', urls, median(MANY_ROWS));
  await sideBySide('a circle of 15 degrees', [ours], median(WIDE_CIRCLE));
  heading(`Selective queries, median of ${SELECTIVE_RUNS}`);
  for (const [name, query] of Object.entries(SELECTIVE_QUERIES))
    await sideBySide(name, [ours], median(query, SELECTIVE_RUNS));
}

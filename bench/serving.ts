import type { Installation } from './installation.js';
import { medianSeconds, timed } from './processes.js';
import { download } from './queries.js';
import { identifierOf } from './registry/records.js';
import { duration, figure, heading } from './report.js';

const SEARCHES: Readonly<Record<string, string>> = {
  'search for a topic': '/search?q=quasar',
  'search for a word in most records': '/search?q=data',
  'search for both': '/search?q=quasar+data',
  'search for three words, each in most records': '/search?q=data+stars+flux',
  'search for a phrase of common words': '/search?q=%22radius+motion%22',
  'search for a position': '/search?pos=83.6+22',
  'search for a type of service': '/search?service=conesearch',
};

const PAGES: Readonly<Record<string, string>> = {
  'home page': '/',
  ...SEARCHES,
  'resource page': `/resource?id=${identifierOf(17)}`,
  'resource page with thousands of columns': `/resource?id=${identifierOf(0)}`,
};

export async function measurePages(url: string): Promise<void> {
  // This waits until the server has read the filter values.
  await download(`${url}/?format=json`);
  heading('Web pages, median of 7');
  for (const [name, path] of Object.entries(PAGES))
    figure(name, duration(await medianSeconds(7, () => download(url + path))));
}

/** Each with a new server process, beside a database that is running. */
export async function measureFirstSearches(installation: Installation): Promise<void> {
  heading('From the start of a server to its first page');
  for (const [name, path] of Object.entries(SEARCHES)) {
    const started = performance.now();
    await installation.serve(undefined, async (url) => {
      await download(url + path);
      figure(name, duration((performance.now() - started) / 1000));
    });
  }
}

export async function measureOai(url: string): Promise<void> {
  let bytes = 0;
  const times: number[] = [];
  for (let query: string | undefined = 'metadataPrefix=ivo_vor'; query !== undefined;) {
    const address = `${url}/oai?verb=ListRecords&${query}`;
    let token: string | undefined;
    times.push(
      await timed(async () => {
        const page = await download(address);
        bytes += page.length;
        token = /<resumptionToken[^>]*>([^<]+)</.exec(page.subarray(-2000).toString())?.[1];
      }),
    );
    query = token === undefined ? undefined : `resumptionToken=${token}`;
  }
  heading('OAI-PMH');
  figure('ListRecords of everything', `${(bytes / 1e6 / times.reduce((sum, time) => sum + time)).toFixed(0)} MB/s`);
  figure('second page, and last but one', duration(times[1] ?? NaN), duration(times.at(-2) ?? NaN));
}

import { PassThrough, Readable } from 'node:stream';
import { buffer } from 'node:stream/consumers';
import fc from 'fast-check';
import { pino } from 'pino';
import { beforeAll, expect, it } from 'vitest';
import type { Database } from '../../db/database.js';
import { lateIndexJobs } from '../../jobs/late-indexes.js';
import { startScheduler } from '../../jobs/scheduler.js';
import { bestMatches } from '../../search/best-matches.js';
import { readCriteria } from '../../search/criteria.js';
import { FacetCache } from '../../search/facets/facet-cache.js';
import { Matches } from '../../search/matches.js';
import { SearchQuery } from '../../search/query/search-query.js';
import { readWordFacts } from '../../search/results/words.js';
import { SearchRun } from '../../search/search-run.js';
import { areWordsPending, fillResourceWords } from '../../store/derived/resource-words.js';
import { restoreDump } from '../../store/dump/restore.js';
import { writeDump } from '../../store/dump/write.js';
import { reindex } from '../../store/upgrade/catch-up.js';
import { DEFAULT_LIMITS } from '../../tap/limits.js';
import { QueryRunner } from '../../tap/query-runner.js';
import { createTestDatabase, storeRecords } from '../support/database.js';
import { recordXml } from '../support/records.js';

const { signal } = new AbortController();
const WORDS = 'star Stars be the colour color Sánchez sanchez gamma-ray ray 21 cm 21cm index spectra dust_map'.split(
  ' ',
);
const RARE = 'quasar pulsar maser nova comet flare jet halo bulge void disc dwarf'.split(' ');
const word = fc.constantFrom(...WORDS, ...RARE);
const text = (most: number) => fc.array(word, { minLength: 1, maxLength: most }).map((words) => words.join(' '));
const maybe = (part: fc.Arbitrary<string>) => fc.oneof(fc.constant(''), part);

const parts = fc
  .record({
    title: text(6),
    shortName: maybe(text(1)),
    description: text(4),
    other: fc.array(text(1), { minLength: 7, maxLength: 7 }),
    year: fc.integer({ min: 2010, max: 2014 }),
    service: fc.constantFrom('TAP', 'TAP#aux', 'SIA'),
    coverage: fc.subarray([
      '<spatial>0/0-5</spatial>',
      '<temporal>50000 51000</temporal>',
      '<waveband>Radio</waveband>',
    ]),
  })
  .map(({ title, shortName, description, other, year, service, coverage }) => (key: number) => {
    const [creator, subject, table, tableTitle, tableText, column, columnText] = other;
    return recordXml(`ivo://t.example/${key}`, {
      title,
      description,
      curation: `<creator><name>${creator}</name></creator>`,
      content: `<subject>${subject}</subject>`,
      body: `<capability standardID="ivo://ivoa.net/std/${service}"/><coverage>${coverage.join('')}</coverage>
        <tableset><schema><name>s</name><table><name>s.x${table}</name><title>${tableTitle}</title><description>${tableText}</description>
        <column><name>${column}</name><description>${columnText}</description><ucd>phot.${year % 2 ? 'mag' : 'flux'}</ucd></column></table></schema></tableset>`,
    })
      .replace('</title>', shortName ? `</title><shortName>${shortName}</shortName>` : '</title>')
      .replace(/ updated="\d{4}/, ` updated="${year}`);
  });
const records = (seed: number, count: number) =>
  fc.sample(parts, { seed, numRuns: count }).map((make, key) => make(key));

const term = fc.oneof(
  { weight: 6, arbitrary: word },
  { weight: 1, arbitrary: word.map((it) => `-${it}`) },
  { weight: 1, arbitrary: fc.constantFrom('"gamma ray"', '21 cm', 'be stars', 'ivo://t.example/1') },
);
const filters =
  'service=tap waveband=Radio creator_is=star creator=ta ucd=phot.mag pos=45+40 to=2000 undeclared=include';
const searches = fc
  .tuple(fc.array(term, { maxLength: 3 }), fc.subarray(filters.split(' '), { maxLength: 2 }))
  .map(([terms, chosen]) => [`q=${encodeURIComponent(terms.join(' '))}`, ...chosen].join('&'));

let database: Database;
let runner: QueryRunner;
let cache: FacetCache;

async function plan(parameters: string) {
  const { criteria } = readCriteria(new URLSearchParams(parameters));
  const facts = await readWordFacts(database, [...criteria.words, ...criteria.excluded, '21cm']);
  return new SearchQuery(criteria, facts, await cache.whole());
}

/** With `few`, a small registry takes the ways of a large one. */
async function expectAsAdql(parameters: string, count: number, few?: number) {
  const query = await plan(parameters);
  const wanted = (await runner.rows(query.results)).map(([ivoid]) => ivoid);
  await SearchRun.of(runner, signal, async (run) => {
    const { resources } = (await Matches.find(run, query)).sift();
    expect(query.table.ivoidsOf(resources).sort()).toEqual(wanted.toSorted());
    expect(await bestMatches(run, query, resources, count, few)).toEqual(wanted.slice(0, count));
  });
  return wanted;
}

const holdsFor = (numRuns: number, seed: number) =>
  fc.assert(
    fc.asyncProperty(searches, fc.integer({ min: 1, max: 25 }), fc.constantFrom(0, 30), async (...given) => {
      await expectAsAdql(...given);
    }),
    { numRuns, seed },
  );

beforeAll(async () => {
  database = await createTestDatabase();
  runner = new QueryRunner(database);
  cache = new FacetCache(database, signal);
  await storeRecords(database, records(1, 210));
});

it('a large batch leaves its words to a server, and a search finds the same meanwhile', async () => {
  expect(await areWordsPending(database)).toBe(true);
  const { sample } = await cache.whole();
  const starred = () => SearchRun.of(runner, signal, (run) => run.withStems(['star'], sample));
  expect(await starred()).toBeUndefined();
  await holdsFor(10, 1);
  const logger = pino({ level: 'silent' });
  const scheduler = startScheduler(database, lateIndexJobs(database, logger), logger);
  await expect.poll(() => areWordsPending(database), { timeout: 20_000 }).toBe(false);
  await scheduler.stop();
  expect((await starred())?.length).toBeGreaterThan(100);
  expect((await plan('q=colour')).lookUps.words).toMatchObject([
    { stems: expect.arrayContaining(['color', 'colour']) },
  ]);
});

it('the parts of a search find what its ADQL finds, and rank it in the same order', () => holdsFor(100, 2));

it('the words follow changes and deletions at once', async () => {
  await storeRecords(database, [
    recordXml('ivo://t.example/1', { title: 'Magnetars' }),
    recordXml('ivo://t.example/2', { status: 'deleted' }),
    recordXml('ivo://t.example/new', { description: 'A magnetar.' }),
  ]);
  expect(await areWordsPending(database)).toBe(false);
  expect(await expectAsAdql('q=magnetar', 5)).toEqual(['ivo://t.example/1', 'ivo://t.example/new']);
  expect(await expectAsAdql('', 5, 0)).toHaveLength(210);
});

it.each([
  ['that a server knows', []],
  ['that it has not seen', [recordXml('ivo://a.example/first', { title: 'Magnetars' })]],
])('a server notices the new numbers after the restore of a state %s', async (_, further) => {
  const before = await plan('q=magnetar');
  await storeRecords(database, further);
  const output = new PassThrough();
  const [dump] = await Promise.all([buffer(output), writeDump(database, output)]);
  await restoreDump(database, Readable.from([dump]), true);
  while (await areWordsPending(database)) await fillResourceWords(database);
  const { candidates } = await SearchRun.of(runner, signal, (run) => Matches.find(run, before));
  expect(before.table.ivoidsOf(candidates)).toHaveLength(2);
  expect((await cache.whole()).get('ivo://t.example/1')).toBeGreaterThan(before.table.get('ivo://t.example/1')!);
  expect(await expectAsAdql('q=magnetar', 5)).toHaveLength(2 + further.length);
});

it('a search that was planned before a large batch finds its resources', async () => {
  const query = await plan('q=magnetar');
  await reindex(database);
  const matches = await SearchRun.of(runner, signal, (run) => Matches.find(run, query));
  expect(matches.candidates).toHaveLength(3);
});

it('the queries of a search share one limit of time', async () => {
  const hasty = new QueryRunner(database, { ...DEFAULT_LIMITS, syncSeconds: 0.2 });
  const endless = SearchRun.of(hasty, signal, async (run) => {
    for (;;) await run.rows('SELECT TOP 1 ivoid FROM rr.resource');
  });
  await expect(endless).rejects.toThrow(/ran longer than its limit of 0.2 s/);
});

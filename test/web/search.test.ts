import { parse } from 'csv-parse/sync';
import { beforeAll, describe, expect, it } from 'vitest';
import { cellAt } from '../../sky/healpix.js';
import { storeVocabularies } from '../../store/vocabularies/update.js';
import { createTestDatabase, storeRecords } from '../support/database.js';
import { type RecordParts, recordXml } from '../support/records.js';
import { createExampleDatabase, startTestServer, tableOf, type TestServer } from '../support/server.js';
import { hostileRecord, visitor } from './support.js';

const TERMS = {
  galaxies: { label: 'Galaxies' },
  'active-galaxies': { label: 'Active galaxies', wider: ['galaxies'] },
  quasars: { label: 'Quasars', wider: ['active-galaxies'] },
};

const ORION = `<spatial>6/${cellAt(6, 83.82, -5.39)}</spatial>`;
const creator = (name: string) => `<creator><name>${name}</name></creator>`;
const columns = (...ucds: string[]) =>
  `<tableset><schema><name>s</name><table><name>t</name>${ucds.map((ucd) => `<column><name>c</name><ucd>${ucd}</ucd></column>`).join('')}</table></schema></tableset>`;

const RECORDS: Record<string, RecordParts> = {
  title: {
    title: 'Pulsars of the Disc',
    curation: creator('Li, J.'),
    content: '<subject>Quasars</subject>',
    body: columns('phot.mag;em.opt'),
  },
  text: {
    description: `${'Filler comes first. '.repeat(30)}It ends with one pulsar in a catalogue.`,
    curation: creator('Li, J.-Z.'),
    content: '<subject>galaxies</subject><source format="bibcode">2099A&amp;A...999..123X</source>',
    body: columns('phot.magnetic', 'stat.error;phot.mag'),
  },
  author: { title: 'Hot Stars', curation: creator("O'Neill_100%") },
  be: { title: 'Hot Be Stars', curation: creator('Long\nName') },
  all: {
    body: `<coverage>${ORION}<temporal>57279.2 57279.4</temporal><spectral>3.2e-16 1.6e-15</spectral></coverage>`,
  },
  sky: { body: `<coverage>${ORION}</coverage>` },
  elsewhere: { body: '<coverage><spatial>3/0</spatial><temporal>40000 41000</temporal></coverage>' },
  moon: { body: '<coverage><spatial frame="Moon">0/0-11</spatial></coverage>' },
};

describe('on a few records', () => {
  let server: TestServer;
  const { page, json } = visitor(() => server);
  const store = (key: string, parts: RecordParts) =>
    storeRecords(server.database, [recordXml(`ivo://t.example/${key}`, parts)]);

  /** The keys of what a search finds, which its ADQL must find too. */
  async function found(parameters: Record<string, string>) {
    const { hits, adql } = await json('/search', parameters);
    const ivoids: string[] = hits.map(({ ivoid }: { ivoid: string }) => ivoid);
    expect((await server.rows(adql)).map(([ivoid]) => ivoid)).toEqual(ivoids);
    return ivoids.map((ivoid) => ivoid.replace('ivo://t.example/', ''));
  }

  beforeAll(async () => {
    const database = await createTestDatabase();
    await storeVocabularies(
      database,
      new Map([['uat.desise', JSON.stringify({ uri: 'http://www.ivoa.net/rdf/uat', terms: TERMS })]]),
    );
    await storeRecords(
      database,
      Object.entries(RECORDS).map(([key, parts]) => recordXml(`ivo://t.example/${key}`, parts)),
    );
    server = await startTestServer(database);
  });

  it.each<[Record<string, string>, string[]]>([
    [{ q: 'pulsar' }, ['title', 'text']],
    [{ q: 'pulsar quasars' }, ['title']],
    [{ q: 'the pulsars, "disks"' }, ['title']],
    [{ q: 'filler catalog' }, ['text']],
    [{ q: 'Be stars' }, ['be', 'author']],
    [{ q: 'Be' }, ['be']],
    [{ q: 'IVO://t.example/t' }, ['text', 'title']],
    [{ q: 'ivo://t.example/be/' }, ['be']],
    [{ creator: 'Long\r\nName' }, ['be']],
    [{ q: '2099A&A...999..123X' }, ['text']],
    [{ q: "'; DROP TABLE rr.resource; --\0" }, []],
    [{ subject: 'galaxies' }, ['text', 'title']],
    [{ subject: 'Active galaxies' }, ['title']],
    [{ creator_is: 'Li, J.' }, ['title']],
    [{ creator: 'Li, J.' }, ['text', 'title']],
    [{ creator: 'li, j' }, ['text', 'title']],
    [{ creator: "o'neill_100%" }, ['author']],
    [{ creator: '_' }, ['author']],
    [{ ucd: 'phot.mag' }, ['title']],
    [{ ucd: 'Phot.mag*' }, ['text', 'title']],
    [{ ucd: '*;phot.mag' }, ['text']],
    [{ pos: '05:35:17 -05:23:28' }, ['all', 'sky']],
    [{ pos: '83.82 -8', radius: '1' }, []],
    [{ pos: '83.82 -8', radius: '180 arcmin' }, ['all', 'sky']],
    [{ pos: '83.82 -20', radius: '12' }, []],
    [{ pos: '83.82 -20', radius: '15' }, ['all', 'sky']],
    [{ pos: '0 0', radius: '180' }, ['all', 'elsewhere', 'sky']],
    [{ from: '2015-09-14', to: '2015-09-14' }, ['all']],
    [{ to: '50000' }, ['elsewhere']],
    [{ from: '2015-09-15' }, []],
    [{ spectrum: '3 Å' }, ['all']],
    [{ spectrum: '11-20 keV' }, []],
  ])('%j finds %j', async (parameters, keys) => {
    expect(await found(parameters)).toEqual(keys);
  });

  it('marks the forms of a word, also far into a description', async () => {
    const { html } = await page('/search', { q: 'pulsar' });
    expect(html).toContain('<mark>Pulsars</mark> of the Disc');
    expect((await page('/search', { q: 'quasar' })).html).toContain('<mark>Quasars</mark>');
    expect(html).toMatch(/<p>…[^<]+one <mark>pulsar<\/mark> in a catalogue/);
  });

  it('counts a subject with its narrower terms', async () => {
    expect((await json('/search')).facets.subject).toContainEqual({
      value: 'galaxies',
      label: 'Galaxies',
      count: 2,
      parameter: 'subject_is',
    });
  });

  it('says how many declare no coverage, and offers to include them', async () => {
    const parameters = { pos: '83.82 -5.39', from: '2015' };
    const strict = await page('/search', parameters);
    expect(strict.text).toContain('5 resources were left out');
    expect((await page(strict.link('Include them'))).text).toContain('The results include 5 resources only because');
    expect(await found({ ...parameters, undeclared: 'include' })).toEqual([
      'all',
      'sky',
      'author',
      'be',
      'text',
      'title',
    ]);
    expect(await json('/search', { ...parameters, q: 'pulsar' })).toMatchObject({ total: 0, undeclared: 2 });
  });

  it('names each field that it cannot read, and keeps the input', async () => {
    const parameters = { q: 'stars', pos: 'M31', from: '2020', to: '2010', spectrum: '500' };
    const { status, html } = await page('/search', parameters);
    expect(status).toBe(400);
    expect(html).toMatch(/value="M31"[^>]*aria-invalid/);
    expect((await json('/search', parameters)).problems).toEqual({
      pos: expect.stringContaining('names are not resolved'),
      to: expect.stringContaining('before the start'),
      spectrum: expect.stringContaining('Add a unit'),
    });
  });

  it('refuses too much input', async () => {
    expect((await json('/search', { q: 'x'.repeat(301) })).error).toContain('300 characters');
    const filters = Array.from({ length: 21 }, (_, index): [string, string] => ['ucd', `u${index}`]);
    expect((await json('/search', filters)).error).toContain('20 filters');
  });

  it('keeps its counts current as records come, change and go', async () => {
    const ucds = async () =>
      (await json('/')).facets.ucd
        .map(({ value }: { value: string }) => value)
        .filter((ucd: string) => ucd.startsWith('time'));
    await store('new', { body: columns('time.epoch') });
    expect(await ucds()).toEqual(['time.epoch']);
    await store('new', { body: columns('time.period') });
    expect(await ucds()).toEqual(['time.period']);
    expect(await found({ ucd: 'time.epoch' })).toEqual([]);
    await store('new', { status: 'deleted' });
    expect(await ucds()).toEqual([]);
  });
});

describe('on the examples', () => {
  let server: TestServer;
  const { page, json, address } = visitor(() => server);

  beforeAll(async () => {
    server = await startTestServer(await createExampleDatabase());
    await storeRecords(server.database, [hostileRecord()]);
  });

  it('every count is what its filter leaves, on the page and through TAP', async () => {
    const { facets } = await json('/search', { waveband: 'optical' });
    expect(Object.keys(facets)).toEqual(['service', 'waveband', 'subject', 'creator', 'publisher', 'ucd']);
    for (const [name, counts] of Object.entries<{ value: string; count: number; parameter: string }[]>(facets)) {
      expect(counts.length).toBeGreaterThan(0);
      for (const { value, count, parameter } of counts.slice(0, 8)) {
        const { total, adql } = await json('/search', [
          ['waveband', 'optical'],
          [parameter, value],
        ]);
        expect([total, (await server.rows(adql)).length], `${name}=${value}`).toEqual([count, count]);
      }
    }
  });

  it('links add a filter and take it away', async () => {
    const filtered = await page((await page('/search?q=survey&pos=')).link('Cone search'));
    expect(filtered.html).toContain('<input type="hidden" name="service" value="conesearch">');
    expect(filtered.link('Remove Service type')).toBe('/search?q=survey');
  });

  it('pages and downloads hold every result once, in one order', async () => {
    const pages = [
      await json('/search'),
      await json((await page('/search')).link('Next')),
      await json('/search?page=99'),
    ];
    const ivoids = pages.flatMap(({ hits }) => hits.map(({ ivoid }: { ivoid: string }) => ivoid));
    expect(pages.map(({ page }) => page)).toEqual([1, 2, 3]);
    expect(new Set(ivoids).size).toBe(pages[0].total);
    const { rows } = await tableOf(await fetch(address((await page('/search?page=2')).link('VOTable'))));
    expect(rows.map(([ivoid]) => ivoid)).toEqual(ivoids);
  });

  it('no cell of the CSV is a formula', async () => {
    const response = await fetch(address('/search', { q: 'hostile', format: 'csv' }));
    expect(response.headers.get('content-disposition')).toBe('attachment; filename="resources.csv"');
    const [, cells] = parse(await response.text());
    expect(cells!.filter((cell) => /^'[=+@]/.test(cell))).toHaveLength(3);
    expect(cells!.filter((cell) => /^[=+@-]/.test(cell))).toEqual([]);
  });
});

import fc from 'fast-check';
import { beforeAll, describe, expect, it } from 'vitest';
import { withhold } from '../../publisher/withhold.js';
import { bibtex } from '../../voresource/citation/bibtex.js';
import { changedWords } from '../../web/pages/changed-words.js';
import { sitemap } from '../../web/pages/feeds/crawlers.js';
import { Visit } from '../../web/pages/visit.js';
import { QueryRunner } from '../../tap/query-runner.js';
import { Site } from '../../web/site.js';
import { createTestDatabase, storeRecords } from '../support/database.js';
import { recordXml } from '../support/records.js';
import { startTestServer, type TestServer } from '../support/server.js';
import { ATTACK, HOSTILE_ID, hostileRecord, visitor } from './support.js';

let server: TestServer;
const { page, json } = visitor(() => server);
const PLUS = 'ivo://t.example/j/a+a/1';
const table = (unit: string, ucd: string) =>
  `<capability standardID="ivo://ivoa.net/std/TAP"><interface xsi:type="vs:ParamHTTP" role="std"><accessURL>https://example.org/tap</accessURL></interface></capability>
<tableset><schema><name>s</name><table><name>s.main</name><column><name>ra</name><unit>${unit}</unit><ucd>${ucd}</ucd></column></table></schema></tableset>`;
const related = ['gone', ...Array.from({ length: 13 }, (_, index) => `other${index}`)]
  .map((name) => `<relatedResource ivo-id="ivo://t.example/${name}">${name}</relatedResource>`)
  .join('');
const edition = (word: string, unit: string, ucd: string) =>
  recordXml(PLUS, {
    title: 'Quasars &amp; 5% more',
    description: `${'Quasars shine. '.repeat(300)}${word}${' So they do.'.repeat(300)}`,
    curation: '<creator><name>Example A.B.</name></creator><date role="Issued">2015-03-01</date>',
    content: `<relationship><relationshipType>Cites</relationshipType>${related}</relationship>`,
    body: table(unit, ucd),
  });

beforeAll(async () => {
  server = await startTestServer(await createTestDatabase());
  await storeRecords(server.database, [
    edition('before', 'deg', 'pos.eq.ra'),
    hostileRecord(),
    recordXml('ivo://t.example/gone'),
    recordXml('ivo://t.example/secret', { title: 'Secret quasars', body: table('furlong!', 'nonsense') }),
  ]);
  await storeRecords(server.database, [recordXml('ivo://t.example/gone', { status: 'deleted' })]);
  await storeRecords(server.database, [edition('after', 'rad', 'nonsense')]);
  await withhold(server.database, ['ivo://t.example/secret']);
});

describe('following the registry', () => {
  it('any search is a feed of its new and changed matches', async () => {
    const { html } = await page((await page('/search', { q: 'quasars' })).link('Follow this search'));
    expect(html.match(/(?<=<entry>\n<id>)[^<]+/g)).toEqual([
      `${server.url}/resource?id=ivo://t.example/j/a%2Ba/1#version-2`,
    ]);
    expect(html).toContain('<title>Changed: Quasars &amp; 5% more</title>');
    expect((await page('/search?format=atom')).html).not.toMatch(/secret|<script>/i);
    expect((await page('/search?format=atom&radius=wide')).status).toBe(400);
  });

  it("a publisher's feed has in each entry only what was new", async () => {
    const { html, headers } = await page((await page('/publishers/t.example')).link('Follow new findings'));
    expect(headers.get('content-type')).toContain('application/atom+xml');
    const [latest, ...earlier] = html.split('<entry>').slice(1);
    expect(latest!.match(/(?<=term=")[^/]+/g)).toEqual(['ucd']);
    expect(earlier.join()).not.toContain('term="ucd/');
    expect(html).not.toMatch(/secret/i);
  });

  it('/changes gives the same entries in pages of any size, and of a withheld record only its deletion', async () => {
    const { changes } = await json('/changes');
    const kindsOf = (name: string) => changes.filter(({ ivoid }) => ivoid.endsWith(name)).map(({ kind }) => kind);
    expect(kindsOf('secret')).toEqual(['deleted']);
    expect(kindsOf('a+a/1').filter((kind) => kind !== 'findings')).toEqual(['new', 'changed']);
    let answer = await json('/changes', { limit: '2' });
    const read = [...answer.changes];
    while (answer.hasMore) read.push(...(answer = await json(answer.next)).changes);
    expect(read).toEqual(changes);
    expect(await json('/changes', { cursor: 'latest' })).toMatchObject({ changes: [], cursor: answer.cursor });
    expect((await json('/changes', { kind: 'new', authority: 'Hostile.example' })).changes).toHaveLength(1);
  });

  it.each([
    ['cursor=1-1', 410],
    ['since=1', 400],
    ['kind=old', 400],
    ['limit=0', 400],
  ])('/changes refuses %s', async (query, status) => expect((await page(`/changes?${query}`)).status).toBe(status));

  it('the sitemap lists the active resources, and is split when they are many', async () => {
    const { html } = await page(/Sitemap: (.*)/.exec((await page('/robots.txt')).html)![1]!);
    const links = html.match(/(?<=<loc>)[^<]+/g)!;
    expect(links.map((link) => new URL(link).searchParams.get('id'))).toEqual([null, HOSTILE_ID, PLUS]);
    const site = new Site(server.database, new QueryRunner(server.database), undefined);
    const part = async (url: string) =>
      (await sitemap(new Visit(site, url, server.url, site.closing.signal), 1)).content;
    expect(await part('/sitemap.xml')).toMatch(/<sitemapindex.*page=2/s);
    expect(await part('/sitemap.xml?page=2')).toMatch(/<urlset[^>]*>\n<url>\n<loc>[^<]*a%2Ba/);
  });
});

describe('a resource', () => {
  it.each(['/I/t.example/J/A+A/1', `/I/${PLUS}`, `/I/${encodeURIComponent(PLUS)}`, `/resource?id=${PLUS}`])(
    'is found at %s',
    async (path) => expect((await json(path)).ivoid).toBe(PLUS),
  );

  it('has a citation, and a description for search engines', async () => {
    const { text } = await page('/resource', { id: PLUS });
    expect(text).toContain('author = {Example, A.B.}, title = {{Quasars \\& 5\\% more}}, year = {2015}');
    expect(text).toContain(`url = {${server.url}/I/t.example/j/a+a/1}`);
    const { html } = await page('/resource', { id: HOSTILE_ID });
    expect(JSON.parse(/ld\+json">(.*?)<\/script>/s.exec(html)![1]!)).toMatchObject({
      '@type': 'Dataset',
      name: `=HYPERLINK("x") hostile ${ATTACK}`,
    });
  });

  it('lists as many related resources as it promises, and calls a deleted one deleted', async () => {
    const { text, link } = await page('/resource', { id: PLUS });
    expect(text).toContain('gone deleted');
    expect((await json(link('and 2 more'))).relationships).toHaveLength(14);
  });

  it("has its service's address above its columns", async () => {
    expect((await page('/resource/columns', { id: PLUS })).text).toContain('https://example.org/tap');
  });

  it('marks the changed words wherever they are, and says where that is', async () => {
    const { html } = await page('/resource/history', { id: PLUS });
    expect(html).toMatch(/In content › description:.*<mark>before<\/mark>.*<mark>after<\/mark>/s);
    expect(html).toMatch(/In table s\.main › column ra › unit:.*<mark>deg<\/mark>.*<mark>rad<\/mark>/s);
  });
});

const texts = fc.string({ unit: fc.constantFrom(...'ab {}\\%\n😀') });

it('changed words make up their texts, and the rest is the same in both', () => {
  const whole = (pieces: { text: string }[]) => pieces.map(({ text }) => text).join('');
  const property = fc.property(texts, texts, (before, after) => {
    const sides = changedWords(before, after);
    expect(sides.map(whole)).toEqual([before, after]);
    expect(new Set(sides.map((side) => whole(side.filter(({ isChanged }) => !isChanged)))).size).toBe(1);
  });
  fc.assert(property, { seed: 21 });
});

it('no text ends a BibTeX entry or one of its fields', () => {
  const property = fc.property(texts, (text) => {
    const work = { ivoid: text, title: text, creators: [text], publisher: text, version: text, doi: text, url: text };
    const lines = bibtex({ ...work, year: 2020 }).split('\n');
    for (const line of lines.slice(1, -1)) expect(line).toMatch(/^ {2}\w+ = \{([^{}]|\{([^{}]|\{[^{}]*\})*\})*\},?$/);
  });
  fc.assert(property, { seed: 21 });
});

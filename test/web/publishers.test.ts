import { gzipSync } from 'node:zlib';
import { beforeAll, describe, expect, it } from 'vitest';
import { ALL_RULES } from '../../lint/rules/all-rules.js';
import { MAX_SUBMISSION_BYTES } from '../../web/pages/lint/submission.js';
import { writeFiles } from '../lint/support.js';
import { createTestDatabase, sqlRows, storeFiles, storeRecords } from '../support/database.js';
import { recordXml } from '../support/records.js';
import { scratchFolder } from '../support/scratch.js';
import { startTestServer, type TestServer } from '../support/server.js';
import { visitor } from './support.js';

let server: TestServer;
const { address, page, json } = visitor(() => server);
const flawed = (key: string | number) =>
  recordXml(`ivo://t.example/${key}`, { body: '\n<coverage><spatial>99/é</spatial></coverage>' });

beforeAll(async () => {
  server = await startTestServer(await createTestDatabase());
  await storeRecords(
    server.database,
    Array.from({ length: 102 }, (_, index) => flawed(index)),
  );
  await storeRecords(server.database, [recordXml('ivo://t.example/0')]);
});

it('leads from the scores to the fixes, their findings and their records', async () => {
  const report = await page((await page('/publishers')).link('t.example'));
  const { score, history, fixes } = await json('/publishers/T.example');
  expect(report.text).toContain(score.toFixed(1));
  expect(report.html.match(/<circle/g)).toHaveLength(history.length);
  expect(history).toHaveLength(2);
  expect(report.links.filter(({ href }) => href.startsWith('/rules/')).map(({ name }) => name)).toEqual(
    fixes.map(({ rule }: { rule: string }) => rule),
  );

  const findings = await page((await page('/rules/coverage/moc')).link('t.example'));
  expect(findings.links.filter(({ href }) => href.startsWith('/resource/findings?'))).toHaveLength(100);
  expect(await json(findings.link('Next'))).toMatchObject({ hasMore: false, findings: [{ rule: 'coverage/moc' }] });
});

it('shows the last page for one past the end, where the JSON ends', async () => {
  const past = { rule: 'coverage/moc', page: '9' };
  expect((await page('/publishers/t.example', past)).text).toMatch(/This is its last page.*ivo:\/\/t.example/);
  expect(await json('/publishers/t.example', past)).toMatchObject({ hasMore: false, findings: [] });
});

it('lists each place of a one-line record with its own fix, marks its element, and mends it', async () => {
  const id = 'ivo://one.example/line';
  const curation = ['Example A.', 'Sample B.'].map((name) => `<creator><name>${name}</name></creator>`).join('');
  const body =
    '<tableset><schema><name>s</name><table><name>t</name><column><name>ra</name><description>Position</description><unit>deg</unit></column></table></schema></tableset>';
  await storeRecords(server.database, [recordXml(id, { curation, body }).replace(/\s*\n\s*/g, ' ')]);
  for (const shown of [await page('/publishers/one.example'), await page('/resource/findings', { id })]) {
    expect(shown.text).toMatch(/Write Example, A\. instead.*Write Sample, B\. instead/);
    expect(shown.text).toContain('Add <ucd>pos.eq.ra</ucd>.');
  }
  const findings = await page((await page('/resource', { id })).link('the mended record'));
  const place = findings.links.findLast(({ name }) => name.endsWith('/name'))!.href;
  expect(place).toContain('version=1');
  const marked = [...(await page(place)).html.matchAll(/class="marked"[^>]*>([^<]*)/g)].map(([, row]) => row);
  expect(marked).toEqual(['      &lt;name&gt;Sample B.&lt;/name&gt;']);
  expect((await page(findings.link('Download the mended XML'))).html).toMatch(/Sample B\..*<ucd>pos.eq.ra/s);
  expect((await page(findings.link('Download with all fixes'))).html).toMatch(/Sample, B\..*<ucd>pos.eq.ra/s);
});

it('has a page for an authority whose records are all set aside or inactive', async () => {
  const folder = writeFiles(scratchFolder(), {
    'broken.xml': recordXml('ivo://broken.example/a').replace('</title>', '</titel>'),
    'asleep.xml': recordXml('ivo://asleep.example/a', { status: 'inactive' }),
  });
  await storeFiles(server.database, [folder]);
  const broken = await page((await page('/publishers')).link('broken.example'));
  expect(broken.text).toMatch(/1 record is set aside.*titel.*ivo:\/\/broken.example\/a/);
  expect(broken.text).not.toContain('Nothing to fix');
  expect((await page('/publishers/asleep.example')).text).toContain('1 record is inactive');
});

it('explains every rule', async () => {
  for (const { name, reason } of ALL_RULES)
    expect((await page(`/rules/${name}`)).text).toContain(reason.replaceAll('`', ''));
  expect((await page('/rules/ucd')).link('ucd/syntax')).toBe('/rules/ucd/syntax');
});

it.each(['/publishers/nobody.example', '/publishers/%00', '/publishers/t.example?rule=x', '/rules/no/such'])(
  '%s is not found',
  async (path) => {
    expect((await page(path)).status).toBe(404);
  },
);

describe('the lint form', () => {
  function form(fields: Record<string, string | Uint8Array>) {
    const body = new FormData();
    for (const [name, value] of Object.entries(fields)) {
      if (typeof value === 'string') body.set(name, value);
      else body.set(name, new Blob([value]), 'record.xml');
    }
    return { method: 'POST', body };
  }
  const xml = flawed('new');
  const declared = `<?xml version="1.0" encoding="ISO-8859-1"?>${xml}`;

  it.each([
    ['pasted', form({ xml, file: new Uint8Array() })],
    ['pasted with the declaration of its file', form({ xml: declared })],
    ['URL-encoded', { method: 'POST', body: new URLSearchParams({ xml }) }],
    ['uploaded', form({ xml: '', file: Buffer.from(xml) })],
    ['in Latin-1', form({ file: Buffer.from(declared, 'latin1') })],
    ['in UTF-16', form({ file: Buffer.from(`\ufeff${xml}`, 'utf16le') })],
    ['gzipped', form({ file: gzipSync(xml) })],
  ])('checks a record that is %s, and stores nothing', async (_, init) => {
    const { findings } = await json('/lint', {}, init);
    const sourceLine = '<coverage><spatial>99/é</spatial></coverage>';
    expect(findings).toContainEqual(
      expect.objectContaining({ rule: 'coverage/moc', line: xml.split('\n').length - 1, sourceLine }),
    );
    expect(await sqlRows(server.database, "SELECT 1 FROM spica.record WHERE ivoid LIKE '%/new'")).toEqual([]);
  });

  it('reports what is no record, and keeps the text for another try', async () => {
    const { html, link } = await page('/lint', {}, form({ xml: '<a></textarea>' }));
    expect(link('xml/unreadable')).toBe('/rules/xml/unreadable');
    expect(html).toContain('&lt;a&gt;&lt;/textarea&gt;</textarea>');
  });

  it('checks both a text and a file, and keeps the text', async () => {
    const { text, html } = await page('/lint', {}, form({ xml, file: Buffer.from(recordXml('ivo://t.example/old')) }));
    expect(text).toMatch(/the pasted text: 1 error.*record\.xml: 0 errors/);
    expect(html).toMatch(/99\/é.*<\/textarea>/s);
  });

  it('gives the mended file in its own encoding, and the JSON, from the copy that the result carries', async () => {
    const faulty = declared.replace('</coverage>', '<waveband>optical</waveband></coverage>');
    const { html } = await page('/lint', {}, form({ file: Buffer.from(faulty, 'latin1') }));
    expect(html).toMatch(/<del>[^<]*(<mark>[^<]*)?optical.*<ins>[^<]*(<mark>[^<]*)?Optical/s);
    const hidden = [...html.matchAll(/type="hidden" name="([^"]+)" value="([^"]*)"/g)];
    const again = () => form(Object.fromEntries(hidden.map(([, name, value]) => [name, value])));
    const download = await fetch(address('/lint', { format: 'xml' }), again());
    expect(Buffer.from(await download.arrayBuffer()).toString('latin1')).toBe(faulty.replace('optical', 'Optical'));
    expect((await json('/lint', {}, again())).mended).toMatchObject([{ file: 'record.xml', safe: { fixes: 1 } }]);
  });

  it('does not pass a deleted record', async () => {
    const { html } = await page('/lint', {}, form({ xml: recordXml('ivo://t.example/x', { status: 'deleted' }) }));
    expect(html).toContain('"notice warning">Nothing was checked');
  });

  it('shows an error that comes after hundreds of warnings', async () => {
    const curation = Array.from({ length: 90 }, (_, n) => `<creator><name>A${n}; B</name></creator>`).join('');
    const noisy = [...'abcdef'].map((key) => recordXml(`ivo://t.example/${key}`, { curation }));
    const { text } = await page('/lint', {}, form({ xml: `<all>${noisy.join('')}${xml}</all>` }));
    expect(text).toMatch(/gravest 500.*coverage\/moc/);
  });

  it('names the limit, and keeps the text, when a file is too large', async () => {
    const { html } = await page('/lint', {}, form({ xml: 'typed', file: Buffer.alloc(MAX_SUBMISSION_BYTES + 1) }));
    expect(html).toMatch(/The file has more than 4 MB.*\ntyped<\/textarea>/s);
  });

  const huge = ' '.repeat(MAX_SUBMISSION_BYTES) + xml;
  it.each([
    ['nothing', form({ xml: ' ' }), 400],
    ['a large text', form({ xml: huge }), 413],
    ['a large file', form({ file: Buffer.from(huge) }), 413],
    ['a file that unpacks to a large one', form({ file: gzipSync(huge) }), 413],
    ['too many records', form({ xml: `<all>${xml.repeat(201)}</all>` }), 413],
    ['too many elements', form({ file: Buffer.from(`<all>${'<a/>'.repeat(250_000)}</all>`) }), 413],
    ['a broken form', { method: 'POST', headers: { 'content-type': 'multipart/form-data' }, body: 'x' }, 400],
    ['another type', { method: 'POST', headers: { 'content-type': 'image/png' }, body: 'x' }, 415],
  ])('refuses %s', async (_, init, status) => {
    expect(await page('/lint', {}, init)).toMatchObject({ status, html: expect.stringContaining('<h1>') });
  });
});

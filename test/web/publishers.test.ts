import { gzipSync } from 'node:zlib';
import { beforeAll, describe, expect, it } from 'vitest';
import { ALL_RULES } from '../../lint/rules/all-rules.js';
import { MAX_SUBMISSION_BYTES } from '../../web/pages/lint/submission.js';
import { createTestDatabase, sqlRows, storeRecords } from '../support/database.js';
import { recordXml } from '../support/records.js';
import { startTestServer, type TestServer } from '../support/server.js';
import { visitor } from './support.js';

let server: TestServer;
const { page, json } = visitor(() => server);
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

  const huge = ' '.repeat(MAX_SUBMISSION_BYTES) + xml;
  it.each([
    ['nothing', form({ xml: ' ' }), 400],
    ['a large text', form({ xml: huge }), 413],
    ['a large file', form({ file: Buffer.from(huge) }), 413],
    ['a file that unpacks to a large one', form({ file: gzipSync(huge) }), 413],
    ['too many records', form({ xml: `<all>${xml.repeat(201)}</all>` }), 413],
    ['a broken form', { method: 'POST', headers: { 'content-type': 'multipart/form-data' }, body: 'x' }, 400],
    ['another type', { method: 'POST', headers: { 'content-type': 'image/png' }, body: 'x' }, 415],
  ])('refuses %s', async (_, init, status) => {
    expect(await page('/lint', {}, init)).toMatchObject({ status, html: expect.stringContaining('<h1>') });
  });
});

import { gzipSync } from 'node:zlib';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { parseDate } from '../../voresource/dates.js';
import { readRecordBytes } from '../../voresource/read-document.js';
import { parseRecord } from '../../voresource/read-record.js';
import { envelope, oaiRecord } from '../support/fake-registry.js';
import { recordXml } from '../support/records.js';

const XML = recordXml('ivo://a.example/One', { title: 'Größe €' });
const { xml: CANONICAL } = parseRecord(XML);

async function read(bytes: Parameters<typeof readRecordBytes>[0]) {
  const entries = [];
  for await (const entry of readRecordBytes(bytes)) {
    entries.push(
      entry.kind === 'record' ? entry.record.xml : entry.kind === 'deletion' ? entry.identifier : entry.code,
    );
  }
  return entries;
}

const declared = (encoding: string) => `<?xml version="1.0" encoding="${encoding}"?>\n${XML}`;

test.each([
  ['a byte order mark', Buffer.from(`\ufeff${XML}`)],
  ['UTF-16LE', Buffer.from(`\ufeff${declared('UTF-16')}`, 'utf16le')],
  ['UTF-16BE without a mark', Buffer.from(declared('UTF-16'), 'utf16le').swap16()],
  ['windows-1252', Buffer.from(declared('windows-1252').replace('€', '\x80'), 'latin1')],
  ['windows-1252 that claims to be UTF-8', Buffer.from(declared('UTF-8').replace('€', '\x80'), 'latin1')],
  ['CR LF', Buffer.from(XML.replaceAll('\n', '\r\n'))],
  ['gzip', gzipSync(XML)],
  ['blank lines first', Buffer.from(`\n\n${declared('UTF-8')}`)],
  ['a wrapper', Buffer.from(`<all><some>${XML}</some></all>`)],
  ['an OAI-PMH response', Buffer.from(envelope(`<GetRecord>${oaiRecord('ivo://a.example/One', XML)}</GetRecord>`))],
])('a record with %s reads like a clean one', async (_, bytes) => {
  expect(await read(bytes)).toEqual([CANONICAL]);
});

test('however a stream is cut, a broken record costs only itself', async () => {
  const records = [XML, XML.replace('</title>', ''), XML.replace('<title>', '<!-- </record> --><title>')];
  const deleted = '<record><header status="deleted"><identifier>ivo://a.example/gone</identifier></header></record>';
  const bytes = Buffer.from(
    envelope(`<ListRecords>${records.map((xml) => oaiRecord('x', xml)).join('')}${deleted}</ListRecords>`),
  );
  await fc.assert(
    fc.asyncProperty(fc.integer({ min: 1, max: 700 }), async (size) => {
      const chunks = Array.from({ length: Math.ceil(bytes.length / size) }, (_, n) =>
        bytes.subarray(n * size, (n + 1) * size),
      );
      expect(await read(chunks)).toEqual([
        CANONICAL,
        'malformed-xml',
        parseRecord(records[2]!).xml,
        'ivo://a.example/gone',
      ]);
    }),
    { seed: 31, numRuns: 40 },
  );
});

test.each([
  ['', 'no-records'],
  ['<html><body>Not found</body></html>', 'no-records'],
  [XML.slice(0, -30), 'malformed-xml'],
  [XML.replace(/<identifier>.*/, ''), 'no-identifier'],
  [
    '<Resource xmlns="http://www.ivoa.net/xml/VOResource/v0.10"><identifier>ivo://a.example</identifier></Resource>',
    'voresource-0.10',
  ],
  [XML.replace('Größe', 'x'.repeat(65 * 2 ** 20)), 'too-large'],
])('unusable input number %# is named for what it is', async (text, code) => {
  expect(await read(Buffer.from(text))).toEqual([code]);
});

test.each([
  ['2020-03-04T05:06:07.891Z', '2020-03-04T05:06:07'],
  ['2020-03-04 05:06:07', '2020-03-04T05:06:07'],
  ['2020-03-04T00:30:00+02:00', '2020-03-03T22:30:00'],
  ['2020-03-04Z', '2020-03-04T00:00:00'],
  ['2020', '2020-01-01T00:00:00'],
  ['4 Mar 2020', '2020-03-04T00:00:00'],
  ['2020-02-30', undefined],
  ['01/02/2020', undefined],
  ['0000-00-00', undefined],
])('the date %s', (text, expected) => {
  expect(parseDate(text)?.toISOString().slice(0, 19)).toBe(expected);
});

test('every ISO timestamp reads as its second', () => {
  fc.assert(
    fc.property(fc.date({ min: new Date('0001-01-01'), max: new Date('9999-12-30'), noInvalidDate: true }), (date) => {
      expect(parseDate(date.toISOString())?.toISOString().slice(0, 19)).toBe(date.toISOString().slice(0, 19));
    }),
    { seed: 32 },
  );
});

test('a date reads the same with and without blanks around it', () => {
  const digits = (max: number) => fc.nat(max).map((value) => String(value).padStart(2, '0'));
  const dates = fc
    .tuple(fc.integer({ min: 1000, max: 3100 }), ...[13, 32, 25, 61, 61].map(digits))
    .chain(([year, month, day, ...time]) =>
      fc.constantFrom('', `T${time.join(':')}`, `T${time.join(':')}Z`).map((rest) => `${year}-${month}-${day}${rest}`),
    );
  fc.assert(
    fc.property(dates, (text) => void expect(parseDate(text)).toEqual(parseDate(` ${text} `))),
    { seed: 33, numRuns: 1000 },
  );
});

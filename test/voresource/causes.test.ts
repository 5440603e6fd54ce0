import { gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { lintRecord } from '../../lint/lint-record.js';
import { readRecordBytes } from '../../voresource/read-document.js';
import { recordXml } from '../support/records.js';

async function entriesOf(bytes: Buffer) {
  const entries = [];
  for await (const entry of readRecordBytes(bytes)) entries.push(entry);
  return entries;
}

const latin1 = (text: string) => Buffer.from(text, 'latin1');
const oai = (content: string) => `<OAI-PMH xmlns="http://www.openarchives.org/OAI/2.0/"><request/>${content}</OAI-PMH>`;

test.each([
  ['a ZIP archive', latin1(`PK\x03\x04\0\0${recordXml('ivo://a.example/a')}`)],
  ['a PNG image', gzipSync(latin1('\x89PNG\r\n\x1a\n<a>'))],
  ['a JPEG image', latin1('\xff\xd8\xff\xe0')],
  ['a PDF document', latin1('%PDF-1.7')],
  ['a web page', latin1('<html><body>Not found</body></html>')],
  ['the error badVerb ("No such verb")', latin1(oai('<error code="badVerb">No such\nverb</error>'))],
  ['response to ListSets', latin1(oai('<ListSets><set/></ListSets>'))],
])('a file without records is named as %s', async (cause, bytes) => {
  expect(await entriesOf(bytes)).toMatchObject([{ code: 'no-records', reason: expect.stringContaining(cause) }]);
});

test.each([
  ['Caf\xe9 society', 'the byte 0xE9 in "Café"'],
  ['Tea & coffee', 'A bare &'],
  ['Tea\x01', 'U+0001'],
])('the repair of %j is placed, in any layout', async (description, message) => {
  const xml = recordXml('ivo://a.example/a', { description, title: 'Z\xc3\xbcrich' });
  for (const layout of [xml, xml.replaceAll('\n', '\r\n'), xml.replaceAll('\n', ' ')]) {
    const document = `<all>\n<!-- \xc3\xa9 -->${layout}</all>`;
    const [entry] = await entriesOf(latin1(document));
    expect(entry?.kind === 'record' && lintRecord(entry.record).findings).toContainEqual(
      expect.objectContaining({
        message: expect.stringContaining(message),
        path: '/content/description',
        line: document.slice(0, document.indexOf(description)).split('\n').length,
      }),
    );
  }
});

import fc from 'fast-check';
import { expect, test } from 'vitest';
import { narrowBytes } from '../../xml/decode.js';
import { parseXml } from '../../xml/parse.js';
import { parseFragment } from '../../xml/split/fragment.js';
import type { Selector, SplitEvent } from '../../xml/split/scanner.js';
import { splitFragment, splitStream } from '../../xml/split/split.js';
import { children } from '../../xml/tree.js';
import { damagedDocuments, documents } from './documents.js';

const items: Selector = ({ local }) => local === 'item';

function inPieces(bytes: Buffer, size: number) {
  return Array.from({ length: Math.ceil(bytes.length / size) }, (_, index) =>
    bytes.subarray(index * size, (index + 1) * size),
  );
}

async function split(xml: string, select = items, size = 1 << 20) {
  const events: SplitEvent[] = [];
  const input = await narrowBytes([Buffer.from(xml)]);
  const chunks = (async function* () {
    for await (const chunk of input.chunks) yield* inPieces(chunk, size);
  })();
  for await (const event of splitStream({ ...input, chunks }, select)) events.push(event);
  return events;
}

const fragmentsOf = (events: SplitEvent[]) =>
  events.flatMap((event) => (event.kind === 'fragment' ? event.fragment : []));

function briefly(event: SplitEvent) {
  if (event.kind === 'fragment') return [event.fragment.bytes, event.fragment.fault].join(' ').trim();
  if (event.kind === 'text') return `text ${event.line} ${event.text}`;
  return event.kind === 'declaration' ? `declaration ${event.line}` : `${event.kind} ${event.element.local}`;
}

test('fragments read as they do in the whole document, with its namespaces, lines and offsets', async () => {
  const lists = fc.tuple(fc.array(documents, { maxLength: 3 }), fc.constantFrom('\n', '\r\n', '\r'));
  await fc.assert(
    fc.asyncProperty(lists, fc.integer({ min: 1, max: 300 }), async ([list, lineEnd], size) => {
      const content = list.map((inner) => `<!-- é <item> -->\n<p:item>${inner}</p:item>`).join('');
      const xml = `<list xmlns:p="urn:p" title="星😀">\n${content}</list>`.replaceAll('\n', lineEnd);
      const fragments = fragmentsOf(await split(xml, items, size));
      expect(fragments.map((fragment) => parseFragment(fragment).root)).toEqual(children(parseXml(xml).root));
    }),
    { seed: 31, numRuns: 120 },
  );
});

test('a broken document gives the same events wherever the stream is cut', async () => {
  const inner: Selector = ({ local }) => local === 'x';
  await fc.assert(
    fc.asyncProperty(damagedDocuments, fc.integer({ min: 1, max: 40 }), async (xml, size) => {
      expect((await split(xml, inner, size)).map(briefly)).toEqual((await split(xml, inner)).map(briefly));
    }),
    { seed: 32, numRuns: 200 },
  );
});

test.each([
  ['<item><item>a</item></item><item/>', ['<item><item>a</item></item>', '<item/>']],
  ['<item><![CDATA[</item>]]><?x </item> ?></item >', ['<item><![CDATA[</item>]]><?x </item> ?></item >']],
  ['<item a=">"><items/></item>', ['<item a=">"><items/></item>']],
  ['<item>a<item>b</item>', ['<item>a', '<item>b</item>']],
  ['<item><!-- a</item><item><!-- b --></item>', ['<item><!-- a</item>', '<item><!-- b --></item>']],
  ['<item>a', ['<item>a']],
])('%s is cut into %j', async (content, expected) => {
  expect((await split(`<list>${content}</list>`)).map(briefly)).toEqual(['open list', ...expected, 'close list']);
});

test('an element that is never closed ends at its follower, or at the next one with the right first child', async () => {
  const select: Selector = ({ local }) => local === 'item' && { firstChild: 'head', follower: 'token' };
  const events = await split('<list><item><head/><item><head></head><token/></list>', select);
  expect(fragmentsOf(events).map(({ bytes }) => String(bytes))).toEqual(['<item><head/>', '<item><head></head>']);
});

test('what surrounds the fragments is reported with its line', async () => {
  const xml = 'Notice<br>\r\n<?xml version="1.0"?>\n<list></stray>\n<item>cut';
  expect((await split(xml)).map(briefly)).toEqual([
    'text 1 Notice',
    'open br',
    'close br',
    'declaration 2',
    'open list',
    'text 3 </stray>',
    '<item>cut cut-off',
  ]);
});

test("the entities of the document's DTD are refused in its fragments", async () => {
  const [fragment] = fragmentsOf(
    await split('<!DOCTYPE list [<!-- ] --><!ENTITY e "]><item>">]><list><item>&e;</item></list>'),
  );
  expect(() => parseFragment(fragment!)).toThrow(/&e; is declared in a DTD/);
});

test('a fragment can be split further', async () => {
  const xml = '<list xmlns:p="urn:p">é\n<item>é\n<p:part/></item></list>';
  const [item] = fragmentsOf(await split(xml));
  const [part] = fragmentsOf([...splitFragment(item!, ({ local }) => local === 'part')]);
  expect(parseFragment(part!).root).toMatchObject({ uri: 'urn:p', line: 3, start: xml.indexOf('<p:part') });
});

test('what arrived whole is handed out before the failure of the stream', async () => {
  async function* chunks() {
    yield Buffer.from('<list><item>a</item><item>b');
    throw new Error('reset');
  }
  const seen: string[] = [];
  const read = async () => {
    for await (const event of splitStream({ encoding: { name: 'utf-8', bomLength: 0 }, chunks: chunks() }, items)) {
      seen.push(briefly(event));
    }
  };
  await expect(read()).rejects.toThrow('reset');
  expect(seen).toEqual(['open list', '<item>a</item>']);
});

test('an envelope that is nested too deeply is refused', async () => {
  await expect(split('<a>'.repeat(201))).rejects.toThrow('200 levels');
});

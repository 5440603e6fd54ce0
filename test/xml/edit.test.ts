import fc from 'fast-check';
import { expect, test } from 'vitest';
import { decodeBytes } from '../../xml/decode.js';
import { applyChanges } from '../../xml/edit/apply.js';
import { type Edit, targetOf } from '../../xml/edit/edit.js';
import { outline, type Span } from '../../xml/edit/outline.js';
import { parseXml } from '../../xml/parse.js';
import { attribute, children, rawText, type XmlElement } from '../../xml/tree.js';
import { documents } from './documents.js';

const all = (element: XmlElement): XmlElement[] => [element, ...children(element).flatMap(all)];
const elementsOf = (bytes: Buffer) => all(parseXml(decodeBytes(bytes).text).root);

/** Edits the element <x>. */
function edited(xml: string | Buffer, ...edits: object[]) {
  const bytes = Buffer.from(xml);
  const target = targetOf(elementsOf(bytes).find(({ local }) => local === 'x')!);
  return applyChanges(
    bytes,
    edits.map((edit) => ({ edits: [{ ...edit, target } as Edit] })),
  ).bytes;
}

const text = (value: string) => ({ kind: 'replace-text', text: value });
const role = (value: string) => ({ kind: 'set-attribute', name: 'role', value });
const INSERT = { kind: 'insert-element', name: 'y', text: '<' };
const REMOVE = { kind: 'remove-element' };

test('the parser and the outline agree on where each element stands, whatever was mended', () => {
  const spans = (span: Span): object[] => [
    { name: span.name, start: span.start, end: span.end },
    ...span.children.flatMap(spans),
  ];
  const prolog = fc.constantFrom('', '<?xml version="1.0"?>\n', `<!DOCTYPE a [<!-- ' --><!ENTITY e "<b>">]>`);
  const [lineEnd, flaw] = [fc.constantFrom('\n', '\r\n'), fc.constantFrom('text', '\x01', 'R&D &eacute;')];
  fc.assert(
    fc.property(prolog, documents, lineEnd, flaw, (before, document, end, word) => {
      const xml = (before + document).replaceAll('\n', end).replaceAll('text', word);
      expect(all(parseXml(xml).root).map(targetOf)).toEqual(spans(outline(xml)!));
    }),
    { seed: 33, numRuns: 400 },
  );
});

test('a new text or attribute reads back, at any depth and in any encoding', () => {
  const word = fc.string({
    unit: fc.constantFrom('a', 'é', '😀', '<', '&', '"', "'", ']]>'),
    minLength: 1,
    maxLength: 4,
  });
  const encodings = fc.constantFrom<(xml: string) => Buffer>(
    (xml) => Buffer.from(xml),
    (xml) => Buffer.from(`\ufeff${xml}`, 'utf16le').swap16(),
    (xml) => Buffer.concat([Buffer.from('<!--\xe9-->', 'latin1'), Buffer.from(xml)]),
  );
  fc.assert(
    fc.property(
      documents,
      encodings,
      fc.nat(),
      fc.array(word, { minLength: 1, maxLength: 3 }),
      (xml, encode, choice, words) => {
        const [bytes, value] = [encode(xml), words.join(' ')];
        const before = elementsOf(bytes);
        const leaves = before.filter((element) => children(element).length === 0);
        const chosen = leaves[choice % leaves.length]!;
        const target = targetOf(chosen);
        const edits: Edit[] = [
          { kind: 'set-attribute', target, name: 'use', value },
          { kind: 'replace-text', target, text: value },
        ];
        const result = applyChanges(bytes, [{ edits }]).bytes;
        const after = elementsOf(result)[before.indexOf(chosen)]!;
        expect([attribute(after, 'use'), rawText(after).trim().replace(/\s+/g, ' ')]).toEqual([value, value]);
        const [old, fresh] = [decodeBytes(bytes).text, decodeBytes(result).text];
        expect(fresh.slice(0, after.start) + fresh.slice(after.end)).toBe(
          old.slice(0, chosen.start) + old.slice(chosen.end),
        );
      },
    ),
    { seed: 34, numRuns: 400 },
  );
});

test.each([
  ['<x>\n  old <!-- why -->\n</x>', text('new one'), '<x>\n  new one <!-- why -->\n</x>'],
  ['<x>caf&#233;\r\n  old</x>', text('café new'), '<x>caf&#233;\r\n  new</x>'],
  ['<x><![CDATA[old]]></x>', text('a<b'), '<x><![CDATA[a<b]]></x>'],
  ['<p:x xmlns:p="urn:p" />', text('new'), '<p:x xmlns:p="urn:p" >new</p:x>'],
  ['<x>old<y/></x>', text('new'), '<x>old<y/></x>'],
  ["<x role = 'old'/>", role("it's"), "<x role = 'it&apos;s'/>"],
  ['<x a="1"\n/>', role('std'), '<x a="1" role="std"\n/>'],
  ['<a>\r\n\t<x/> <!-- on x -->\r\n</a>', INSERT, '<a>\r\n\t<x/> <!-- on x -->\r\n\t<y>&lt;</y>\r\n</a>'],
  ['<a xmlns="urn:a"><x xmlns=""/></a>', INSERT, '<a xmlns="urn:a"><x xmlns=""/><y xmlns="">&lt;</y></a>'],
  ['<a>\r\n\r\n  <x>1</x>\r\n</a>', REMOVE, '<a>\r\n\r\n</a>'],
  ['<a>\n  <x/><y/></a>', REMOVE, '<a>\n  <y/></a>'],
  ['<p:x xmlns:p="urn:p">1</p:x >', { kind: 'rename-element', name: 'why' }, '<p:why xmlns:p="urn:p">1</p:why >'],
  ['<x a="R&D">&eacute;\x01<!-- & --></x>', { kind: 'repair-characters' }, '<x a="R&amp;D">&#233;<!-- & --></x>'],
])('%j with %j becomes %j', (xml, edit, expected) => {
  expect(String(edited(xml, edit))).toBe(expected);
});

test.each([
  ['ISO-8859-1', '\xe9'],
  ['Shift_JIS', '\x83\x5d\x95\x5c'],
])('in %s, other bytes stay and new characters become references', (encoding, letters) => {
  const bytes = (content: string) =>
    Buffer.from(`<?xml version="1.0" encoding="${encoding}"?><a>${letters}<x>${content}</x>${letters}</a>`, 'latin1');
  expect(edited(bytes(letters), text('ü'))).toEqual(bytes('&#252;'));
  expect(edited(bytes('<![CDATA[u]]>'), text('ü'))).toEqual(bytes('<![CDATA[]]>&#252;<![CDATA[]]>'));
});

test('of two edits of one text only the first is made', () => {
  expect(String(edited('<x>a b</x>', text('A b'), text('a B'), role('std')))).toBe('<x role="std">A b</x>');
});

test('an edit that was made for another text is not made', () => {
  const target = targetOf(parseXml('<x>1</x>').root);
  expect(applyChanges(Buffer.from('<x>12</x>'), [{ edits: [{ kind: 'remove-element', target }] }]).made).toEqual([]);
});

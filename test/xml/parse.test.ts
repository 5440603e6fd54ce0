import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { parseXml } from '../../xml/parse.js';
import { readPlainXml } from '../../xml/plain-reader.js';
import { NAMESPACES } from '../../xml/prefixes.js';
import { RepairLog } from '../../xml/repair.js';
import { serialise } from '../../xml/serialise.js';
import { TreeBuilder } from '../../xml/tree-builder.js';
import { rawText } from '../../xml/tree.js';
import { damagedDocuments, documents, meaning } from './documents.js';

const canonical = (xml: string) => serialise(parseXml(xml).root);

test('whatever the plain reader accepts, sax reads the same', () => {
  let accepted = 0;
  fc.assert(
    fc.property(fc.oneof(documents, damagedDocuments, damagedDocuments), (xml) => {
      const [plainLog, saxLog] = [new RepairLog(), new RepairLog()];
      const plain = readPlainXml(xml, { firstLine: 3 }, plainLog);
      if (plain === undefined) return;
      accepted += 1;
      expect([plain, plainLog.list()]).toEqual([new TreeBuilder(xml, { firstLine: 3 }, saxLog).build(), saxLog.list()]);
    }),
    { seed: 21, numRuns: 4000 },
  );
  expect(accepted).toBeGreaterThan(1500);
});

describe('canonical prefixes', () => {
  test('change neither namespaces nor content, and a second pass changes nothing', () => {
    fc.assert(
      fc.property(documents, (xml) => {
        const once = canonical(xml);
        expect(parseXml(once).repairs).toEqual([]);
        expect(meaning(parseXml(once).root)).toEqual(meaning(parseXml(xml).root));
        expect(canonical(once)).toBe(once);
      }),
      { seed: 22, numRuns: 1000 },
    );
  });

  test('reach element names, attribute names and types', () => {
    const xml = `<r:Resource xmlns:r="${NAMESPACES.ri}" xmlns:i="${NAMESPACES.xsi}" xmlns:vr="${NAMESPACES.vs}" i:type="vr:CatalogService"><a vr:b="vr:c"/></r:Resource>`;
    expect(canonical(xml)).toMatch(/^<ri:Resource .* xsi:type="vs:CatalogService"><a vs:b="vr:c"\/><\/ri:Resource>$/);
  });

  test('an unknown namespace gets the same prefix whatever it came with', () => {
    expect(canonical('<p:a xmlns:p="urn:unknown"/>')).toBe(canonical('<a xmlns="urn:unknown"/>'));
  });
});

test.each([
  ['a\x01b\ufffec', 'abc'],
  ['R&D &#1;', 'R&D '],
  ['&eacute;&nbsp;', 'é\u00a0'],
  ['a<?xml version="1.0"?>b', 'ab'],
  ['<vs:b>c</vs:b>', 'c'],
])('%j is repaired, and the repair reported', (content, expected) => {
  const { root, repairs } = parseXml(`<a>\n${content}</a>`);
  expect(rawText(root)).toBe(`\n${expected}`);
  expect(repairs[0]).toMatchObject({ line: 2 });
});

test.each([
  ['<a>\n<b></a>', /<b> of line 2 is open/],
  ['<a b="1" b="2"/>', /given twice/],
  ['<a/><b/>', /second root/],
  ['<a>', /ends inside <a>/],
  ['<a>'.repeat(201) + '</a>'.repeat(201), /200/],
  ['<!DOCTYPE a [<!ENTITY e "boom">]><a>&e;</a>', /entit/i],
])('%j is refused', (xml, message) => {
  expect(() => parseXml(xml)).toThrow(message);
});

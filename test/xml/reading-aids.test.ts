import fc from 'fast-check';
import { expect, test } from 'vitest';
import { pathsOf } from '../../lint/place.js';
import { descendants } from '../../lint/record/checks.js';
import { rowsOf } from '../../xml/indent.js';
import { parseXml } from '../../xml/parse.js';
import { findElement } from '../../xml/path.js';
import { serialise } from '../../xml/serialise.js';

const { element } = fc.letrec<{ element: string }>((tie) => ({
  element: fc
    .tuple(
      fc.constantFrom('a', 'b', 'p:a'),
      fc.constantFrom('', ' x="/>"'),
      fc.array(
        fc.oneof({ maxDepth: 4 }, fc.constantFrom('text '.repeat(20), '\n', ' ', '<!-- <a> -->'), tie('element')),
      ),
    )
    .map(([name, attribute, content]) => `<${name}${attribute}>${content.join('')}</${name}>`),
}));
const canonical = element.map((inner) => serialise(parseXml(`<r xmlns:p="urn:p">${inner}${inner}</r>`).root));
const OPTIONS = { seed: 19, numRuns: 40 };

test('each path of a finding leads to its element', () => {
  fc.assert(
    fc.property(canonical, (xml) => {
      const { root } = parseXml(xml);
      for (const [{ start, end }, path] of pathsOf(root, descendants(root).slice(0, 30))) {
        expect(findElement(xml, `${path}/@x`)).toEqual({ start, end });
      }
      expect(findElement(xml, '/a[3]')).toBeUndefined();
    }),
    OPTIONS,
  );
});

test('rows lose nothing but the blanks between tags, and keep their lines', () => {
  fc.assert(
    fc.property(canonical, (xml) => {
      const lines: string[] = [];
      for (const { start, end, line } of rowsOf(xml)) lines[line - 1] = (lines[line - 1] ?? '') + xml.slice(start, end);
      expect(lines.join('\n').replace(/> +</g, '><')).toBe(xml.replace(/> +</g, '><'));
    }),
    OPTIONS,
  );
});

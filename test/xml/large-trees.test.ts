import { expect, it } from 'vitest';
import { parseXml } from '../../xml/parse.js';
import { serialise } from '../../xml/serialise.js';
import { children } from '../../xml/tree.js';

it('holds the repeated texts of a large tree once, and loses none', () => {
  const columns = Array.from({ length: 20_000 }, (_, n) => `\n <c><n>c${n}</n><u>mag</u>mag<![CDATA[!]]></c>`);
  const xml = `<r xmlns="">${columns.join('')}</r>`;
  const { root } = parseXml(xml);
  expect(serialise(root) === xml.replaceAll('<![CDATA[!]]>', '!')).toBe(true);
  const [one, other] = children(root)
    .slice(-2)
    .map((column) => children(column, 'u')[0]!.children);
  expect(one).toBe(other);
});

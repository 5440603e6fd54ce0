import fc from 'fast-check';
import { NAMESPACES } from '../../xml/prefixes.js';
import type { XmlNode } from '../../xml/tree.js';

const URIS = [NAMESPACES.vr, NAMESPACES.vs, 'http://www.ivoa.net/xml/VODataService/v1.0', 'urn:unknown', 'urn:a&amp;b'];
const prefix = fc.constantFrom('a', 'b', 'vs', 'vr');
const name = fc
  .tuple(
    fc.oneof(
      fc.constant(''),
      prefix.map((chosen) => `${chosen}:`),
    ),
    fc.constantFrom('x', 'name', 'y-1.z', '_'),
  )
  .map((parts) => parts.join(''));
const pieces = [
  'text',
  ' ',
  '\n',
  '\t',
  '>',
  'é星😀',
  '&amp;',
  '&lt;',
  '&quot;',
  '&#10;',
  '&#13;',
  '&#x1F600;',
  '&#065;',
  ']]&gt;',
];
const text = fc.string({ unit: fc.constantFrom(...pieces), maxLength: 4 });
const declaration = fc
  .tuple(fc.constantFrom('', ':a', ':b', ':vs'), fc.constantFrom(...URIS))
  .map(([key, uri]) => [`xmlns${key}`, uri]);
const attribute = fc.oneof(
  declaration,
  fc.tuple(fc.constantFrom('id', 'use', 'xml:lang', 'a:ref'), text),
  fc.tuple(fc.constant('i:type'), name),
);
const attributes = fc
  .uniqueArray(attribute, { selector: ([key]) => key, maxLength: 3 })
  .map((list) =>
    list.map(([key, value], index) => (index === 1 ? `\n ${key}='${value}'` : ` ${key}="${value}"`)).join(''),
  );

const { element } = fc.letrec<{ element: string }>((tie) => ({
  element: fc
    .tuple(
      name,
      attributes,
      fc.array(fc.oneof({ maxDepth: 3 }, text, tie('element'), fc.constantFrom('<!-- a\n& b -->', '<![CDATA[<&]]>')), {
        maxLength: 4,
      }),
    )
    .map(([tag, rest, content]) =>
      content.length === 0 ? `<${tag}${rest}/>` : `<${tag}${rest}>${content.join('')}</${tag}>`,
    ),
}));

/** Well-formed documents that bind and rebind prefixes freely. */
export const documents = element.map(
  (inner) =>
    `<root xmlns:i="${NAMESPACES.xsi}" xmlns:a="urn:first" xmlns:b="${NAMESPACES.vs}" xmlns:vs="${NAMESPACES.vr}" xmlns:vr="urn:other">${inner}</root>`,
);

const DAMAGE = [
  '',
  '<',
  '>',
  '&',
  '"',
  "'",
  '/',
  ' ',
  '=',
  '--',
  '&#1;',
  '&nbsp;',
  '&AMP;',
  ':',
  '<?x y?>',
  '<!---->',
  '</x>',
  ' id="2"',
  'é',
];

export const damagedDocuments = fc
  .tuple(documents, fc.nat(), fc.nat(2), fc.constantFrom(...DAMAGE))
  .map(([xml, place, length, damage]) => {
    const at = xml.length - (place % (xml.length - 150));
    return xml.slice(0, at) + damage + xml.slice(at + length);
  });

/** What a tree means, without its places. */
export function meaning(node: XmlNode): unknown {
  if (typeof node === 'string' || node.kind === 'markup') return node;
  return { ...node, line: 0, canonicalLine: 0, start: 0, end: 0, children: node.children.map(meaning) };
}

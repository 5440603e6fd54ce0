import fc from 'fast-check';
import { PREFIXES } from './support.js';

/** A part as it is written, and as safe fixes must leave it. */
type Pair = readonly [flawed: string, mended: string];

const same = (text: string): Pair => [text, text];
const joined = (...parts: (Pair | string)[]): Pair => {
  const pairs = parts.map((part) => (typeof part === 'string' ? same(part) : part));
  return [pairs.map(([flawed]) => flawed).join(''), pairs.map(([, mended]) => mended).join('')];
};
const sequence = (...parts: (fc.Arbitrary<Pair> | string)[]) =>
  fc
    .tuple(...parts.map((part) => (typeof part === 'string' ? fc.constant(same(part)) : part)))
    .map((all) => joined(...all));
const several = (part: fc.Arbitrary<Pair>) =>
  fc.array(part, { minLength: 1, maxLength: 4 }).map((all) => joined(...all));

const gap = fc.constantFrom('', '\n', '\n\t', '\n    ', ' <!-- é <unit>sec</unit> -->\n').map(same);
const wrapping = fc.constantFrom(['', ''], ['', ''], ['\n  ', '\n'], ['<![CDATA[', ']]>'], ['<!-- a -->', ' <?b c?>']);

function leaf(name: string, ...values: (Pair | string)[]) {
  const element = fc
    .tuple(fc.constantFrom(...values), wrapping)
    .map(([value, [before, after]]) => joined(`<${name}>${before}`, value, `${after}</${name}>`));
  return sequence(gap, element);
}

const column = sequence(
  gap,
  '<column><name>x</name>',
  leaf('unit', 'deg', 'furlong', ['km/sec', 'km/s'], ['mag / arcsec2', 'mag/arcsec**2'], ['µm', 'um']),
  leaf(
    'ucd',
    'meta.id',
    '??',
    'phys.abundance',
    ['ID_MAIN', 'meta.id;meta.main'],
    ['meta.main, pos.gal.lat', 'pos.galactic.lat;meta.main'],
  ),
  '</column>',
);

const columnWithoutUcd = fc.constantFrom<Pair>(
  [
    '<column><name>ra</name><flag>x</flag></column>',
    '<column><name>ra</name><ucd>pos.eq.ra</ucd><flag>x</flag></column>',
  ],
  ['<column><name>ra</name><ucd/></column>', '<column><name>ra</name><ucd>pos.eq.ra</ucd></column>'],
  [
    '<column>\n <name>dec</name>\n <unit>degrees</unit>\n</column>',
    '<column>\n <name>dec</name>\n <unit>deg</unit>\n <ucd>pos.eq.dec</ucd>\n</column>',
  ],
);

const records = sequence(
  `<ri:Resource ${PREFIXES} xsi:type="vs:CatalogResource" status="active" updated="2021-01-01T00:00:00Z" created='`,
  fc.constantFrom<Pair>(same('2020-01-31T00:00:00Z'), ['31 Jan 2020', '2020-01-31T00:00:00Z']),
  `'>`,
  leaf('title', 'Sjövik flares'),
  '<identifier>ivo://aurora.example/flares</identifier><curation><publisher>Aurora</publisher>',
  several(sequence('<creator>', leaf('name', 'Example, A.', 'J. Example', 'Example, B. et al.'), '</creator>')),
  fc.constantFrom<Pair>(same(''), ['<date role="update">2020/2/1</date>', '<date role="Updated">2020-02-01</date>']),
  '<contact><name>Help desk</name></contact></curation><content>',
  several(leaf('subject', 'surveys', 'Quasars; Surveys', ['Galaxy clusters', 'galaxy-clusters'], ['QSO', 'quasars'])),
  '<description>Caf&#233; ',
  fc.constantFrom<Pair>(same('&amp; bar'), ['& bar', '&amp; bar']),
  '</description><referenceURL>https://example.org/</referenceURL>',
  leaf('type', 'Catalog', ['Catalogue', 'Catalog']),
  '</content><coverage>',
  leaf('spatial', '3/1 5', ['3/1,5,\n7', '3/1 5\n7']),
  leaf('temporal', '50000 51000', ['2451000.5 2450000.5', '50000 51000']),
  leaf('spectral', '3e-19 4e-19', '4e-7 7e-7'),
  leaf('waveband', 'Optical', ['visual', 'Optical'], ['optical', 'Optical']),
  '</coverage><tableset><schema><name>s</name><table><name>t</name>',
  several(fc.oneof(column, columnWithoutUcd)),
  '</table></schema></tableset></ri:Resource>\n',
);

const declared = (encoding: string, xml: string) => `<?xml version="1.0" encoding="${encoding}"?>${xml}`;

const encodings = fc.constantFrom<(xml: string) => Buffer>(
  (xml) => Buffer.from(declared('UTF-8', xml)),
  (xml) => Buffer.from(`\ufeff${xml}`),
  (xml) => Buffer.from(`\ufeff${declared('UTF-16', xml)}`, 'utf16le'),
  (xml) => Buffer.from(declared('ISO-8859-1', xml), 'latin1'),
  (xml) => Buffer.from(xml, 'latin1'),
);

/** Fictional records in many layouts and encodings, each with the very bytes that safe fixes must make of it. */
export const flawedRecords = fc
  .tuple(records, encodings, fc.constantFrom('\n', '\r\n', '\r'))
  .map(([[flawed, mended], encode, lineEnd]) => {
    const bytes = (xml: string) => encode(xml.replaceAll('\n', lineEnd));
    return { flawed: bytes(flawed), mended: bytes(mended) };
  });

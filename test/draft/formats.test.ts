import { dirname } from 'node:path';
import { gzipSync } from 'node:zlib';
import fc from 'fast-check';
import { parquetWriteBuffer } from 'hyparquet-writer';
import { describe, expect, it } from 'vitest';
import { splitCells } from '../../draft/formats/ecsv.js';
import { writeHeader } from '../../votable/fits/cards.js';
import { fitsFile, tableHdu } from '../support/fits.js';
import { draftOf, errorsIn, mocAt, surveyOf, votable, writeFiles } from './support.js';

const MOC = mocAt([10.5, 41.25], [83.75, -5.5]);
const RULE = '-'.repeat(60);

const doubles = (...values: number[]) => Buffer.from(Float64Array.from(values).buffer).swap64();
const FITS = fitsFile(
  tableHdu(
    'BINTABLE',
    [{ TTYPE: 'ra', TUNIT: 'deg', TCOMM: 'Of the core' }, { TTYPE: 'dec' }, { TTYPE: 'flux' }].map((cards) => ({
      ...cards,
      TFORM: 'D',
    })),
    [doubles(10.5, 41.25, 7), doubles(83.75, -5.5, NaN)],
  ),
);

const DESCRIBED = '<FIELD name="ra" datatype="double" unit="deg"><DESCRIPTION>Of the core</DESCRIPTION></FIELD>';
const FIELDS = `${DESCRIBED}<FIELD name="dec" datatype="double"/><FIELD name="flux" datatype="double"/>`;
const PARQUET = Buffer.from(
  parquetWriteBuffer({
    columnData: Object.entries({ ra: [10.5, 83.75], dec: [41.25, -5.5], flux: [7, null] }).map(([name, data]) => ({
      name,
      data,
      type: 'DOUBLE',
    })),
    rowGroupSize: 1,
    kvMetadata: [{ key: 'IVOA.VOTable-Parquet.content', value: votable(FIELDS, []) }],
  }),
);

const ecsv = (mark: string) => `# %ECSV 1.0
# ---
# delimiter: '${mark}'
# datatype:
# - {name: ra, unit: deg, datatype: float64, description: Of the core}
# - {name: dec, datatype: float64, meta: !!omap [{kind: !astropy.units.Unit {unit: deg}}]}
# - {name: flux, datatype: float32}
${'ra dec flux\n10.5 41.25 7\n83.75 -5.5 ""\n'.replaceAll(' ', mark)}`;

const BYTES = `Byte-by-byte Description of file: stars.dat
${RULE}
   Bytes Format Units Label Explanations
${RULE}
   1-  5 F5.2   deg   ra    [0/360] Of the
                              core
   6- 10 F5.2   deg   dec   Declination
  12- 14 I3     ---   flux  ?=-99 Flux
${RULE}
`;
const ROWS = '10.5041.25   7\n83.75-5.50 -99\n';
const README = `File Summary:\nstars.dat 14 2 Fictional stars\n${BYTES}(End)\n`;

const IPAC = `\\fixlen = T
\\ ra (deg)
\\ ___ Of the core
|    ra|  dec|flux|
|double|    d| int|
|   deg|  deg|    |
|  null| null| -99|
   10.5 41.25    7
  83.75 -5.50  -99
`;

describe.each<[string, Record<string, string | Buffer>]>([
  ['FITS', { stars: FITS }],
  ['Parquet', { stars: PARQUET }],
  ['ECSV with blanks', { stars: ecsv(' ') }],
  ['ECSV with commas', { stars: ecsv(',') }],
  ['a machine-readable table', { stars: `Title: Fictional, and more, too\n${BYTES}Note (1): None.\n${RULE}\n${ROWS}` }],
  ['a ReadMe', { ReadMe: README, 'stars.dat': ROWS }],
  ['IPAC', { stars: IPAC }],
  [
    'a VOTable with a dash',
    {
      stars: votable(FIELDS, [
        [10.5, 41.25, 7],
        [83.75, -5.5, '-'],
      ]),
    },
  ],
])('%s', (_, files) => {
  const changed = (change: (content: string | Buffer) => string | Buffer) =>
    Object.fromEntries(Object.entries(files).map(([name, content]) => [name, change(content)]));

  it('gives positions, descriptions and nulls, also gzipped and from Windows', async () => {
    const { moc, tables, xml } = await draftOf(files);
    expect(moc).toBe(MOC);
    const ra = { name: 'ra', unit: 'deg', description: 'Of the core' };
    expect(tables).toMatchObject([{ rowCount: 2, columns: [ra, { name: 'dec' }, { name: 'flux' }] }]);
    expect(xml).toMatch(/<ucd>pos.eq.ra;meta.main<[^]*<max>7<\/max>\s*<fillFactor>0.5</);
    expect(errorsIn(xml)).toEqual([]);
    const windows = changed((content) =>
      gzipSync(typeof content === 'string' ? `\ufeff${content.replaceAll('\n', '\r\n')}` : content),
    );
    expect((await draftOf(windows)).xml).toBe(xml);
  });
});

it('finds a ReadMe from its data, its data from a ReadMe, and both in a folder', async () => {
  const [readMe = '', data = ''] = writeFiles({ ReadMe: README, 'stars.dat': ROWS, 'notes.txt': 'a, b\n1, 2\n' });
  for (const path of [readMe, data, dirname(data)]) {
    expect((await surveyOf([path])).survey.tables).toMatchObject([
      { name: 'stars', description: 'Fictional stars', rowCount: 2 },
    ]);
  }
});

describe('columns between blanks', () => {
  it.each([
    'name  ra     dec\na     10.5   41.25\nb     83.75  -5.5\n',
    '# Made in 2024\n# name ra dec\n# Another comment line\na 10.5 41.25\n"b 2" 83.75 -5.5\n',
    'Bright stars of 2024\n\nname ra dec\n- deg deg\na 10.5 41.25\nb 83.75 -5.5\n',
    'name\t\tra\tdec\nlonger\t10.5\t41.25\nb\t\t83.75\t-5.5\n',
    ' name    ra   dec\n----- ----- -----\nM 31   10.5 41.25\n      83.75  -5.5\n',
    '# name          ra        dec\nNGC 224   00 42 00  +41 15 00\n          05 35 00  -05 30 00\n',
  ])('are read from %j', async (content) => {
    for (const options of [{}, { delimiter: ' ' }]) {
      const { moc, tables } = await draftOf(content, options);
      expect([moc, tables[0]!.columns.map(({ name }) => name)]).toEqual([MOC, ['name', 'ra', 'dec']]);
    }
  });

  it('keep every value, whatever their widths', async () => {
    const rows = fc.array(fc.tuple(fc.constantFrom('a', 'NGC 224', ''), fc.integer(), fc.option(fc.nat())), {
      minLength: 1,
    });
    const property = fc.asyncProperty(rows, fc.boolean(), async (values, isLeft) => {
      const lines = [['name', 'x', 'y'], ['first', 0, 0], ...values].map((row) =>
        row.map((cell) => String(cell ?? '')[isLeft ? 'padEnd' : 'padStart'](14)).join(''),
      );
      const { xml } = await draftOf(lines.join('\n'));
      const greatest = ([1, 2] as const).map((place) => `<max>${Math.max(0, ...values.map((row) => row[place] ?? 0))}`);
      expect(xml.match(/<max>[^<]*/g)).toEqual(greatest);
    });
    await fc.assert(property, { seed: 20, numRuns: 20 });
  });
});

it.each([
  '# Bright fictional stars\n# name, ra, dec\na, 10.5, 41.25\nb, 83.75, -5.5\n',
  '# Bright fictional stars\n#name\tra\tdec\na\t10.5\t41.25\nb\t83.75\t-5.5\n',
  '# 1 NAME of the star\n# 2 RA in degrees\nname,ra,dec,remark\na,10.5,41.25\nb,83.75,-5.5\n',
])('takes the CSV %j for no other format', async (content) => expect((await draftOf(content)).moc).toBe(MOC));

it('splits the cells of an ECSV as they were joined', () => {
  const cells = fc.array(fc.string({ unit: fc.constantFrom(...'a ,"\n') }), { minLength: 1 });
  const property = fc.property(cells, fc.constantFrom(' ', ','), (values, mark) => {
    const record = values.map((value) => (/^a+$/.test(value) ? value : `"${value.replaceAll('"', '""')}"`)).join(mark);
    expect(splitCells(record, mark)).toEqual(values);
  });
  fc.assert(property, { seed: 20 });
});

it.each<[string | Buffer, RegExp]>([
  [FITS.subarray(0, 2 * 2880 + 30), /FITS file is cut short/],
  [fitsFile(), /FITS file without a table/],
  [PARQUET.subarray(0, 60), /starts as Parquet/],
  [ecsv(' ').replace(' 7', ''), /Line 9 has 2 cells instead of 3/],
  [README, /data files are not beside it: stars.dat/],
  [`${BYTES}Wrong rows here\n`, /does not fit its description/],
  [IPAC.replace('10.5 41', '10.5041'), /Line 8 does not keep to the columns/],
  [`${BYTES}10.5041.25 1234\n`, /flux is wider than its description/],
  [Buffer.from('\x89HDF\r\n\x1a\n', 'latin1'), /HDF5/],
  ['\\begin{tabular}{ll}\na, b & c, d\\\\\n', /LaTeX/],
  ['#   1 NUMBER  Running number\n#   2 X_IMAGE Position\n#   3 FLAGS\n1 2.5 0\n', /SExtractor/],
  ['Dear all, hello\nhere are the stars.\nThey are bright.\nSee you\n', /No header was found/],
  ['ra,dec\n', /There are no rows/],
  ['insert(0,x)\nfirst = 1\nsecond = 2\nthird = 3\n', /No header was found/],
])('refuses file %# and says why', (content, message) => expect(draftOf(content)).rejects.toThrow(message));

it.each([
  [{ EQUINOX: 1950 }, {}, [192.8595, 27.1283]],
  [{}, { EPOCH: 1950 }, [192.8595, 27.1283]],
  [{}, { EPOCH: 2016 }, [192.25, 27.4]],
  [{ EQUINOX: 1950 }, { RADESYS: 'ICRS' }, [192.25, 27.4]],
] as const)('takes the frame from the FITS headers %j and %j', async (primary, own, position) => {
  const columns = ['ra', 'dec'].map((TTYPE) => ({ TTYPE, TFORM: 'D' }));
  const stars = Buffer.concat([
    writeHeader({ SIMPLE: true, BITPIX: 8, NAXIS: 0, ...primary }),
    tableHdu('BINTABLE', columns, [doubles(192.25, 27.4)], own),
  ]);
  expect((await draftOf({ stars })).moc).toBe(mocAt(position));
});

it('reads a Julian Date in two parts, behind an array of variable length', async () => {
  const columns = [
    { TTYPE: 'flux', TFORM: 'PE(3)' },
    { TTYPE: 'time', TFORM: '2D', TUNIT: 'd' },
  ];
  const stars = fitsFile(tableHdu('BINTABLE', columns, [doubles(0, 2_459_001, -0.25)]));
  expect((await draftOf({ stars })).times).toEqual(['59000.25 59000.25']);
});

it('does not take a query that was cut short for the whole table', async () => {
  const whole = votable(FIELDS, [[10.5, 41.25, 7]]);
  const ended = (status: string) => whole.replace('</TABLE>', `$&<INFO name="QUERY_STATUS" value="${status}"/>`);
  const { xml, notes } = await draftOf({ a: ended('OVERFLOW'), b: whole });
  expect(notes).toContain('the service cut the rows short');
  expect(xml).not.toMatch(/<nrows|<stats/);
  expect((await draftOf({ a: ended('OK') })).xml).toMatch(/<nrows>1</);
  await expect(draftOf({ a: ended('ERROR') })).rejects.toThrow('ended with an error');
});

it('reads Parquet in LZ4 with a column that has no values', async () => {
  const columnData = Object.entries({ ra: [10.5], dec: [41.25], flux: [null] }).map(([name, data]) => ({
    name,
    data,
    type: 'DOUBLE' as const,
  }));
  // Up to 14 bytes go into a block as they are.
  const LZ4_RAW = (bytes: Uint8Array) => Uint8Array.from([bytes.length << 4, ...bytes]);
  const stars = Buffer.from(parquetWriteBuffer({ columnData, codec: 'LZ4_RAW', compressors: { LZ4_RAW } }));
  expect((await draftOf({ stars })).moc).toBe(mocAt([10.5, 41.25]));
});

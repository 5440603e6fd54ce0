import { gzipSync } from 'node:zlib';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { plainNumber } from '../../draft/formats/csv/decimals.js';
import { draftOf, errorsIn, mocAt, STARS } from './support.js';

const separatedBy = (mark: string) => STARS.replace(/,(?! )/g, mark);

it('gives the coverage and the columns of a CSV, and says where they come from', async () => {
  const { moc, times, wavelengths, wavebands, tables, notes, xml } = await draftOf(STARS);
  expect(moc).toBe(mocAt([10.6847, 41.269], [83.633, 22.0145], [359.99, -0.5]));
  expect(times).toEqual(['58853 58926', '60250 60251']);
  expect(wavelengths).toEqual([550.5, 650, 2200, 2200]);
  expect(wavebands).toEqual(['Infrared', 'Optical']);
  expect(tables).toMatchObject([{ name: 'stars', rowCount: 3 }]);
  expect(tables[0]!.columns).toMatchObject([
    { name: 'name', datatype: 'unicodeChar', arraysize: '*' },
    { name: 'ra', datatype: 'double', unit: 'deg', ucd: 'pos.eq.ra;meta.main' },
    { name: 'dec', datatype: 'double', unit: 'deg', ucd: 'pos.eq.dec;meta.main' },
    { name: 'date_obs', datatype: 'char', xtype: 'timestamp', ucd: 'time.epoch' },
    { name: 'wavelength', datatype: 'double', unit: 'nm', ucd: 'em.wl' },
    { name: 'count', datatype: 'int' },
  ]);
  expect(notes).toContain('3 positions from ra and dec (by name), read as ICRS, in degrees');
  expect(errorsIn(xml)).toEqual([]);
});

describe('a CSV as people save it', () => {
  const [header = ''] = STARS.split('\n');
  it.each<[string, string | Buffer]>([
    ['tabs', separatedBy('\t')],
    ['bars', separatedBy(' | ').replaceAll('"', '')],
    ['semicolons and decimal commas', separatedBy(';').replaceAll('.', ',')],
    ['a hint for Excel', `sep=;\n${separatedBy(';')}`],
    ['quoted decimal commas', STARS.replace(/(-?\d+)\.(\d+)/g, '"$1,$2"')],
    ['grouped thousands', STARS.replace('1200', '"1,200"')],
    ['a byte order mark', `\ufeff${STARS}`],
    ['UTF-16', Buffer.from(`\ufeff${STARS}`, 'utf16le')],
    ['Latin-1', Buffer.from(STARS, 'latin1')],
    ['gzip', gzipSync(STARS)],
    ['old line ends', STARS.replaceAll('\n', '\r')],
    ['blank rows', STARS.replaceAll('\n', '\r\n\r\n,,,,,\n')],
    ['a title', `Bright stars, second release\nmade in 2024\n\n${STARS}`],
    ['a padded title', `Bright stars,,,,,\n,,,,,\n${STARS}`],
    ['comments', `# a 12" telescope, a, b, c, d, e\n${STARS}# end\n`],
    ['a header in a comment', `# Bright stars\n# ${STARS}`],
    ['a row of units', STARS.replace(' (nm),count\n', ',count\n,deg,deg,,nm,\n----,--,--,--,--,--\n')],
    ['a repeated header', STARS.replace('C,', `${header}\nC,`)],
    ['a separator at each line end', STARS.replaceAll('\n', ',\n')],
    ['a row that stops early', STARS.replace('2200,', '2200')],
    ['a total and a footnote', `${STARS}Total,454,63,,3400,1215\nChecked twice\n`],
    ['typographic signs', STARS.replace('-0.5', '−0.5').replace('83', '８３').replace('(nm)', '（nm）')],
  ])('gives the same record with %s', async (_, content) => {
    expect((await draftOf(content)).xml).toBe((await draftOf(STARS)).xml);
  });

  it.each([
    ['ra,dec\n"10,684","41,269"\n', /10,684 may mark decimals or thousands; give --decimal/],
    ['date,x\n01/02/2020,1\n03/04/2020,2\n', /such as 01\/02\/2020.*--time-format dmy/],
    ['date,x\n13/02/2020,1\n02/13/2020,2\n', /whether the day or the month/],
    ['date,x\n43835,1\n', /may be an MJD or a spreadsheet's number/],
    ['10.5,41.2\n11.5,42.2\n', /No header was found/],
    ['ra dec\n10.5 41.2\n1 2 3 4\n', /No header was found/],
    ['ra,dec\n1,2\n"3,4\n5,6\n', /beyond 1 row; look for a stray quotation mark/],
    ['\n', /stars\.csv: It is empty/],
    ['PK\x03\x04', /save the table as CSV/],
  ])('names what is wrong with %j', (content, message) => expect(draftOf(content)).rejects.toThrow(message));

  it('says when it has to guess the encoding', async () => {
    expect((await draftOf(Buffer.from(STARS, 'latin1'))).notes).toContain('read as windows-1252');
    expect((await draftOf(STARS)).notes).not.toContain('windows-1252');
  });

  it('follows the options where it cannot tell', async () => {
    expect((await draftOf('ra,dec\n"10,684","41,269"\n', { decimal: 'comma' })).moc).toBe(mocAt([10.684, 41.269]));
    expect((await draftOf('ra dec\n10.5 41.2\n', { delimiter: ' ' })).moc).toBe(mocAt([10.5, 41.2]));
  });

  it('reads numbers as any country writes them', () => {
    const locales = fc.constantFrom(
      ['en-US', 'point'] as const,
      ['de-DE', 'comma'] as const,
      ['fr-FR', 'comma'] as const,
      ['de-CH', 'point'] as const,
      ['sv-SE', 'comma'] as const,
    );
    const property = fc.property(fc.integer(), fc.nat(3), locales, (digits, places, [locale, mark]) => {
      const value = digits / 10 ** places;
      return Number(plainNumber(value.toLocaleString(locale), mark)) === value;
    });
    fc.assert(property, { seed: 9, numRuns: 500 });
  });
});

it('gives each column the narrowest type that holds its values', async () => {
  const { tables } = await draftOf(
    'a,b,c,d,e,f,g,\n1,1,1,007,true,,99999999999999999999,x\nNaN,3000000000,1e3,1,FALSE,n/a,1,y\n',
  );
  const types = tables[0]!.columns.map(({ name, datatype }) => `${name} ${datatype}`);
  expect(types).toEqual(['a int', 'b long', 'c double', 'd char', 'e boolean', 'f undefined', 'g char', 'col8 char']);
});

it('reads a table without numbers, and one of a single column', async () => {
  expect((await draftOf('star,colour\nA,red\nB,blue\n')).tables).toMatchObject([
    { rowCount: 2, columns: [{ name: 'star' }, { name: 'colour' }] },
  ]);
  expect((await draftOf('mjd\n59000.5\n59001.5\n')).times).toEqual(['59000.5 59001.5']);
});

it('joins files that have the same columns', async () => {
  const { tables, moc } = await draftOf({
    'a.csv': 'ra,dec\n1,2\n',
    'b.csv': 'ra,dec\n30.5,4\n',
    'a.tsv': 'x\ty\n1\t2\n',
  });
  expect(tables).toMatchObject([
    { name: 'a', rowCount: 2, columns: [{ datatype: 'double' }, { datatype: 'int' }] },
    { name: 'a_2' },
  ]);
  expect(moc).toBe(mocAt([1, 2], [30.5, 4]));
});

it('keeps markup in names as text', async () => {
  expect((await draftOf('a<b>&amp;\x01,x\n1,2\n')).xml).toContain('<name>a&lt;b&gt;&amp;amp;\ufffd</name>');
});

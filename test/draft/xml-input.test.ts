import { describe, expect, it } from 'vitest';
import { findFormat } from '../../tap/formats/index.js';
import { writeResult } from '../../tap/formats/write-result.js';
import { SERVED_TABLES } from '../../tap/tap-schema.js';
import { tableDocument, tablesetDocument } from '../../tap/vosi/tables.js';
import { draftOf, errorsIn, mocAt, votable } from './support.js';

const field = (name: string, more = '') => `<FIELD name="${name}" datatype="double" ${more}/>`;
const draft = (document: string | Buffer) => draftOf({ 'data.vot': document });

describe('a VOTable', () => {
  it('gives its metadata, and coverage by UCD before names', async () => {
    const fields = [
      '<DESCRIPTION>Some stars</DESCRIPTION>',
      field('ra', 'ucd="stat.error;pos.eq.ra"'),
      field('hostx', 'ucd="pos.eq.ra"'),
      field('x', 'ucd="POS_EQ_RA_MAIN" unit="degree"'),
      field('y', 'ucd="pos.eq.dec;meta.main" unit="deg"'),
      '<FIELD name="v" datatype="char" arraysize="8*" unit="---" ucd="phot.mag;em.opt.V" utype="a:b"><DESCRIPTION>A &amp; B</DESCRIPTION></FIELD>',
    ];
    const mivot =
      '<RESOURCE type="meta"><VODML xmlns="http://www.ivoa.net/xml/mivot"><TEMPLATES><INSTANCE dmtype="x"><ATTRIBUTE ref="x"/></INSTANCE></TEMPLATES></VODML></RESOURCE>';
    const { moc, tables, wavelengths, wavebands, xml, notes } = await draft(
      votable(fields.join(''), [[1, 2, 100, -30, 'x']], mivot),
    );
    expect([moc, wavelengths, wavebands]).toEqual([mocAt([100, -30]), [500, 600], ['Optical']]);
    expect(tables).toMatchObject([{ name: 'main', description: 'Some stars', rowCount: 1 }]);
    expect(tables[0]!.columns.slice(2)).toMatchObject([
      { ucd: 'pos.eq.ra;meta.main', unit: 'deg' },
      { name: 'y', datatype: 'double' },
      { description: 'A & B', unit: undefined, utype: 'a:b' },
    ]);
    expect(xml).toContain('arraysize="*">char<');
    expect(notes).toContain('the unit degree of x becomes deg');
    expect(errorsIn(xml)).toEqual([]);
  });

  it('gives the same record from TABLEDATA, BINARY and BINARY2', async () => {
    const columns = ['ra', 'dec'].map((name) => ({ name, datatype: 'double' as const }));
    const written = async (format: string) => {
      let text = '';
      for await (const piece of writeResult(findFormat(format)!, {
        columns,
        batches: [[['10.5', '-3']]],
        overflow: false,
      }))
        text += piece.toString();
      return text;
    };
    const bytes = Buffer.from(Float64Array.of(10.5, -3).buffer).swap64();
    const binary2 = await written('votable/b2');
    const binary = binary2.replaceAll('BINARY2', 'BINARY').replace(/(?<=base64">)[^<]*/, bytes.toString('base64'));
    const { xml, moc } = await draft(await written('votable'));
    expect(moc).toBe(mocAt([10.5, -3]));
    expect([(await draft(binary2)).xml, (await draft(binary)).xml]).toEqual([xml, xml]);
  });

  it('follows COOSYS and TIMESYS, and takes a position from PARAMs or a point', async () => {
    const systems = '<COOSYS ID="c" system="eq_FK4" equinox="B1950"/><TIMESYS ID="t" timeorigin="2455197.5"/>';
    const params = `<PARAM name="a" datatype="double" ucd="pos.eq.ra" ref="c" value="192.25"/>
      <PARAM name="d" datatype="double" ucd="pos.eq.dec" ref="c" value="27.4"/>`;
    const curve = await draft(votable(params + field('t', 'ucd="time.epoch" unit="s" ref="t"'), [[43_200]], systems));
    expect([curve.moc, curve.times]).toEqual([mocAt([192.8595, 27.1283]), ['55197.5 55197.5']]);
    expect((await draft(votable(field('p', 'ucd="pos.eq" arraysize="2"'), [['7 8']]))).moc).toBe(mocAt([7, 8]));
  });

  it('leaves out what it cannot convert, and says so', async () => {
    const fields = field('RA1900', 'ucd="pos.eq.ra"') + field('DE1900', 'ucd="pos.eq.dec"') + field('time', 'unit="s"');
    const { moc, times, notes } = await draft(votable(fields, [[1, 2, 59_000]]));
    expect([moc, times]).toEqual([undefined, []]);
    expect(notes).toMatch(/only the equinoxes J2000 and B1950[^]*seconds from an unknown origin/);
  });

  it('may be in another encoding than UTF-8', async () => {
    const document = `<?xml version="1.0" encoding="ISO-8859-15"?>${votable(field('\xa4'), [])}`;
    expect((await draft(Buffer.from(document, 'latin1'))).tables[0]!.columns).toMatchObject([{ name: '€' }]);
  });

  it.each([
    [votable(field('x'), [['one']]), /data\.vot: Not a readable VOTable at line 2/],
    ['<VOTABLE/>', /no table with columns/],
    ['<!-- <table> --><html/>', /root element is html/],
  ])('is refused with its fault in case %#', (document, message) => expect(draft(document)).rejects.toThrow(message));
});

describe('a VOSI document', () => {
  it('gives all its tables, with their keys and flags', async () => {
    const { tables, xml } = await draft(tablesetDocument('max'));
    expect(tables).toHaveLength(SERVED_TABLES.length);
    const elements = (text: string) => text.match(/<(name|unit|ucd|utype|flag|targetTable|dataType)\b.*/g);
    expect(elements(xml.slice(xml.indexOf('<tableset')))).toEqual(elements(tablesetDocument('max')));
  });

  it('may describe one table, and name its types carelessly', async () => {
    expect((await draft(tableDocument('rr.resource')!)).tables).toMatchObject([{ name: 'rr.resource' }]);
    const { xml } = await draft(
      '<table><name>t</name><column><name>c</name><dataType size="8">adql:varchar</dataType></column></table>',
    );
    expect(xml).toContain('<dataType xsi:type="vs:TAPType" size="8">VARCHAR</dataType>');
  });
});

import { gzipSync } from 'node:zlib';
import { parse } from 'csv-parse/sync';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { writeResult } from '../../tap/formats/write-result.js';
import { SPREADSHEET_CSV } from '../../votable/write/delimited.js';
import { findFormat } from '../../tap/formats/index.js';
import { readVotable } from '../../votable/read.js';
import { formatCell } from '../../votable/text-cells.js';
import type { Cell, Datatype, Field } from '../../votable/types.js';
import type { Format, ResultColumn, Row } from '../../votable/write/format.js';

const SEEDED = { seed: 14, numRuns: 150 };

async function write(format: string | Format, columns: ResultColumn[], batches: Iterable<Row[]>, overflow = false) {
  let text = '';
  const chosen = typeof format === 'string' ? findFormat(format)! : format;
  for await (const piece of writeResult(chosen, { columns, batches, overflow })) text += piece.toString();
  return text;
}

async function read(document: string | Buffer, chunkSize = 65_536) {
  const bytes = Buffer.from(document);
  const chunks = Array.from({ length: Math.ceil(bytes.length / chunkSize) }, (_, n) =>
    bytes.subarray(n * chunkSize, (n + 1) * chunkSize),
  );
  let fields: readonly Field[] = [];
  const rows: Cell[][] = [];
  for await (const event of readVotable(chunks)) {
    fields = event.table.fields;
    if (event.kind === 'rows') rows.push(...event.rows);
  }
  return { fields, rows };
}

const text = fc.string({ unit: fc.constantFrom(...'ab <>&"\',;\\\t\r\n]éα星🌟'), minLength: 1, maxLength: 12 });
const ascii = fc.string({ minLength: 1 });
const double = fc.double({ noNaN: true }).map((value) => value + 0);
const float = fc.integer({ min: -99_999, max: 99_999 }).map((value) => value / 100);
const list = <T>(item: fc.Arbitrary<T>, minLength: number, maxLength = minLength) =>
  fc.array(item, { minLength, maxLength });

const KINDS: [Datatype, string | undefined, fc.Arbitrary<Cell>][] = [
  ['boolean', undefined, fc.boolean()],
  ['bit', undefined, fc.boolean()],
  ['bit', '11', list(fc.boolean(), 11)],
  ['unsignedByte', undefined, fc.nat(255)],
  ['short', undefined, fc.integer({ min: -32768, max: 32767 })],
  ['int', undefined, fc.integer()],
  ['int', '2x*', list(list(fc.integer(), 2), 1, 3).map((pairs) => pairs.flat())],
  ['long', undefined, fc.bigInt(-(2n ** 63n), 2n ** 63n - 1n)],
  ['float', undefined, float],
  ['double', undefined, double],
  ['double', '3', list(double, 3)],
  ['double', '*', list(double, 1, 8)],
  ['doubleComplex', undefined, list(double, 2)],
  ['floatComplex', '*', list(list(float, 2), 1, 3).map((pairs) => pairs.flat())],
  ['char', '*', ascii],
  ['char', '20', ascii],
  ['unicodeChar', '*', text],
];

const tables = list(fc.constantFrom(...KINDS), 1, 10).chain((kinds) =>
  fc.record({
    columns: fc.constant(kinds.map(([datatype, arraysize], index) => ({ name: `c${index}`, datatype, arraysize }))),
    batches: list(list(fc.tuple(...kinds.map(([, , cells]) => fc.option(cells))), 1, 4), 0, 3),
  }),
);

function spelt(columns: ResultColumn[], batches: Cell[][][]): Row[][] {
  return batches.map((rows) => rows.map((row) => row.map((cell, index) => formatCell(columns[index]!.datatype, cell))));
}

describe.each(['votable/td', 'votable/b2'])('%s', (format) => {
  it('gives back every type of cell, however the bytes are cut', async () => {
    const property = fc.asyncProperty(tables, fc.integer({ min: 1, max: 300 }), async ({ columns, batches }, size) => {
      const { fields, rows } = await read(await write(format, columns, spelt(columns, batches)), size);
      expect(fields).toMatchObject(columns);
      expect(rows).toEqual(batches.flat());
    });
    await fc.assert(property, SEEDED);
  });

  it('keeps the metadata, and widens a char column that is not ASCII', async () => {
    const column = {
      name: 'a"<b',
      unit: 'm',
      ucd: 'meta.id',
      utype: 'x:y',
      xtype: 'uri',
      description: 'a & b',
      arraysize: '*',
    };
    const { fields, rows } = await read(await write(format, [{ ...column, datatype: 'char' }], [[['Zoë']]]));
    expect(fields).toMatchObject([{ ...column, datatype: 'unicodeChar' }]);
    expect(rows).toEqual([['Zoë']]);
  });

  it('reports an overflow after the table', async () => {
    expect(await write(format, [{ name: 'n', datatype: 'int' }], [[['1']]], true)).toMatch(
      /<\/TABLE>\s*<INFO[^>]*"OVERFLOW"/,
    );
  });
});

const votable = (fields: string, data: string) =>
  `<VOTABLE><RESOURCE><TABLE>${fields}<DATA>${data}</DATA></TABLE></RESOURCE></VOTABLE>`;
const binary = (hex: string) =>
  `<BINARY><STREAM encoding="base64">${Buffer.from(hex.replaceAll(' ', ''), 'hex').toString('base64')}</STREAM></BINARY>`;
const INT = '<FIELD name="n" datatype="int"/>';

describe('the reader', () => {
  it('reads BINARY, where NaN, a declared value, a question mark and empty text are NULL', async () => {
    const fields = `<FIELD name="s" datatype="short"><VALUES null="-1"/></FIELD><FIELD name="f" datatype="float"/>
      <FIELD name="t" datatype="boolean"/><FIELD name="c" datatype="char" arraysize="4"/>
      <FIELD name="u" datatype="unicodeChar" arraysize="*"/><FIELD name="l" datatype="long" arraysize="*"/>`;
    const full = '0102 3dcccccd 54 61620000 00000001 03b1 00000001 7fffffffffffffff';
    const empty = 'ffff 7fc00000 3f 00000000 00000000 00000000';
    expect((await read(votable(fields, binary(full + empty)), 7)).rows).toEqual([
      [258, 0.1, true, 'ab', 'α', [2n ** 63n - 1n]],
      [null, null, null, null, null, null],
    ]);
  });

  it('reads TABLEDATA as other writers spell it', async () => {
    const fields = `${INT}<FIELD name="x" datatype="double" arraysize="*"/><FIELD name="t" datatype="boolean"/>`;
    const data = '<TABLEDATA><TR><TD> 0xff </TD><TD><![CDATA[1.,\n-Inf .5E1]]></TD><TD>TRUE</TD></TR></TABLEDATA>';
    const prefixed = votable(fields, data).replace(/<(\/?)(?=[A-Z])/g, '<$1v:');
    expect((await read(prefixed)).rows).toEqual([[255, [1, -Infinity, 5], true]]);
  });

  it('takes NaN and "null" for a missing number', async () => {
    const data = '<TABLEDATA><TR><TD>NaN</TD></TR><TR><TD>null</TD></TR></TABLEDATA>';
    expect((await read(votable(INT, data))).rows).toEqual([[null], [null]]);
  });

  it('reads UTF-16, Latin-1 and gzip', async () => {
    const document = votable(
      '<FIELD name="s" datatype="char" arraysize="*"/>',
      '<TABLEDATA><TR><TD>Zoë</TD></TR></TABLEDATA>',
    );
    const latin1 = Buffer.from(`<?xml version="1.0" encoding="ISO-8859-1"?>${document}`, 'latin1');
    for (const bytes of [Buffer.from(`\ufeff${document}`, 'utf16le'), latin1, gzipSync(document)]) {
      expect((await read(bytes, 5)).rows).toEqual([['Zoë']]);
    }
  });

  it.each([
    ['a,b\n1,2', /does not start as XML/],
    ['<html/>', /root element is html/],
    [votable('<FIELD name="n"/>', ''), /n has no datatype/],
    [votable('<FIELD name="n" datatype="int" arraysize="x"/>', ''), /arraysize "x"/],
    [votable(INT, '<TABLEDATA><TR><TD>1.5</TD></TR></TABLEDATA>'), /"1.5" in the column n is not a valid int/],
    [votable(INT, '<TABLEDATA><TR><TD>1</TD><TD>2</TD></TR></TABLEDATA>'), /more cells/],
    [votable(INT, binary('00000001 0000')), /ends inside a row/],
    [votable('<FIELD name="s" datatype="char" arraysize="*"/>', binary('7fffffff')), /too long/],
    [votable(INT, '<BINARY><STREAM href="rows.bin"/></BINARY>'), /not fetched/],
    [votable(INT, '<FITS><STREAM/></FITS>'), /FITS data is not supported/],
    [votable(INT, '<TABLEDATA/>').slice(0, -10), /XML is broken/],
  ])('names the fault in case %#', (document, message) => expect(read(document)).rejects.toThrow(message));
});

describe('the other formats', () => {
  const columns: ResultColumn[] = ['a', 'b,"c"'].map((name) => ({ name, datatype: 'unicodeChar', arraysize: '*' }));
  const rowsOfText = list(list(fc.option(text), 2), 0, 5);
  const withHeader = (rows: Row[]) => [
    columns.map(({ name }) => name),
    ...rows.map((row) => row.map((cell) => cell ?? '')),
  ];

  it('writes CSV that a parser reads back', async () => {
    const property = fc.asyncProperty(rowsOfText, async (rows) => {
      expect(parse(await write('csv', columns, [rows]))).toEqual(withHeader(rows));
    });
    await fc.assert(property, SEEDED);
    expect(await write('text/csv;header=absent', columns, [[['', null]]])).toBe('"",\r\n');
  });

  it('writes TSV with one line for each row', async () => {
    const escapes: Record<string, string> = { t: '\t', n: '\n', r: '\r', '\\': '\\' };
    const property = fc.asyncProperty(rowsOfText, async (rows) => {
      const lines = (await write('tsv', columns, [rows])).split('\n').slice(0, -1);
      const cells = lines.map((line) =>
        line.split('\t').map((cell) => cell.replace(/\\(.)/g, (_, key) => escapes[key]!)),
      );
      expect(cells).toEqual(withHeader(rows));
    });
    await fc.assert(property, SEEDED);
  });

  it('writes JSON for every type of cell', async () => {
    const expected = (datatype: Datatype, cell: Cell): unknown => {
      if (Array.isArray(cell)) return cell.map((part) => expected(datatype, part));
      if (typeof cell === 'bigint' || (datatype === 'bit' && cell !== null)) return Number(cell);
      return typeof cell === 'number' && !Number.isFinite(cell) ? null : cell;
    };
    const property = fc.asyncProperty(tables, async (table) => {
      const { data, overflow } = JSON.parse(await write('json', table.columns, spelt(table.columns, table.batches)));
      expect(data).toEqual(
        table.batches.flat().map((row) => row.map((cell, index) => expected(table.columns[index]!.datatype, cell))),
      );
      expect(overflow).toBe(false);
    });
    await fc.assert(property, SEEDED);
    expect(await write('json', [{ name: 'n', datatype: 'long' }], [[['9007199254740993']]])).toContain(
      '[9007199254740993]',
    );
  });

  it('keeps formulas from running in spreadsheets', async () => {
    const written = await write(
      SPREADSHEET_CSV,
      [columns[0]!, { name: 'x', datatype: 'double' }],
      [[['=1+1;@A1', '-2.5']]],
    );
    expect(written).toBe("\ufeffa,x\r\n'=1+1;'@A1,-2.5\r\n");
  });
});

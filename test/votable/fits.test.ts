import { gzipSync } from 'node:zlib';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { findFormat } from '../../tap/formats/index.js';
import { writeResult } from '../../tap/formats/write-result.js';
import { writeHeader } from '../../votable/fits/cards.js';
import { readFits } from '../../votable/fits/read.js';
import { formatCell } from '../../votable/text-cells.js';
import { type Cell, type Datatype, VotableError } from '../../votable/types.js';
import type { ResultColumn, Row } from '../../votable/write/format.js';
import { fitsFile, tableHdu } from '../support/fits.js';

async function write(columns: ResultColumn[], batches: Iterable<Row[]>, format = 'fits', overflow = false) {
  const pieces: Buffer[] = [];
  for await (const piece of writeResult(findFormat(format)!, { columns, batches, overflow }))
    pieces.push(Buffer.from(piece));
  return Buffer.concat(pieces);
}

async function read(bytes: Buffer, size = 65_536, maxBytes = Infinity) {
  const chunks = Array.from({ length: Math.ceil(bytes.length / size) }, (_, n) =>
    bytes.subarray(n * size, (n + 1) * size),
  );
  const tables = [];
  for await (const { header, table } of readFits(chunks, maxBytes)) {
    if (table === undefined) continue;
    const rows: Cell[][] = [];
    for await (const batch of table.rows()) rows.push(...batch);
    tables.push({ header, fields: table.fields, rows });
  }
  return tables;
}

const three = <T>(item: fc.Arbitrary<T>) => fc.array(item, { minLength: 3, maxLength: 3 });
const double = fc.double({ noNaN: true }).map((value) => value + 0);
const KINDS: [Datatype, string | undefined, fc.Arbitrary<Cell>][] = [
  ['boolean', undefined, fc.option(fc.boolean())],
  ['bit', '3', three(fc.boolean())],
  ['unsignedByte', undefined, fc.option(fc.nat(255))],
  ['short', undefined, fc.option(fc.integer({ min: -32768, max: 32767 }))],
  ['int', undefined, fc.option(fc.integer())],
  ['long', undefined, fc.option(fc.bigInt(-(2n ** 63n), 2n ** 63n - 1n))],
  ['float', undefined, fc.option(fc.float({ noNaN: true }).map((value) => value + 0))],
  ['double', undefined, fc.option(double)],
  ['double', '3', three(double)],
  [
    'unicodeChar',
    '*',
    fc.option(fc.string({ unit: fc.constantFrom(..."a'\né星🌟"), minLength: 1 }).map((text) => `${text}.`)),
  ],
];

describe('FITS', () => {
  it('gives back every cell, however the bytes are cut', async () => {
    const tables = fc
      .array(fc.constantFrom(...KINDS), { minLength: 1 })
      .chain((kinds) =>
        fc.tuple(
          fc.constant(kinds),
          fc.array(fc.array(fc.tuple(...kinds.map(([, , cells]) => cells))), { maxLength: 3 }),
        ),
      );
    const property = fc.asyncProperty(tables, fc.integer({ min: 50, max: 4000 }), async ([kinds, batches], size) => {
      const columns = kinds.map(([datatype, arraysize]) => ({ name: 'c', datatype, arraysize }));
      const spelt = batches.map((rows) => rows.map((row) => row.map((cell, at) => formatCell(kinds[at]![0], cell))));
      const bytes = await write(columns, spelt);
      const [table] = await read(bytes, size);
      expect([bytes.length % 2880, table!.rows]).toEqual([0, batches.flat()]);
      expect(new Set(table!.fields.map(({ name }) => name)).size).toBe(kinds.length);
    });
    await fc.assert(property, { seed: 20, numRuns: 60 });
  });

  it.each(['*', '120000'])('puts a long array of size %s into the heap whole', async (arraysize) => {
    const values = Array.from({ length: 120_000 }, (_, index) => index - 5);
    const bytes = await write([{ name: 'a', datatype: 'int', arraysize }], [[[values.join(' ')]]]);
    const data = bytes.subarray(2 * 2880);
    expect([data.readUInt32BE(0), data.readUInt32BE(4)]).toEqual([values.length, 0]);
    expect(values.every((value, index) => data.readInt32BE(8 + 4 * index) === value)).toBe(true);
  });

  it('gives back a description of any length', async () => {
    const property = fc.asyncProperty(fc.string({ unit: fc.constantFrom(..."a '/&"), size: 'large' }), async (text) => {
      const column = { name: 'a', datatype: 'int', unit: 's', ucd: 'time', description: `(${text})` } as const;
      const [table] = await read(await write([column], []));
      // Blanks before the mark of continuation count.
      expect(table!.fields).toMatchObject([column]);
    });
    await fc.assert(property, { seed: 20, numRuns: 30 });
  });

  const scaled = fitsFile(
    Buffer.concat([writeHeader({ XTENSION: 'IMAGE', BITPIX: -32, NAXIS: 1, NAXIS1: 720 }), Buffer.alloc(2880)]),
    tableHdu(
      'BINTABLE',
      [
        { TFORM: 'I', TSCAL: 0.5, TZERO: 10, TNULL: -1 },
        { TFORM: '1K', TZERO: 2n ** 63n },
        { TFORM: '1PJ(9)' },
        { TFORM: '2B', TZERO: -128 },
      ],
      ['0003' + '7fffffffffffffff' + '0'.repeat(16) + '00ff', 'ffff' + '8' + '0'.repeat(35)].map((row) =>
        Buffer.from(row, 'hex'),
      ),
    ),
    tableHdu(
      'TABLE',
      [
        { TFORM: 'F5.2', TBCOL: 1 },
        { TFORM: 'D7.1', TBCOL: 7, TNULL: '*' },
      ],
      [' 1234 1.5D+02', '           * '].map((row) => Buffer.from(row)),
    ),
  );

  it('scales values, knows their nulls, and passes over images', async () => {
    expect((await read(gzipSync(scaled))).map(({ rows }) => rows.flat(2))).toEqual([
      [11.5, 2n ** 64n - 1n, null, -128, 127, null, 0n, null, -128, -128],
      [12.34, 150, null, null],
    ]);
  });

  it('gives whole columns the numbers that their cells have', async () => {
    const columns = (['short', 'int', 'long', 'float', 'double'] as const).map((datatype) => ({
      name: datatype,
      datatype,
    }));
    const bytes = await write(columns, [[['-3', '-70000', '-5000000001', '1.5', '0.1'], columns.map(() => null)]]);
    const found = [];
    for (const file of [bytes, scaled]) {
      for await (const { table } of readFits([file])) {
        for await (const batch of table?.batches() ?? [])
          found.push(...table!.fields.flatMap((_, at) => [...(batch.numbers(at) ?? [])]));
      }
    }
    expect(found).toEqual([-3, NaN, -70_000, NaN, -5_000_000_001, NaN, 1.5, NaN, 0.1, NaN, 11.5, NaN, 2 ** 64, 0]);
  });

  it('names what is wrong with a file', async () => {
    await expect(read(scaled.subarray(0, 4 * 2880 + 5))).rejects.toThrow(/cut short/);
    await expect(read(scaled, 1000, 5000)).rejects.toThrow(/more than 5000 bytes/);
    await expect(read(fitsFile(tableHdu('BINTABLE', [{ TFORM: 'D' }], [Buffer.alloc(4)])))).rejects.toThrow(
      /beyond its row/,
    );
  });

  it('fails on damaged bytes only with its own errors', async () => {
    const places = [...scaled.keys()].filter((at) => scaled[at]! > 32);
    const property = fc.asyncProperty(fc.constantFrom(...places), fc.constantFrom(..."09 -'E"), async (at, letter) => {
      const bytes = Buffer.from(scaled).fill(letter, at, at + 1);
      const outcome: unknown = await read(bytes).catch((error: unknown) => error);
      return Array.isArray(outcome) || outcome instanceof VotableError;
    });
    await fc.assert(property, { seed: 20, numRuns: 200 });
  });

  it('does not pad many short strings to one long one', async () => {
    const rows = [['x'.repeat(100_000)], ...Array.from({ length: 1000 }, () => ['y'])];
    const [table] = await read(await write([{ name: 'a', datatype: 'char', arraysize: '*' }], [rows], 'fits', true));
    expect(['TFORM1', 'PCOUNT', 'OVERFLOW'].map((key) => table!.header.text(key))).toEqual([
      'PA(100000)',
      '101000',
      'T',
    ]);
  });
});

it('writes HTML in which values stay text, and says when rows are missing', async () => {
  const columns = [{ name: '<i>', datatype: 'char', arraysize: '*', description: '"><b>' }] as const;
  const page = (await write([...columns], [[['<script>&'], [null]]], 'html', true)).toString();
  expect(page).toContain('<tr><td>&lt;script&gt;&amp;</td></tr>\n<tr><td></td></tr>');
  expect(page).toContain('more rows than MAXREC');
  expect(page).not.toMatch(/<[ib]>/);
});

import { parse } from 'csv-parse/sync';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { findFormat } from '../../tap/formats/index.js';
import { writeResult } from '../../tap/formats/write-result.js';
import type { ResultColumn, TextFormat } from '../../votable/write/format.js';

const COLUMNS: ResultColumn[] = [
  { name: 'words', datatype: 'unicodeChar', arraysize: '*' },
  { name: 'nothing', datatype: 'int' },
  { name: 'numbers', datatype: 'floatComplex', arraysize: '*' },
  { name: 'one', datatype: 'short' },
];

/** Pieces may differ in their line breaks within base64, and in quotation marks that CSV does not need. */
function comparable(name: string, text: string) {
  if (name === 'csv') return JSON.stringify(parse(text));
  return name === 'votable/b2' ? text.replaceAll('\n', '') : text;
}

test.for(['votable', 'votable/b2', 'json', 'csv', 'tsv', 'html'])('%s writes a long row in pieces', async (name) => {
  const format = findFormat(name) as TextFormat;
  const unit = fc.string({ unit: fc.constantFrom(...'a <"\\\t,🌟🌟'), minLength: 3, maxLength: 9 });
  const property = fc.asyncProperty(unit, async (words) => {
    const short = ['x', '1', '1 2', null];
    const long = [words.repeat(450_000 / words.length), null, Array(20_000).fill('1.5 NaN').join(' '), '7'];
    const rows = [short, long, short];
    const pieces: string[] = [];
    for await (const piece of writeResult(format, { columns: COLUMNS, batches: [rows], overflow: false }))
      pieces.push(piece.toString());
    const writer = format.open(COLUMNS, rows);
    const whole = writer.head + writer.rows(rows) + writer.tail({ overflow: false });
    expect(comparable(name, pieces.join('')) === comparable(name, whole)).toBe(true);
    expect(pieces.every((piece) => piece.length < whole.length / 3 && piece.isWellFormed())).toBe(true);
  });
  await fc.assert(property, { seed: 12, numRuns: 2, endOnFailure: true });
});

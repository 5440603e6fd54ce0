/** A FITS header gives the number of rows and the length of strings, so the rows wait in a temporary file. */
import { setImmediate as nextTurn } from 'node:timers/promises';
import { deserialize, serialize } from 'node:v8';
import { BlockFile } from '../../base/block-file.js';
import { MEGABYTE } from '../../base/bytes.js';
import { FitsError } from '../fits/bytes.js';
import { type Cards, padding, writeHeader } from '../fits/cards.js';
import { FitsColumnWriter } from './fits-column.js';
import type { ResultColumn, ResultTable, Row, WholeFormat } from './format.js';

const MAX_COLUMNS = 999;
const MAX_MEGABYTES = 1024;

function checkSize(bytes: number): void {
  if (bytes <= MAX_MEGABYTES * MEGABYTE) return;
  throw new FitsError(`As FITS, the result is larger than ${MAX_MEGABYTES} MB. Ask for fewer rows, or for a VOTable.`);
}

class Spool {
  rowCount = 0;
  private length = 0;

  constructor(private readonly file: BlockFile) {}

  async add(rows: readonly Row[]): Promise<void> {
    // JSON would hold up the event loop with a long text that is full of quotes.
    const bytes = serialize(rows);
    this.rowCount += rows.length;
    this.length += bytes.length;
    checkSize(this.length);
    await this.file.add(bytes);
  }

  async *batches(): AsyncGenerator<Row[]> {
    for await (const block of this.file.blocks()) {
      const rows: unknown = deserialize(block);
      if (Array.isArray(rows)) yield rows;
    }
  }
}

/** Readers tell columns apart by name, whatever its case. */
function distinctNames(columns: readonly ResultColumn[]): string[] {
  const taken = new Set<string>();
  return columns.map((column) => {
    let { name } = column;
    for (let count = 2; taken.has(name.toLowerCase()); count++) name = `${column.name}_${count}`;
    taken.add(name.toLowerCase());
    return name;
  });
}

async function* rowBytes(
  writers: readonly FitsColumnWriter[],
  spool: Spool,
  rowLength: number,
): AsyncGenerator<Buffer> {
  const widths = writers.map(({ width }) => width);
  const step = Math.ceil(MEGABYTE / 4 / rowLength);
  let heapAt = 0;
  for await (const batch of spool.batches()) {
    for (let start = 0; start < batch.length; start += step) {
      const rows = batch.slice(start, start + step);
      const bytes = Buffer.alloc(rows.length * rowLength);
      let at = 0;
      for (const row of rows) {
        for (const [index, writer] of writers.entries()) {
          heapAt += writer.write(bytes, at, row[index] ?? null, heapAt);
          at += widths[index] ?? 0;
        }
      }
      yield bytes;
      await nextTurn();
    }
  }
}

function* heapParts(inHeap: readonly [number, FitsColumnWriter][], rows: readonly Row[]): Generator<Buffer> {
  for (const row of rows) for (const [index, writer] of inHeap) yield* writer.heapParts(row[index] ?? '');
}

async function* heapBytes(writers: readonly FitsColumnWriter[], spool: Spool): AsyncGenerator<Buffer> {
  const inHeap = [...writers.entries()].filter(([, writer]) => writer.isInHeap);
  if (inHeap.length === 0) return;
  for await (const rows of spool.batches()) {
    let [parts, length]: [Buffer[], number] = [[], 0];
    for (const part of heapParts(inHeap, rows)) {
      parts.push(part);
      length += part.length;
      if (length < MEGABYTE / 4) continue;
      yield Buffer.concat(parts);
      [parts, length] = [[], 0];
      await nextTurn();
    }
    yield Buffer.concat(parts);
  }
}

async function* writeSpooled(table: ResultTable, spool: Spool): AsyncGenerator<Buffer> {
  const writers = table.columns.map((column) => new FitsColumnWriter(column));
  for await (const rows of table.batches) {
    if (writers.length > MAX_COLUMNS) throw new FitsError(`A FITS table can have at most ${MAX_COLUMNS} columns.`);
    for (const row of rows) writers.forEach((writer, index) => writer.see(row[index] ?? null));
    await spool.add(rows);
  }
  const rowLength = writers.reduce((sum, { width }) => sum + width, 0);
  const heapLength = writers.reduce((sum, writer) => sum + writer.heapBytes, 0);
  const length = rowLength * spool.rowCount + heapLength;
  checkSize(length);

  const names = distinctNames(table.columns);
  const cards: Cards = {
    ...{ XTENSION: 'BINTABLE', BITPIX: 8, NAXIS: 2, NAXIS1: rowLength, NAXIS2: spool.rowCount },
    ...{ PCOUNT: heapLength, GCOUNT: 1, TFIELDS: writers.length },
    ...{ EXTNAME: 'result', LONGSTRN: 'OGIP 1.0', OVERFLOW: table.overflow },
    ...Object.fromEntries(
      writers.flatMap((writer, index) => Object.entries(writer.cards(index + 1, names[index] ?? ''))),
    ),
  };
  yield Buffer.concat([writeHeader({ SIMPLE: true, BITPIX: 8, NAXIS: 0, EXTEND: true }), writeHeader(cards)]);
  yield* rowBytes(writers, spool, rowLength);
  yield* heapBytes(writers, spool);
  yield padding(length);
}

async function* write(table: ResultTable): AsyncGenerator<Buffer> {
  const file = await BlockFile.open();
  try {
    yield* writeSpooled(table, new Spool(file));
  } finally {
    await file.close();
  }
}

export const FITS: WholeFormat = { mediaType: 'application/fits', extension: 'fits', reportsErrors: false, write };

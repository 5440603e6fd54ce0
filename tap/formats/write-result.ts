import { setImmediate as nextTurn } from 'node:timers/promises';
import { VotableError } from '../../votable/types.js';
import type { Format, ResultTable, Row, TextFormat, Writer } from '../../votable/write/format.js';
import { TapError, toTapError } from '../errors.js';

/** About so many characters are written between two turns of the event loop. */
const PIECE_LENGTH = 512 * 1024;

function* inPieces(writer: Writer, rows: readonly Row[]): Generator<string> {
  let start = 0;
  let waiting = 0;
  for (const [index, row] of rows.entries()) {
    let length = writer.padding ?? 0;
    for (const value of row) length += value?.length ?? 0;
    if (waiting + length > PIECE_LENGTH && start < index) {
      yield writer.rows(rows.slice(start, index));
      [start, waiting] = [index, 0];
    }
    if (length > PIECE_LENGTH && writer.longRow !== undefined) {
      yield* writer.longRow(row);
      start = index + 1;
    } else {
      waiting += length;
    }
  }
  if (start < rows.length) yield writer.rows(rows.slice(start));
}

/** A failure after the first rows is written into the document, and then thrown. */
async function* writeText(format: TextFormat, result: ResultTable): AsyncGenerator<string> {
  let writer: Writer | undefined;
  try {
    for await (const rows of result.batches) {
      const first = writer === undefined;
      writer ??= format.open(result.columns, rows);
      let pieces = 0;
      for (const piece of inPieces(writer, rows)) {
        yield first && pieces === 0 ? writer.head + piece : piece;
        if (pieces++ > 0) await nextTurn();
      }
      if (first && pieces === 0) yield writer.head;
    }
  } catch (error) {
    if (writer) yield writer.tail({ overflow: false, error: toTapError(error).message });
    throw error;
  }
  if (writer === undefined) {
    writer = format.open(result.columns, []);
    yield writer.head;
  }
  yield writer.tail({ overflow: result.overflow });
}

/** Streams a result. */
export async function* writeResult(format: Format, result: ResultTable): AsyncGenerator<string | Buffer> {
  try {
    yield* 'open' in format ? writeText(format, result) : format.write(result);
  } catch (error) {
    throw error instanceof VotableError ? new TapError(error.message) : error;
  }
}

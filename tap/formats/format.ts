import { setImmediate as nextTurn } from 'node:timers/promises';
import { toTapError } from '../errors.js';
import type { QueryResult, ResultColumn, Row } from '../result.js';

/** About so many characters are written between two turns of the event loop. */
const PIECE_LENGTH = 512 * 1024;

export interface Outcome {
  readonly overflow: boolean;
  readonly error?: string;
}

/** Writes one document. */
export interface Writer {
  readonly head: string;
  rows(rows: readonly Row[]): string;
  /** The same for one long row, in pieces that are quick to make. */
  longRow?(row: Row): Iterable<string>;
  /** What a row takes even if all its values are NULL. */
  readonly padding?: number;
  tail(outcome: Outcome): string;
}

export interface Format {
  readonly mediaType: string;
  readonly extension: string;
  /** Whether clients find an error at the end of the document. If not, the transfer must be seen to break. */
  readonly reportsErrors: boolean;
  open(columns: readonly ResultColumn[], firstRows: readonly Row[]): Writer;
}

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

/** Streams a result. A failure after the first rows is written into the document, and then thrown. */
export async function* writeResult(format: Format, result: QueryResult): AsyncGenerator<string> {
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

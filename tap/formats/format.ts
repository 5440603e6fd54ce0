import { toTapError } from '../errors.js';
import type { QueryResult, ResultColumn, Row } from '../result.js';

export interface Outcome {
  readonly overflow: boolean;
  readonly error?: string;
}

/** Writes one document. */
export interface Writer {
  readonly head: string;
  rows(rows: readonly Row[]): string;
  tail(outcome: Outcome): string;
}

export interface Format {
  readonly mediaType: string;
  readonly extension: string;
  /** Whether clients find an error at the end of the document. If not, the transfer must be seen to break. */
  readonly reportsErrors: boolean;
  open(columns: readonly ResultColumn[], firstRows: readonly Row[]): Writer;
}

/** Streams a result. A failure after the first rows is written into the document, and then thrown. */
export async function* writeResult(format: Format, result: QueryResult): AsyncGenerator<string> {
  let writer: Writer | undefined;
  try {
    for await (const rows of result.batches) {
      const first = writer === undefined;
      writer ??= format.open(result.columns, rows);
      yield (first ? writer.head : '') + writer.rows(rows);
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

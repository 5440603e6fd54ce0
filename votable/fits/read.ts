import { type ByteSource, unpack } from '../../xml/decode.js';
import { XmlError } from '../../xml/error.js';
import {
  type Cell,
  type Field,
  MAX_CELL_LENGTH,
  MAX_ROW_VALUES,
  type OnUnreadable,
  type RowBatch,
  refuseCell,
  tooManyValues,
} from '../types.js';
import { asciiColumn } from './ascii-column.js';
import { binaryColumn } from './binary-column.js';
import { ByteReader, FitsError } from './bytes.js';
import type { FitsColumn, Key, Piece } from './columns.js';
import { BLOCK, type Header, readHeader } from './header.js';

export interface FitsTable {
  readonly fields: readonly Field[];
  readonly rowCount: number;
  /**
   * In batches, scaled, and with null for TNULL. An array of variable length (arraysize `*`) comes as null, since it lies
   * behind the last row.
   */
  rows(options?: { readonly wanted: (index: number) => boolean }): AsyncGenerator<Cell[][]>;
  /** The same rows, for a reader that needs whole columns fast. */
  batches(onUnreadable?: OnUnreadable): AsyncGenerator<RowBatch>;
}

/** A header and its data. The data can be read once, before the next HDU is asked for; else it is passed over. */
export interface Hdu {
  /** 0 for the primary HDU. */
  readonly index: number;
  readonly header: Header;
  /** Of a binary or ASCII table. A compressed image or table is none. */
  readonly table?: FitsTable;
  data(): AsyncGenerator<Buffer>;
}

export function isFits(head: Uint8Array): boolean {
  return String.fromCharCode(...head.subarray(0, 9)) === 'SIMPLE  =';
}

async function* inFitsTerms(chunks: AsyncIterable<Buffer>, maxBytes: number): AsyncGenerator<Buffer> {
  let length = 0;
  try {
    for await (const chunk of chunks) {
      length += chunk.length;
      if (length > maxBytes) throw new FitsError(`The FITS file unpacks to more than ${maxBytes} bytes.`);
      yield chunk;
    }
  } catch (error) {
    throw error instanceof XmlError ? new FitsError(error.message) : error;
  }
}

async function* unpackedChunks(source: ByteSource): AsyncGenerator<Buffer> {
  yield* (await unpack(source)).from(0);
}

function columnsOf(header: Header, isBinary: boolean): FitsColumn[] {
  // STIL keeps the columns beyond 998 inside the last one, and describes them with HIERARCH XT keywords.
  const container = header.count('XT_ICOL', Number.MAX_SAFE_INTEGER);
  const count = header.count(header.text('XT_ICOL') === undefined ? 'TFIELDS' : 'XT_NCOL');
  const columns: FitsColumn[] = [];
  for (let number = 1; number <= count; number++) {
    const key: Key = (root) => `${number < container ? '' : 'XT '}${root}${number}`;
    const column = isBinary
      ? binaryColumn(header, key, number, columns.at(-1)?.end ?? 0)
      : asciiColumn(header, key, number);
    if (column.end > header.count('NAXIS1')) {
      throw new FitsError(`The FITS header is damaged: the column ${column.field.name} ends beyond its row.`);
    }
    columns.push(column);
  }
  return columns;
}

function batchOf(columns: readonly FitsColumn[], piece: Piece, rowLength: number): RowBatch {
  const length = piece.bytes.length / rowLength;
  return {
    length,
    numbers: (index) => columns[index]?.numbers?.(piece, rowLength),
    rows(wanted): Cell[][] {
      const chosen = columns.map((column, index) => (wanted(index) ? column : undefined));
      if (chosen.reduce((sum, column) => sum + (column?.values ?? 0), 0) > MAX_ROW_VALUES) throw tooManyValues();
      return Array.from({ length }, (_, row) => chosen.map((column) => column?.read(piece, row * rowLength) ?? null));
    },
  };
}

function tableOf(header: Header, bytes: ByteReader): FitsTable | undefined {
  const kind = header.text('XTENSION') ?? '';
  if (!/^(BIN|A3D)?TABLE$/.test(kind) || header.text('ZIMAGE') === 'T' || header.text('ZTABLE') === 'T')
    return undefined;
  const [rowLength, rowCount] = [header.count('NAXIS1'), header.count('NAXIS2')];
  const columns = columnsOf(header, kind !== 'TABLE');
  const end = bytes.position + rowLength * rowCount;

  async function* batches(onUnreadable: OnUnreadable = refuseCell): AsyncGenerator<RowBatch> {
    if (rowLength > MAX_CELL_LENGTH)
      throw new FitsError(`A row of the FITS table has more than ${MAX_CELL_LENGTH} bytes.`);
    for await (const part of bytes.upTo(end, rowLength)) {
      const piece = { bytes: part, view: new DataView(part.buffer, part.byteOffset, part.length), onUnreadable };
      yield batchOf(columns, piece, rowLength);
    }
  }
  async function* rows(
    { wanted }: { wanted: (index: number) => boolean } = { wanted: () => true },
  ): AsyncGenerator<Cell[][]> {
    for await (const batch of batches()) yield batch.rows(wanted);
  }
  return { fields: columns.map(({ field }) => field), rowCount, rows, batches };
}

/** Streams the HDUs of a FITS file, gzipped or not. `maxBytes` bounds it unpacked. A fault is a `VotableError`. */
export async function* readFits(source: ByteSource, maxBytes = Infinity): AsyncGenerator<Hdu> {
  const chunks = inFitsTerms(unpackedChunks(source), maxBytes);
  const bytes = new ByteReader(chunks);
  try {
    let header = await readHeader(bytes, 'SIMPLE  =');
    if (header === undefined) throw new FitsError('It does not start as a FITS file does.');
    for (let index = 0; header !== undefined; index++) {
      const length = header.dataLength();
      const end = bytes.position + length;
      const data = (): AsyncGenerator<Buffer> => bytes.upTo(end);
      yield { index, header, table: tableOf(header, bytes), data };
      for (const rest = data(); (await rest.next()).done !== true;);
      // Some writers leave out the padding of the last HDU.
      await bytes.take((BLOCK - (length % BLOCK)) % BLOCK);
      header = await readHeader(bytes, 'XTENSION');
    }
  } finally {
    await chunks.return(undefined);
  }
}

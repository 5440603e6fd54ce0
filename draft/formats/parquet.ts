import { open, stat } from 'node:fs/promises';
import {
  type AsyncBuffer,
  type Compressors,
  type FileMetaData,
  parquetMetadataAsync,
  parquetScan,
  parquetSchema,
  type SchemaTree,
} from 'hyparquet';
import { MEGABYTE } from '../../base/bytes.js';
import { errorMessage } from '../../base/errors.js';
import { capped, collect } from '../../base/streams.js';
import type { Cell } from '../../votable/types.js';
import { isGzip } from '../../xml/decode.js';
import { DraftError } from '../errors.js';
import { type Input, tableNameFor } from '../input.js';
import type { Survey } from '../survey.js';
import type { Table } from '../tables.js';
import { type Declaration, type DeclaredColumn, DeclaredTable } from './declared-table.js';
import { withAstropyHeader } from './ecsv.js';
import type { Format } from './format.js';
import { carriedTables, withCarried } from './votable.js';

const MAX_PACKED_MEGABYTES = 512;

const DATATYPES: Readonly<Record<string, string>> = {
  ...{ BOOLEAN: 'boolean', INT32: 'int', INT64: 'long', FLOAT: 'float', DOUBLE: 'double', FLOAT16: 'float' },
  ...{ DECIMAL: 'double', UINT_8: 'unsignedByte', INT_8: 'short', INT_16: 'short', UINT_32: 'long' },
};

type Typed = Pick<DeclaredColumn, 'datatype' | 'arraysize' | 'xtype'>;

function typeOf({ element, children }: SchemaTree): Typed {
  const kinds = [element.converted_type, element.logical_type?.type, element.type].map((kind) => kind ?? '');
  const [only, second] = children;
  if (only !== undefined)
    return second === undefined ? { datatype: typeOf(only).datatype, arraysize: '*' } : { arraysize: '*' };
  if (kinds.some((kind) => /^(DATE|TIMESTAMP|INT96)/.test(kind)))
    return { datatype: 'char', arraysize: '*', xtype: 'timestamp' };
  const datatype = kinds.map((kind) => DATATYPES[kind]).find((known) => known !== undefined);
  return datatype === undefined ? { datatype: 'char', arraysize: '*' } : { datatype };
}

function toCell(value: unknown): Cell {
  if (typeof value === 'number' || typeof value === 'bigint' || typeof value === 'string') return value;
  if (value instanceof Date) return value.toJSON();
  return Array.isArray(value) ? value.flat(9).map((item) => (typeof item === 'number' ? item : null)) : null;
}

async function declare(metadata: FileMetaData, { path, note }: Input): Promise<Declaration> {
  const columns = parquetSchema(metadata).children.map((tree) => ({ name: tree.element.name, ...typeOf(tree) }));
  const entry = (name: string): string | undefined =>
    metadata.key_value_metadata?.find(({ key }) => key === name)?.value;
  const own = withAstropyHeader({ name: tableNameFor(path), columns }, entry('table_meta_yaml') ?? '', note);
  // The IVOA's note "Parquet in the VO".
  const votable = entry('IVOA.VOTable-Parquet.content');
  return withCarried(
    own,
    votable === undefined ? undefined : (await carriedTables([Buffer.from(`\ufeff${votable}`)], note))[0],
    note,
  );
}

/** Whatever the library throws means that it cannot read the file. */
async function decoded<T>(work: Promise<T>): Promise<T> {
  try {
    return await work;
  } catch (error) {
    throw new DraftError(
      `It starts as Parquet, but is damaged, cut short or of a kind that cannot be read: ${errorMessage(error)}.`,
    );
  }
}

/** The library's LZ4 fails on an empty page, which a column without values has. */
async function loadCompressors(): Promise<Compressors> {
  const { compressors, decompressLz4, decompressLz4Raw } = await import('hyparquet-compressors');
  return {
    ...compressors,
    LZ4: (bytes, length) => (length === 0 ? new Uint8Array() : decompressLz4(bytes, length)),
    LZ4_RAW: (bytes, length) => (length === 0 ? new Uint8Array() : decompressLz4Raw(bytes, length)),
  };
}

async function readTable(file: AsyncBuffer, input: Input, survey: Survey): Promise<Table[]> {
  const metadata = await decoded(parquetMetadataAsync(file));
  const declaration = await declare(metadata, input);
  const table = new DeclaredTable(survey, declaration, input.note);
  const scan = await decoded(parquetScan({ file, metadata, compressors: await loadCompressors() }));
  for (const range of scan.ranges) {
    const columns: ArrayLike<unknown>[] = [];
    for (const [index, { name }] of declaration.columns.entries()) {
      columns.push(table.scanner.wants(index) ? await decoded(scan.readColumn({ ...range, column: name })) : []);
    }
    for (let row = 0; row < range.rowEnd - range.rowStart; row++)
      table.scanner.add(columns.map((cells) => toCell(cells[row])));
  }
  return [table.finish()];
}

/** Parquet is read from its end, which a pipe or a gzipped file allows only in memory. */
async function inMemory(input: Input): Promise<AsyncBuffer> {
  const message = `Parquet of more than ${MAX_PACKED_MEGABYTES} MB must be a plain file.`;
  const chunks = capped(input.bytes(), MAX_PACKED_MEGABYTES * MEGABYTE, () => new DraftError(message));
  const bytes = Buffer.concat(await collect(chunks));
  return { byteLength: bytes.length, slice: (start, end) => new Uint8Array(bytes.subarray(start, end)).buffer };
}

async function read(input: Input, survey: Survey): Promise<Table[]> {
  if (!(await stat(input.path)).isFile()) return readTable(await inMemory(input), input, survey);
  const handle = await open(input.path);
  try {
    const { size } = await handle.stat();
    const slice = async (start: number, end = size): Promise<ArrayBuffer> => {
      const bytes = new Uint8Array(Math.min(end, size) - start);
      await handle.read(bytes, 0, bytes.length, start);
      return bytes.buffer;
    };
    const isPacked = isGzip(new Uint8Array(await slice(0, 2)));
    return await readTable(isPacked ? await inMemory(input) : { byteLength: size, slice }, input, survey);
  } finally {
    await handle.close();
  }
}

export const parquet: Format = {
  extensions: ['parquet', 'parq'],
  // A CSV may start with a column called PAR1.
  sniff: ({ head }) => /^PAR1[\0-\x08\x15]/.test(head.toString('latin1', 0, 5)),
  read,
};

import { excerpt } from '../adql/errors.js';
import { MAX_COLUMNS } from '../adql/limits.js';
import type { MemoryCell, MemoryTable } from '../adql/tables.js';
import { readVotable } from '../votable/read.js';
import { VotableError, type VotableTable } from '../votable/types.js';
import { TapError } from './errors.js';
import type { Limits } from './limits.js';
import type { Parameters } from './parameters.js';
import { type UploadColumn, uploadColumn } from './upload-columns.js';

const MAX_UPLOADS = 20;
const PIECE_BYTES = 64 * 1024;
/** How much larger than the limit on uploads a gzipped one may become. */
const UNPACKING_FACTOR = 2;

/** The tables that the UPLOAD parameters name, read from the request's own parts. */
export async function readUploads(parameters: Parameters, limits: Limits): Promise<MemoryTable[]> {
  const specifications = parameters
    .all('UPLOAD')
    .flatMap((value) => value.split(';'))
    .filter((value) => value.trim() !== '');
  if (specifications.length > MAX_UPLOADS) throw new TapError(`A query can have at most ${MAX_UPLOADS} uploads.`);
  const tables = new Map<string, MemoryTable>();
  let cellsLeft = limits.uploadCells;
  for (const specification of specifications) {
    const [, name, source = ''] = /^\s*([A-Za-z]\w*)\s*,(.*)$/s.exec(specification) ?? [];
    if (name === undefined) {
      throw new TapError(
        `UPLOAD must look like NAME,param:PART, with letters, digits and _ in NAME; not ${excerpt(specification)}.`,
      );
    }
    if (tables.has(name.toLowerCase())) throw new TapError(`Two uploads are called ${excerpt(name)}.`);
    try {
      const { columns, rows } = await readTable(partOf(parameters, source.trim()), cellsLeft, limits);
      cellsLeft -= columns.length * rows.length;
      tables.set(name.toLowerCase(), { schema: 'TAP_UPLOAD', name, columns, rows });
    } catch (error) {
      throw error instanceof VotableError
        ? new TapError(`The upload ${excerpt(name)} cannot be used. ${error.message}`)
        : error;
    }
  }
  return [...tables.values()];
}

function partOf(parameters: Parameters, source: string): Buffer {
  if (!source.startsWith('param:')) {
    throw new TapError(
      'This service does not fetch uploads from URLs. Send the table inline, as UPLOAD=NAME,param:PART.',
    );
  }
  const part = source.slice('param:'.length);
  const file = parameters.files.get(part) ?? parameters.one(part.toUpperCase());
  if (file === undefined) throw new TapError(`The request has no part called ${excerpt(part)} for its upload.`);
  return typeof file === 'string' ? Buffer.from(file) : file;
}

/** Other requests get a turn between the pieces. */
async function* inPieces(bytes: Buffer): AsyncGenerator<Buffer> {
  for (let start = 0; start < bytes.length; start += PIECE_BYTES) {
    yield bytes.subarray(start, start + PIECE_BYTES);
    await new Promise(setImmediate);
  }
}

async function readTable(
  bytes: Buffer,
  maxCells: number,
  limits: Limits,
): Promise<Pick<MemoryTable, 'columns' | 'rows'>> {
  let first: VotableTable | undefined;
  let columns: UploadColumn[] = [];
  const rows: MemoryCell[][] = [];
  for await (const event of readVotable(inPieces(bytes), UNPACKING_FACTOR * limits.uploadBytes)) {
    first ??= event.table;
    if (event.table !== first) break;
    if (event.kind === 'table') {
      const { length } = first.fields;
      if (length === 0 || length > MAX_COLUMNS)
        throw new VotableError(`It must have from 1 to ${MAX_COLUMNS} columns.`);
      columns = first.fields.map(uploadColumn);
      continue;
    }
    if ((rows.length + event.rows.length) * columns.length > maxCells) {
      throw new VotableError(
        `The uploads of a query may have ${limits.uploadCells.toLocaleString('en')} cells at most.`,
      );
    }
    for (const row of event.rows) rows.push(columns.map(({ read }, index) => read(row[index] ?? null)));
  }
  if (first === undefined) throw new VotableError('It has no table.');
  return { columns: columns.map(({ column }) => column), rows };
}

import { excerpt } from '../adql/errors.js';
import { MAX_COLUMNS } from '../adql/limits.js';
import { RowPacker } from '../adql/row-packer.js';
import type { MemoryTable } from '../adql/tables.js';
import { megabytes } from '../base/bytes.js';
import { threadTask } from '../jobs/threads/task.js';
import { readVotable } from '../votable/read.js';
import { VotableError, type VotableTable } from '../votable/types.js';
import { TapError } from './errors.js';
import type { Limits } from './limits.js';
import { type UploadColumn, uploadColumn } from './upload-columns.js';
import { type Uploads, withValuesApart } from './upload-values.js';

const PIECE_BYTES = 64 * 1024;
/** How much larger than the limit on uploads they may become when unpacked, and when spelt out for the database. */
const UNPACKING_FACTOR = 2;

export interface Upload {
  readonly name: string;
  readonly bytes: Uint8Array;
  /** We may see what the visitor cannot, so no error may quote it. */
  readonly isFetched?: boolean;
}

/** Its message quotes nothing of the table. */
class LimitError extends VotableError {}

/** What the tables of a query have taken so far. */
interface Usage {
  cells: number;
  characters: number;
}

function* inPieces(bytes: Uint8Array): Generator<Uint8Array> {
  for (let start = 0; start < bytes.length; start += PIECE_BYTES) yield bytes.subarray(start, start + PIECE_BYTES);
}

async function readTable({ name, bytes }: Upload, used: Usage, limits: Limits): Promise<MemoryTable> {
  const maxCharacters = UNPACKING_FACTOR * limits.uploadBytes;
  let first: VotableTable | undefined;
  let columns: UploadColumn[] = [];
  let packer = new RowPacker(0);
  for await (const event of readVotable(inPieces(bytes), maxCharacters)) {
    first ??= event.table;
    if (event.table !== first) break;
    if (event.kind === 'table') {
      const { length } = first.fields;
      if (length === 0 || length > MAX_COLUMNS) throw new LimitError(`It must have from 1 to ${MAX_COLUMNS} columns.`);
      columns = first.fields.map(uploadColumn);
      packer = new RowPacker(length);
      continue;
    }
    used.cells += event.rows.length * columns.length;
    if (used.cells > limits.uploadCells) {
      throw new LimitError(`The uploads of a query may have ${limits.uploadCells.toLocaleString('en')} cells at most.`);
    }
    packer.add(event.rows.map((row) => columns.map(({ read }, index) => read(row[index] ?? null))));
    if (used.characters + packer.length > maxCharacters) {
      throw new LimitError(
        `Written as text, the values of a query's uploads may take ${megabytes(maxCharacters)} at most.`,
      );
    }
  }
  if (first === undefined) throw new VotableError('It has no table.');
  used.characters += packer.length;
  return { schema: 'TAP_UPLOAD', name, columns: columns.map(({ column }) => column), rows: packer.finish() };
}

async function readTables({ uploads, limits }: { uploads: readonly Upload[]; limits: Limits }): Promise<Uploads> {
  const used = { cells: 0, characters: 0 };
  const tables: MemoryTable[] = [];
  for (const upload of uploads) {
    try {
      tables.push(await readTable(upload, used, limits));
    } catch (error) {
      if (!(error instanceof VotableError)) throw error;
      const reason =
        upload.isFetched === true && !(error instanceof LimitError)
          ? 'Its URL gives no VOTable that can be read. Send it inline to learn why.'
          : error.message;
      throw new TapError(`The upload ${excerpt(upload.name)} cannot be used. ${reason}`);
    }
  }
  return withValuesApart(tables);
}

/** Small ones too go to a thread: a few kilobytes of gzip can hold a large table. */
export const readTablesInThread = threadTask('tap/upload-tables', readTables, { seconds: 60, fault: TapError });

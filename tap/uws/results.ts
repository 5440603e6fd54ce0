import type { Readable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import { constants, createGunzip, createGzip } from 'node:zlib';
import { sql } from 'kysely';
import { TapError, unavailable } from '../errors.js';
import { type Limits, megabytes } from '../limits.js';
import { STORE_IS_FULL, storedBytes } from './job-list.js';
import type { JobDatabase } from './job.js';

const PIECE_BYTES = 256 * 1024;

export async function dropResult(db: JobDatabase, id: string): Promise<void> {
  await sql`
    WITH dropped AS (DELETE FROM spica.job_result WHERE job_id = ${id} RETURNING length(bytes) AS size)
    UPDATE spica.job SET stored_bytes = stored_bytes - (SELECT coalesce(sum(size), 0) FROM dropped) WHERE id = ${id}
  `.execute(db);
}

/** Packs a document into the database as it is written. Returns its size unpacked. */
export async function storeResult(
  db: JobDatabase,
  id: string,
  document: AsyncIterable<string>,
  limits: Limits,
): Promise<number> {
  let size = 0;
  async function* measured(): AsyncGenerator<Buffer> {
    for await (const text of document) {
      const bytes = Buffer.from(text);
      size += bytes.length;
      yield bytes;
    }
  }
  async function write(pieces: AsyncIterable<Buffer>): Promise<void> {
    let position = 0;
    let packed = 0;
    for await (const bytes of pieces) {
      packed += bytes.length;
      if (packed > limits.resultBytes) {
        throw new TapError(
          `The result is larger than ${megabytes(limits.resultBytes)} packed. Ask for fewer rows or columns.`,
        );
      }
      if ((await storedBytes(db)) + bytes.length > limits.storedBytes) throw unavailable(STORE_IS_FULL);
      await sql`
        WITH piece AS (INSERT INTO spica.job_result VALUES (${id}, ${position++}, ${bytes}))
        UPDATE spica.job SET stored_bytes = stored_bytes + ${bytes.length} WHERE id = ${id}
      `.execute(db);
    }
  }
  await pipeline(measured, createGzip({ level: constants.Z_BEST_SPEED, chunkSize: PIECE_BYTES }), write);
  return size;
}

/** If the job is deleted meanwhile, the stream fails: gzip notices the missing end. */
export function readResult(db: JobDatabase, id: string): Readable {
  async function* pieces(): AsyncGenerator<Buffer> {
    const stored = db.selectFrom('spica.job_result').select('bytes').where('job_id', '=', id);
    for (let position = 0; ; position++) {
      const piece = await stored.where('position', '=', position).executeTakeFirst();
      if (piece === undefined) return;
      yield piece.bytes;
    }
  }
  const unpacked = createGunzip();
  // A failure destroys the stream, and so reaches its reader.
  pipeline(pieces, unpacked).catch(() => undefined);
  return unpacked;
}

import type { Readable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import { constants, createGunzip, createGzip } from 'node:zlib';
import { sql } from 'kysely';
import { megabytes } from '../../base/bytes.js';
import type { Db } from '../../db/schema/index.js';
import { TapError, unavailable } from '../errors.js';
import type { Limits } from '../limits.js';
import { STORE_IS_FULL, storedBytes } from './job-list.js';

const PIECE_BYTES = 256 * 1024;

export async function dropResult(db: Db, id: string): Promise<void> {
  const pieces = db.deleteFrom('spica.job_result').where('job_id', '=', id);
  await db
    .with('dropped', () => pieces.returning(sql<number>`length(bytes)`.as('size')))
    .updateTable('spica.job')
    .set({ stored_bytes: sql`stored_bytes - (SELECT coalesce(sum(size), 0) FROM dropped)` })
    .where('id', '=', id)
    .execute();
}

/** Packs a document into the database as it is written. Returns its size unpacked. */
export async function storeResult(
  db: Db,
  id: string,
  document: AsyncIterable<string | Buffer>,
  limits: Limits,
): Promise<number> {
  let size = 0;
  async function* measured(): AsyncGenerator<Buffer> {
    for await (const piece of document) {
      const bytes = Buffer.from(piece);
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
      const piece = db.insertInto('spica.job_result').values({ job_id: id, position: position++, bytes });
      await db
        .with('piece', () => piece.returning('position'))
        .updateTable('spica.job')
        .set((job) => ({ stored_bytes: job('stored_bytes', '+', bytes.length) }))
        .where('id', '=', id)
        .execute();
    }
  }
  await pipeline(measured, createGzip({ level: constants.Z_BEST_SPEED, chunkSize: PIECE_BYTES }), write);
  return size;
}

/** If the job is deleted meanwhile, the stream fails: gzip notices the missing end. */
export function readResult(db: Db, id: string): Readable {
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

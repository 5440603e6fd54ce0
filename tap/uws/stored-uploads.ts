/** A job's uploads. As a parameter or as a row, pg would make several copies of each. */
import { release } from '../../base/release.js';
import { copyIn } from '../../db/copy.js';
import type { Database, Transaction } from '../../db/database.js';
import { readLargeValue } from '../../db/large-value.js';
import { Tuples } from '../../db/tuples.js';

const COLUMNS = ['job_id', 'part', 'bytes'];
const BYTES = `SELECT bytes || ''::bytea FROM spica.job_upload WHERE job_id = $1 AND part = $2`;

/** It uses the bytes up. */
export async function storeUpload({ client }: Transaction, id: string, part: string, bytes: Buffer): Promise<void> {
  const head = new Tuples();
  head.row(COLUMNS.length);
  head.text(id);
  head.text(part);
  head.length(bytes.length);
  await copyIn(client, [{ table: 'spica.job_upload', columns: COLUMNS, tuples: [head.take(), bytes] }]);
  release(bytes);
}

/** By the name of their part. */
export async function readStoredUploads({ db, pool }: Database, id: string): Promise<Map<string, Buffer>> {
  const uploads = new Map<string, Buffer>();
  for (const { part } of await db.selectFrom('spica.job_upload').select('part').where('job_id', '=', id).execute()) {
    const bytes = await readLargeValue(pool, BYTES, [id, part]);
    if (bytes) uploads.set(part, bytes);
  }
  return uploads;
}

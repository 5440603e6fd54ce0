import { MEGABYTE } from '../../base/bytes.js';
import { release } from '../../base/release.js';
import type { Database } from '../../db/database.js';
import { readLargeValue } from '../../db/large-value.js';

/** Up to this size, XML is best read with the rest of its row. */
export const PIECEWISE_BYTES = 8 * MEGABYTE;

const XML = `SELECT convert_to(xml, 'UTF8') FROM spica.record_version WHERE ivoid = $1 AND version = $2::bigint`;

/** The XML of a version, in little more than its own size. Null for a bare deletion; undefined if there is none. */
export async function readXml({ pool }: Database, ivoid: string, version: number): Promise<string | null | undefined> {
  const bytes = await readLargeValue(pool, XML, [ivoid, version]);
  if (bytes === null || bytes === undefined) return bytes;
  const xml = bytes.toString();
  release(bytes);
  return xml;
}

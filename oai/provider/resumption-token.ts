import { createHash } from 'node:crypto';
import type { Position } from './repository.js';

/** All that is needed to go on with a list, so that the server keeps nothing. */
export interface ListState {
  /** The request that began the list, as a query string. */
  readonly query: string;
  readonly after: Position;
  /** How many records came before. */
  readonly cursor: number;
  readonly completeListSize: number;
}

const CHECKSUM_LENGTH = 8;
const LAST_INSTANT = Date.UTC(10000, 0);

// A damaged token must fail, not lead to another place in the list. This is no secret: the lists are public.
function checksum(payload: string): string {
  return createHash('sha256').update(payload).digest('base64url').slice(0, CHECKSUM_LENGTH);
}

function isCount(value: unknown): value is number {
  return typeof value === 'number' && Number.isSafeInteger(value) && value >= 0;
}

export function encodeToken({ query, after, cursor, completeListSize }: ListState): string {
  const fields = [query, after.datestamp.getTime(), after.key, cursor, completeListSize];
  const payload = Buffer.from(JSON.stringify(fields)).toString('base64url');
  return payload + checksum(payload);
}

/** Undefined for anything that `encodeToken` did not write. */
export function decodeToken(token: string): ListState | undefined {
  const payload = token.slice(0, -CHECKSUM_LENGTH);
  if (token !== payload + checksum(payload)) return undefined;
  let fields: unknown;
  try {
    fields = JSON.parse(Buffer.from(payload, 'base64url').toString());
  } catch {
    return undefined;
  }
  if (!Array.isArray(fields)) return undefined;
  const [query, time, key, cursor, completeListSize] = Array.from<unknown>(fields);
  if (typeof query !== 'string' || typeof key !== 'string' || key.includes('\0')) return undefined;
  if (!isCount(time) || time > LAST_INSTANT || !isCount(cursor) || !isCount(completeListSize)) return undefined;
  return { query, after: { datestamp: new Date(time), key }, cursor, completeListSize };
}

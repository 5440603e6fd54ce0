import type { FastifyReply } from 'fastify';
import { MEGABYTE } from '../base/bytes.js';
import { release } from '../base/release.js';
import { ThreadError } from '../jobs/threads/errors.js';

const LARGE_BYTES = 8 * MEGABYTE;
/** Twice the largest record. */
const MAX_UNSENT_BYTES = 130 * MEGABYTE;

let unsentBytes = 0;

/** For a body that is about to be sent: frees it afterwards. Throws if too many large ones wait to be read. */
export function holdUntilSent({ raw }: FastifyReply, body: Uint8Array): void {
  if (body.length < LARGE_BYTES || raw.destroyed) return;
  const { length } = body;
  if (unsentBytes + length > MAX_UNSENT_BYTES) {
    release(body);
    throw new ThreadError('busy');
  }
  unsentBytes += length;
  // If the response is broken off, zlib may still be reading the body, so that is left to the collector.
  raw.once('finish', () => {
    if (!raw.req.socket.destroyed) release(body);
  });
  raw.once('close', () => (unsentBytes -= length));
}

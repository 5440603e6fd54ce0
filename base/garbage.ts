import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';

const LARGE_BYTES = 16 * 1024 * 1024;

/**
 * For the pause between two steps on a value of this size. V8 would let the copies that the first one left stand beside
 * those of the second. It stops the thread for a moment, so small values are passed over.
 */
export function collectGarbageOf(bytes: number): void {
  if (bytes < LARGE_BYTES) return;
  // Only a new context gets the function. Left on, the flag would void the cached code with which threads start.
  setFlagsFromString('--expose-gc');
  runInNewContext('globalThis.gc?.()');
  setFlagsFromString('--no-expose-gc');
}

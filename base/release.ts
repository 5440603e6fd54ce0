import { MessageChannel } from 'node:worker_threads';
import { MEGABYTE } from './bytes.js';

/** Whether the bytes are many, and share their memory with no others. */
export function isLargeBuffer(bytes: Uint8Array): bytes is Uint8Array<ArrayBuffer> {
  const { buffer, length } = bytes;
  return buffer instanceof ArrayBuffer && length > MEGABYTE && length === buffer.byteLength;
}

/**
 * Frees a large buffer, which is empty afterwards. A thread that makes little garbage would keep it for long.
 * From Node 21 on, this is `buffer.transfer(0)`.
 */
export function release(bytes: Uint8Array): void {
  if (!isLargeBuffer(bytes)) return;
  const { port1 } = new MessageChannel();
  port1.close();
  port1.postMessage(undefined, [bytes.buffer]);
}

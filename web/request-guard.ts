import type { FastifyReply, FastifyRequest } from 'fastify';
import { TapError } from '../tap/errors.js';
import type { Limits } from '../tap/limits.js';

const KILOBYTE = 1024;
const MAX_HEADER_BYTES = 64 * KILOBYTE;
/** A page repeats its address in each of its links. Below /tap, the limit on a query holds instead. */
const MAX_URL_BYTES = 32 * KILOBYTE;
export const MAX_CONSOLE_BYTES = 256 * KILOBYTE;
const MAX_PAGE_PARAMETERS = 200;

/** Why a request's head is too large, with the status for it. Node has one limit for all, which a query must fit in. */
export function faultOfHead({ url, raw, routeOptions }: FastifyRequest): [status: number, message: string] | undefined {
  if (raw.rawHeaders.reduce((sum, text) => sum + text.length, 0) > MAX_HEADER_BYTES) {
    return [431, `The headers are longer than ${MAX_HEADER_BYTES / KILOBYTE} kB.`];
  }
  if (routeOptions.url?.startsWith('/tap/')) return undefined;
  const most = routeOptions.url === '/query' ? MAX_CONSOLE_BYTES : MAX_URL_BYTES;
  if (url.length <= most && url.split('&').length <= MAX_PAGE_PARAMETERS) return undefined;
  const limits = `${most / KILOBYTE} kB and ${MAX_PAGE_PARAMETERS} parameters`;
  return [414, `This address may have ${limits}. For a long query, use /tap.`];
}

/** Ends a request whose body comes too slowly, so that what it has sent cannot keep the uploads of others out. */
export function demandUploadRate({ raw, headers }: FastifyRequest, reply: FastifyReply, limits: Limits): void {
  if (headers['transfer-encoding'] === undefined && Number(headers['content-length'] ?? 0) === 0) return;
  const { uploadBytesPerSecond, uploadRateSeconds } = limits;
  const { socket } = raw;
  let before = socket.bytesRead;
  // Period by period, so that a quick start earns no time to stall in.
  const timer = setInterval(() => {
    const isSlow = socket.bytesRead - before < uploadBytesPerSecond * uploadRateSeconds;
    before = socket.bytesRead;
    // While the socket is paused, the delay is ours.
    if (!raw.complete && (!isSlow || socket.isPaused())) return;
    clearInterval(timer);
    if (raw.complete || reply.raw.headersSent) return;
    const message = `The request came too slowly. Send at least ${uploadBytesPerSecond / KILOBYTE} kB a second.`;
    void reply.header('connection', 'close').send(new TapError(message, { status: 408 }));
  }, 1000 * uploadRateSeconds);
  reply.raw.once('close', () => clearInterval(timer));
}

/** Ends an answer that nobody reads. It holds memory, and the room of its request's uploads. */
export function demandReading({ raw: { socket } }: FastifyRequest, reply: FastifyReply, limits: Limits): void {
  reply.raw.setTimeout(1000 * limits.unreadSeconds, () => {
    // With nothing to be sent, the silence is ours.
    if (socket.writableLength > 0) socket.destroy();
  });
}

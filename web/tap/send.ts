import { Readable } from 'node:stream';
import type { FastifyReply } from 'fastify';
import { toTapError } from '../../tap/errors.js';
import { writeResult } from '../../tap/formats/write-result.js';
import type { Format, ResultTable } from '../../votable/write/format.js';

/** A stream would take longer than the query for a document of less than this. */
const SHORT_DOCUMENT = 128 * 1024;

type Piece = string | Buffer;

export function sendXml(reply: FastifyReply, xml: string): FastifyReply {
  return reply.type('text/xml; charset=utf-8').send(xml);
}

async function* documentOf(reply: FastifyReply, format: Format, result: ResultTable): AsyncGenerator<Piece, void> {
  let started = false;
  try {
    for await (const piece of writeResult(format, result)) {
      started = true;
      yield piece;
    }
  } catch (cause) {
    const error = toTapError(cause);
    if (!format.reportsErrors || !started) throw error;
    if (error.status >= 500) reply.log.error({ err: error }, 'A query failed');
  }
}

function stream(reply: FastifyReply, format: Format, pieces: AsyncIterable<Piece>, onClose?: () => void): FastifyReply {
  const body = Readable.from(pieces, { objectMode: false });
  return reply.type(format.mediaType).send(onClose === undefined ? body : body.once('close', onClose));
}

/** Streams a result with back-pressure. */
export function sendResult(reply: FastifyReply, format: Format, result: ResultTable): FastifyReply {
  return stream(reply, format, documentOf(reply, format, result));
}

/** As `sendResult`, but a short document goes out in one piece. */
export async function sendAtOnce(reply: FastifyReply, format: Format, result: ResultTable): Promise<FastifyReply> {
  const pieces = documentOf(reply, format, result);
  const first: Buffer[] = [];
  for (let length = 0; length < SHORT_DOCUMENT; length += first.at(-1)?.length ?? 0) {
    const { done, value } = await pieces.next();
    if (done === true) return reply.type(format.mediaType).send(Buffer.concat(first));
    first.push(typeof value === 'string' ? Buffer.from(value) : value);
  }
  async function* all(): AsyncGenerator<Piece> {
    yield* first.splice(0);
    yield* pieces;
  }
  // A stream that ends before it has come to them would leave them open, and a format's temporary file with them.
  return stream(reply, format, all(), () => void pieces.return().catch(() => undefined));
}

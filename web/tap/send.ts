import { Readable } from 'node:stream';
import type { FastifyReply } from 'fastify';
import { toTapError } from '../../tap/errors.js';
import { type Format, writeResult } from '../../tap/formats/index.js';
import type { QueryResult } from '../../tap/result.js';

export function sendXml(reply: FastifyReply, xml: string): FastifyReply {
  return reply.type('text/xml; charset=utf-8').send(xml);
}

/** Streams a result with back-pressure. */
export function sendResult(reply: FastifyReply, format: Format, result: QueryResult): FastifyReply {
  async function* document(): AsyncGenerator<string | Buffer> {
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
  return reply.type(format.mediaType).send(Readable.from(document(), { objectMode: false }));
}

import { Readable } from 'node:stream';
import type { FastifyReply } from 'fastify';
import { toTapError } from '../../tap/errors.js';
import { writeResult } from '../../tap/formats/write-result.js';
import type { Format, ResultTable } from '../../votable/write/format.js';

export function sendXml(reply: FastifyReply, xml: string): FastifyReply {
  return reply.type('text/xml; charset=utf-8').send(xml);
}

/** Streams a result with back-pressure. */
export function sendResult(reply: FastifyReply, format: Format, result: ResultTable): FastifyReply {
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

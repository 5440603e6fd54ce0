import type { FastifyReply, FastifyRequest } from 'fastify';
import { MAX_QUERY_BYTES } from '../../adql/limits.js';
import { megabytes } from '../../base/bytes.js';
import { TapError, unavailable } from '../../tap/errors.js';
import type { Limits } from '../../tap/limits.js';
import { Parameters } from '../../tap/parameters.js';
import { uploadsTooLarge } from '../../tap/uploads.js';
import { responseLifetime } from '../site.js';

/** Percent-encoding can triple a query. */
export const MAX_FORM_BYTES = 3 * MAX_QUERY_BYTES + 64 * 1024;

const MAX_PARTS = 100;
const MAX_PARAMETERS = 1000;

/** Reads parameters from the URL and from either kind of form, and bounds the memory that uploads take together. */
export class ParameterReader {
  private bufferedBytes = 0;

  constructor(private readonly limits: Limits) {}

  async read(request: FastifyRequest, reply: FastifyReply): Promise<Parameters> {
    const query = request.url.includes('?') ? request.url.slice(request.url.indexOf('?') + 1) : '';
    const form = typeof request.body === 'string' ? request.body : '';
    const given = `${query}&${form}`;
    if (given.split('&', MAX_PARAMETERS + 2).length > MAX_PARAMETERS + 1) {
      throw new TapError(`A request can have at most ${MAX_PARAMETERS} parameters.`);
    }
    const parameters = new Parameters(new URLSearchParams(given));
    if (request.isMultipart()) await this.readParts(request, reply, parameters);
    return parameters;
  }

  /** Gives a function that counts bytes as held until `lifetime` is aborted, and throws if they are too many. */
  holder(lifetime: AbortSignal): (bytes: number) => void {
    let held = 0;
    lifetime.addEventListener('abort', () => (this.bufferedBytes -= held));
    return (bytes) => {
      if (lifetime.aborted) throw new TapError('The request was broken off.');
      held += bytes;
      this.bufferedBytes += bytes;
      if (this.bufferedBytes > this.limits.bufferedUploadBytes)
        throw unavailable('Too many uploads are under way. Please try again shortly.');
    };
  }

  private async readParts(request: FastifyRequest, reply: FastifyReply, parameters: Parameters): Promise<void> {
    const { uploadBytes } = this.limits;
    if (Number(request.headers['content-length']) > uploadBytes + MAX_FORM_BYTES) throw uploadsTooLarge(this.limits);
    const hold = this.holder(responseLifetime(reply));
    let fileBytes = 0;
    // Without a file name, a part is still a file if it says that it is XML.
    const isPartAFile = (_name?: string, type?: string, fileName?: string): boolean =>
      fileName !== undefined || /xml|octet-stream|json/.test(type ?? '');
    const limits = { parts: MAX_PARTS, fileSize: Infinity, fieldSize: MAX_QUERY_BYTES + 1 };
    try {
      for await (const part of request.parts({ limits, isPartAFile })) {
        if (part.type === 'field') {
          if (part.valueTruncated)
            throw new TapError(`A parameter is longer than ${megabytes(MAX_QUERY_BYTES)}.`, { status: 413 });
          hold(String(part.value).length);
          parameters.add(part.fieldname, String(part.value));
          continue;
        }
        const chunks: Buffer[] = [];
        for await (const chunk of part.file) {
          if (!Buffer.isBuffer(chunk)) continue;
          fileBytes += chunk.length;
          if (fileBytes > uploadBytes) throw uploadsTooLarge(this.limits);
          hold(chunk.length);
          chunks.push(chunk);
        }
        parameters.files.set(part.fieldname.replaceAll('\0', ''), Buffer.concat(chunks));
      }
    } catch (error) {
      if (error instanceof TapError) throw error;
      throw new TapError(`The multipart form cannot be read: it is broken, or has more than ${MAX_PARTS} parts.`, {
        cause: error,
      });
    }
  }
}

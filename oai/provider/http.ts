import { promisify } from 'node:util';
import { constants, gzip } from 'node:zlib';

const compress = promisify(gzip);

// XML shrinks well at the fastest level; at the default, compression would set the pace of a harvest.
const GZIP_OPTIONS = { level: constants.Z_BEST_SPEED, chunkSize: 256 * 1024 };

/** The longest form that a POST may send. */
export const MAX_BODY_BYTES = 64 * 1024;

export interface EncodedResponse {
  readonly headers: Record<string, string>;
  readonly body: Buffer;
}

/** A request's arguments: those in its URL, then those in its form. */
export function requestArguments(url: string, form: string): URLSearchParams {
  const query = url.includes('?') ? url.slice(url.indexOf('?') + 1) : '';
  // Some harvesters add "?" to a base URL that ends in one; URLSearchParams drops it.
  return new URLSearchParams(`${query}&${form.trim()}`);
}

function acceptsGzip(acceptEncoding: string): boolean {
  const weights = new Map<string, number>();
  for (const offer of acceptEncoding.toLowerCase().split(',')) {
    const [coding = '', weight = 'q=1'] = offer.split(';').map((part) => part.trim());
    weights.set(coding, Number(weight.slice('q='.length)));
  }
  return (weights.get('gzip') ?? weights.get('*') ?? 0) > 0;
}

export async function encodeResponse(xml: string, acceptEncoding = ''): Promise<EncodedResponse> {
  const headers = { 'content-type': 'text/xml; charset=utf-8', vary: 'Accept-Encoding' };
  const body = Buffer.from(xml);
  if (!acceptsGzip(acceptEncoding)) return { headers, body };
  return { headers: { ...headers, 'content-encoding': 'gzip' }, body: await compress(body, GZIP_OPTIONS) };
}

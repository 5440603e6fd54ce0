import { excerpt } from '../adql/errors.js';
import { megabytes } from '../base/bytes.js';
import { release } from '../base/release.js';
import { TapError } from './errors.js';
import type { Limits } from './limits.js';
import type { Parameters } from './parameters.js';
import { readTablesInThread, type Upload } from './upload-tables.js';
import { NO_UPLOADS, type Uploads } from './upload-values.js';
import type { UrlUploads } from './url-uploads.js';

const MAX_UPLOADS = 20;
const INLINE = 'param:';

export interface UploadOptions {
  readonly signal?: AbortSignal;
  /** Without it, URLs are refused. */
  readonly urlUploads?: UrlUploads | undefined;
  /** Counts fetched bytes against the memory that all requests share. It throws if there is no room. */
  readonly hold?: (bytes: number) => void;
}

export function uploadsTooLarge({ uploadBytes }: Limits): TapError {
  return new TapError(`The uploads are larger than the limit of ${megabytes(uploadBytes)}.`, { status: 413 });
}

/** TAP 1.0 parts uploads by semicolons, which a URL may hold too. */
function splitUploads(value: string): string[] {
  const specifications: string[][] = [];
  for (const piece of value.split(';').filter((text) => text.trim() !== '')) {
    const last = specifications.at(-1);
    if (last?.[0]?.includes('://') && !/^\s*\w+\s*,\s*[a-z]+:/i.test(piece)) last.push(piece);
    else specifications.push([piece]);
  }
  return specifications.map((pieces) => pieces.join(';'));
}

/** Each upload's name with its source. */
function namedSources(parameters: Parameters): [name: string, source: string][] {
  const specifications = parameters.all('UPLOAD').flatMap(splitUploads);
  if (specifications.length > MAX_UPLOADS) throw new TapError(`A query can have at most ${MAX_UPLOADS} uploads.`);
  const names = new Set<string>();
  return specifications.map((specification) => {
    const [, name, source = ''] = /^\s*([A-Za-z]\w*)\s*,(.*)$/s.exec(specification) ?? [];
    if (name === undefined) {
      throw new TapError(
        `UPLOAD must look like NAME,param:PART, with letters, digits and _ in NAME; not ${excerpt(specification)}.`,
      );
    }
    if (names.has(name.toLowerCase())) throw new TapError(`Two uploads are called ${excerpt(name)}.`);
    names.add(name.toLowerCase());
    return [name, source.trim()];
  });
}

/** The tables that the UPLOAD parameters name, from the request's own parts or from URLs. It uses the parts up. */
export async function readUploads(
  parameters: Parameters,
  limits: Limits,
  { signal, urlUploads, hold }: UploadOptions,
): Promise<Uploads> {
  let size = [...parameters.files.values()].reduce((sum, file) => sum + file.length, 0);
  const fetching = {
    signal,
    deadline: performance.now() + 1000 * limits.fetchSeconds,
    hold(bytes: number): void {
      size += bytes;
      if (size > limits.uploadBytes) throw uploadsTooLarge(limits);
      hold?.(bytes);
    },
  };
  const uploads: Upload[] = [];
  for (const [name, source] of namedSources(parameters)) {
    if (source.startsWith(INLINE)) uploads.push({ name, bytes: partOf(parameters, source.slice(INLINE.length)) });
    else if (urlUploads) uploads.push({ name, bytes: await urlUploads.fetch(name, source, fetching), isFetched: true });
    else {
      throw new TapError(
        'This service does not fetch uploads from URLs. Send the table inline, as UPLOAD=NAME,param:PART, ' +
          'or ask its operator for spica serve --url-uploads.',
      );
    }
  }
  if (uploads.length === 0) return NO_UPLOADS;
  return readTablesInThread({ uploads, limits }, signal).finally(() => uploads.forEach(({ bytes }) => release(bytes)));
}

function partOf(parameters: Parameters, part: string): Buffer {
  const file = parameters.files.get(part) ?? parameters.one(part.toUpperCase());
  if (file === undefined) throw new TapError(`The request has no part called ${excerpt(part)} for its upload.`);
  return typeof file === 'string' ? Buffer.from(file) : file;
}

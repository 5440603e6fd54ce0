import { excerpt } from '../adql/errors.js';
import type { MemoryTable } from '../adql/tables.js';
import { TapError } from './errors.js';
import type { Limits } from './limits.js';
import type { Parameters } from './parameters.js';
import { readTablesInThread, type Upload } from './upload-tables.js';

const MAX_UPLOADS = 20;

/** The tables that the UPLOAD parameters name, read from the request's own parts. */
export async function readUploads(
  parameters: Parameters,
  limits: Limits,
  signal?: AbortSignal,
): Promise<MemoryTable[]> {
  const specifications = parameters
    .all('UPLOAD')
    .flatMap((value) => value.split(/;+/))
    .filter((value) => value.trim() !== '');
  if (specifications.length > MAX_UPLOADS) throw new TapError(`A query can have at most ${MAX_UPLOADS} uploads.`);
  const uploads = new Map<string, Upload>();
  for (const specification of specifications) {
    const [, name, source = ''] = /^\s*([A-Za-z]\w*)\s*,(.*)$/s.exec(specification) ?? [];
    if (name === undefined) {
      throw new TapError(
        `UPLOAD must look like NAME,param:PART, with letters, digits and _ in NAME; not ${excerpt(specification)}.`,
      );
    }
    if (uploads.has(name.toLowerCase())) throw new TapError(`Two uploads are called ${excerpt(name)}.`);
    uploads.set(name.toLowerCase(), { name, bytes: partOf(parameters, source.trim()) });
  }
  return uploads.size === 0 ? [] : readTablesInThread({ uploads: [...uploads.values()], limits }, signal);
}

function partOf(parameters: Parameters, source: string): Buffer {
  if (!source.startsWith('param:')) {
    throw new TapError(
      'This service does not fetch uploads from URLs. Send the table inline, as UPLOAD=NAME,param:PART.',
    );
  }
  const part = source.slice('param:'.length);
  const file = parameters.files.get(part) ?? parameters.one(part.toUpperCase());
  if (file === undefined) throw new TapError(`The request has no part called ${excerpt(part)} for its upload.`);
  return typeof file === 'string' ? Buffer.from(file) : file;
}

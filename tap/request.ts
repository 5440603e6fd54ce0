import { excerpt } from '../adql/errors.js';
import type { MemoryTable } from '../adql/tables.js';
import type { Format } from '../votable/write/format.js';
import { TapError } from './errors.js';
import { findFormat, OUTPUT_FORMATS } from './formats/index.js';
import type { Limits } from './limits.js';
import type { Parameters } from './parameters.js';
import type { UploadValues } from './upload-values.js';
import { readUploads, type UploadOptions } from './uploads.js';

export interface QueryRequest {
  readonly query: string;
  readonly maxRows: number;
  readonly uploads: readonly MemoryTable[];
  readonly uploadValues: UploadValues;
  readonly format: Format;
}

export function requestedFormat(parameters: Parameters): Format {
  const name = parameters.one('RESPONSEFORMAT') ?? parameters.one('FORMAT') ?? 'votable';
  const format = findFormat(name);
  if (format !== undefined) return format;
  const known = OUTPUT_FORMATS.map(({ mime, aliases }) => aliases[0] ?? mime).join(', ');
  throw new TapError(`The format ${excerpt(name)} is not supported. These are: ${known}.`);
}

/** The parameters of TAP 1.1, section 2.7. Unknown ones are ignored, as are TAP 1.0's REQUEST and VERSION. */
export async function readQueryRequest(
  parameters: Parameters,
  limits: Limits,
  options: UploadOptions,
): Promise<QueryRequest> {
  const language = parameters.one('LANG');
  if (language === undefined) throw new TapError('The parameter LANG is missing. Send LANG=ADQL.');
  if (!/^ADQL(-2\.[01])?$/i.test(language.trim())) {
    throw new TapError(`The language ${excerpt(language)} is not supported. Send LANG=ADQL.`);
  }
  const query = parameters.one('QUERY');
  if (query === undefined) throw new TapError('The parameter QUERY is missing.');
  const maxRows = Math.min(parameters.wholeNumber('MAXREC') ?? limits.defaultRows, limits.hardRows);
  const format = requestedFormat(parameters);
  const { tables: uploads, ...uploadValues } = await readUploads(parameters, limits, options);
  return { query, maxRows, format, uploads, uploadValues };
}

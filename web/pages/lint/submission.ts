import { gunzipSync, gzipSync } from 'node:zlib';
import type { FastifyRequest } from 'fastify';
import { MEGABYTE, megabytes } from '../../../base/bytes.js';
import { counted } from '../../../base/text.js';
import type { Candidate } from '../../../store/findings/lint-records.js';
import { readRecordBytes } from '../../../voresource/read-document.js';
import { decodeStream } from '../../../xml/decode.js';
import { XmlError } from '../../../xml/error.js';
import { normaliseLineEnds } from '../../../xml/lines.js';
import { PageError } from '../visit.js';

/** Anybody may use it, and the threads are few, so the form takes less than the command does. */
export const MAX_SUBMISSION_BYTES = 4 * MEGABYTE;
/** Percent signs make a form up to three times as long as its text. Up to here, too long a text is also given back. */
export const MAX_FIELD_BYTES = 3 * MAX_SUBMISSION_BYTES;
export const MAX_RECORDS = 200;
/** Records that fill the form have nearly as many. */
export const MAX_ELEMENTS = 125_000;

/** One thing to check. */
export interface Document {
  /** Undefined if it was pasted. */
  readonly fileName: string | undefined;
  readonly bytes: Uint8Array;
}

/** The form as it came. Decoding it is work for the thread. */
export interface Fields {
  /** `xml` is pasted. A result's buttons send `xml-copy`, or `file-copy` with `file-name`. */
  readonly texts: Map<string, string>;
  file?: Document;
  urlEncoded?: Uint8Array;
  /** What was cut off at its limit. */
  oversized?: 'file' | 'text';
}

const TEXT_FIELDS = ['xml', 'xml-copy', 'file-copy', 'file-name'];

export function tooLarge(what: string, limit = megabytes(MAX_SUBMISSION_BYTES)): PageError {
  const message = `${what} has more than ${limit}, the limit of this form. The command "spica lint" takes more.`;
  return new PageError(413, 'That is too large', message);
}

function unreadable(): PageError {
  return new PageError(400, 'The form cannot be read', 'Send one file, or the text of a record as the field "xml".');
}

export async function readFields(request: FastifyRequest): Promise<Fields> {
  const { body } = request;
  const fields: Fields = { texts: new Map() };
  if (!request.isMultipart()) return { ...fields, urlEncoded: body instanceof Uint8Array ? body : undefined };
  const limits = { fileSize: MAX_SUBMISSION_BYTES, fieldSize: MAX_FIELD_BYTES, files: 1, fields: 3 };
  try {
    for await (const part of request.parts({ limits })) {
      if (part.type === 'file') {
        const bytes = await part.toBuffer();
        // A browser sends the file field even if no file was chosen.
        if (bytes.length > 0) fields.file = { fileName: part.filename, bytes };
      } else if (part.valueTruncated) {
        fields.oversized = 'text';
      } else if (TEXT_FIELDS.includes(part.fieldname) && typeof part.value === 'string') {
        fields.texts.set(part.fieldname, part.value);
      }
    }
  } catch (error) {
    // The client may still be sending, and must be read out before it listens.
    request.raw.unpipe().resume();
    if (!(error instanceof request.server.multipartErrors.RequestFileTooLargeError)) throw unreadable();
    fields.oversized = 'file';
  }
  return fields;
}

/** The text as it was in the box: forms send CR LF for every line end. */
export function pastedText({ urlEncoded, texts }: Fields): string {
  const [field] = /(?<=^|&)xml=[^&]*/.exec(new TextDecoder().decode(urlEncoded)) ?? [];
  return normaliseLineEnds(texts.get('xml') ?? new URLSearchParams(field).get('xml') ?? '');
}

/** For a hidden field. Nothing is stored, and no page can fill a file field, so a result carries its own input. */
export function copyOf({ bytes }: Document): string {
  return gzipSync(bytes, { level: 1 }).toString('base64');
}

function fromCopy(copy: string | undefined, fileName: string | undefined): Document[] {
  if (copy === undefined) return [];
  try {
    return [{ fileName, bytes: gunzipSync(Buffer.from(copy, 'base64'), { maxOutputLength: MAX_SUBMISSION_BYTES }) }];
  } catch {
    throw unreadable();
  }
}

/** Both the text and the file, if both came: after Back, a browser sends the earlier one along with the new one. */
export function documentsOf({ texts, file, oversized }: Fields, pasted: string): Document[] {
  if (oversized !== undefined) throw tooLarge(`The ${oversized}`);
  // Pasted text is no longer in the encoding that its declaration names.
  const bytes = Buffer.from(pasted.replace(/^(\s*<\?xml[^>]{0,100}encoding\s*=\s*["'])[\w.-]+/, '$1UTF-8'));
  if (bytes.length > MAX_SUBMISSION_BYTES) throw tooLarge('The text');
  const documents = [
    ...(pasted.trim() === '' ? fromCopy(texts.get('xml-copy'), undefined) : [{ fileName: undefined, bytes }]),
    ...(file === undefined ? fromCopy(texts.get('file-copy'), texts.get('file-name') ?? 'record.xml') : [file]),
  ];
  if (documents.length > 0) return documents;
  throw new PageError(400, 'There is nothing to check', 'Paste a record, or choose a file that is not empty.');
}

/** Also keeps a small gzipped file from growing past the limit. */
async function textOf(bytes: Uint8Array): Promise<string> {
  let text = '';
  try {
    for await (const piece of decodeStream([bytes])) {
      text += piece;
      if (text.length > MAX_SUBMISSION_BYTES) throw tooLarge('Unpacked, the file');
    }
  } catch (error) {
    // Reading the records reports it as a finding.
    if (!(error instanceof XmlError)) throw error;
  }
  return text;
}

function hasTooManyElements(text: string): boolean {
  const startTag = /<[^/!?]/g;
  let count = 0;
  while (count <= MAX_ELEMENTS && startTag.test(text)) count += 1;
  return count > MAX_ELEMENTS;
}

export async function readDocument({ bytes, fileName }: Document): Promise<{ candidates: Candidate[]; text: string }> {
  const text = await textOf(bytes);
  const what = fileName === undefined ? 'The text' : 'The file';
  if (hasTooManyElements(text)) throw tooLarge(what, counted(MAX_ELEMENTS, 'element'));
  const candidates: Candidate[] = [];
  for await (const entry of readRecordBytes(bytes)) {
    if (candidates.push({ entry }) <= MAX_RECORDS) continue;
    throw tooLarge(what, `${MAX_RECORDS} records`);
  }
  return { candidates, text };
}

import type { FastifyRequest } from 'fastify';
import type { Candidate } from '../../../store/findings/lint-records.js';
import { MEGABYTE, megabytes } from '../../../tap/limits.js';
import { readRecordBytes } from '../../../voresource/read-document.js';
import { decodeStream } from '../../../xml/decode.js';
import { XmlError } from '../../../xml/error.js';
import { PageError } from '../visit.js';

/** Anybody may use it, and the threads are few, so the form takes less than the command does. */
export const MAX_SUBMISSION_BYTES = 4 * MEGABYTE;
const MAX_RECORDS = 200;

/** What was sent to the lint form. */
export interface Submission {
  readonly candidates: readonly Candidate[];
  readonly text: string;
  /** Undefined if the text was pasted. */
  readonly fileName: string | undefined;
}

/** The form as it came. */
export interface Fields {
  pasted: string;
  file?: { readonly name: string; readonly bytes: Uint8Array };
  /** Instead of the others, if it was not sent in parts. Decoding it is work for the thread. */
  urlEncoded?: Uint8Array;
}

function tooLarge(): PageError {
  const limits = `${megabytes(MAX_SUBMISSION_BYTES)} and ${MAX_RECORDS} records`;
  return new PageError(
    413,
    'That is too large',
    `This form takes up to ${limits}. The command "spica lint" takes more.`,
  );
}

export async function readFields(request: FastifyRequest): Promise<Fields> {
  const { body } = request;
  if (!request.isMultipart()) return { pasted: '', urlEncoded: body instanceof Uint8Array ? body : undefined };
  const fields: Fields = { pasted: '' };
  const limits = { fileSize: MAX_SUBMISSION_BYTES, fieldSize: MAX_SUBMISSION_BYTES + 1, files: 1, fields: 2 };
  try {
    for await (const part of request.parts({ limits })) {
      const bytes = part.type === 'file' ? await part.toBuffer() : undefined;
      // A browser sends the file field even if no file was chosen.
      if (part.type === 'file' && bytes !== undefined && bytes.length > 0) fields.file = { name: part.filename, bytes };
      if (part.type === 'field' && part.fieldname === 'xml' && typeof part.value === 'string')
        fields.pasted = part.value;
    }
  } catch (error) {
    // The client may still be sending, and must be read out before it listens.
    request.raw.unpipe().resume();
    if (error instanceof request.server.multipartErrors.RequestFileTooLargeError) throw tooLarge();
    throw new PageError(400, 'The form cannot be read', 'Send one file, or the text of a record as the field "xml".');
  }
  return fields;
}

function pastedIn(urlEncoded: Uint8Array): string {
  const [field] = /(?<=^|&)xml=[^&]*/.exec(new TextDecoder().decode(urlEncoded)) ?? [];
  return new URLSearchParams(field).get('xml') ?? '';
}

/** Also keeps a small gzipped file from growing past the limit. */
async function textOf(bytes: Uint8Array): Promise<string> {
  let text = '';
  try {
    for await (const piece of decodeStream([bytes])) {
      text += piece;
      if (text.length > MAX_SUBMISSION_BYTES) throw tooLarge();
    }
  } catch (error) {
    // Reading the records reports it as a finding.
    if (!(error instanceof XmlError)) throw error;
  }
  return text;
}

export async function readSubmission({ urlEncoded, file, ...fields }: Fields): Promise<Submission> {
  const pasted = urlEncoded === undefined ? fields.pasted : pastedIn(urlEncoded);
  if (file === undefined && pasted.trim() === '') {
    throw new PageError(400, 'There is nothing to check', 'Paste a record, or choose a file that is not empty.');
  }
  // Pasted text is no longer in the encoding that its declaration names.
  const bytes =
    file?.bytes ?? Buffer.from(pasted.replace(/^(\s*<\?xml[^>]{0,100}encoding\s*=\s*["'])[\w.-]+/, '$1UTF-8'));
  if (bytes.length > MAX_SUBMISSION_BYTES) throw tooLarge();
  const text = await textOf(bytes);
  const candidates: Candidate[] = [];
  for await (const entry of readRecordBytes(bytes)) {
    if (candidates.push({ entry }) > MAX_RECORDS) throw tooLarge();
  }
  return { candidates, text: file === undefined ? pasted : text, fileName: file?.name };
}

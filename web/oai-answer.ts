import { MEGABYTE } from '../base/bytes.js';
import type { Database } from '../db/database.js';
import { databaseTask } from '../jobs/threads/database.js';
import { encodeResponse } from '../oai/provider/http.js';
import type { PageLimits } from '../oai/provider/lists.js';
import { respond } from '../oai/provider/respond.js';
import { decodeToken } from '../oai/provider/resumption-token.js';
import { describeRepository } from '../publisher/identity.js';
import { StoredRepository, TooMuchXmlError } from '../store/records/oai-repository.js';

/** How much stored XML the main thread takes on: passed through, or parsed for another format. */
const PASSED_BYTES = 8 * MEGABYTE;
const PARSED_BYTES = MEGABYTE / 4;

export interface OaiQuestion {
  /** The request's arguments, as in a URL. */
  readonly query: string;
  readonly baseUrl: string;
  readonly limits: Partial<PageLimits> | undefined;
  readonly acceptEncoding: string | undefined;
}

interface Answer {
  readonly headers: Record<string, string>;
  readonly body: Uint8Array;
}

async function answer(database: Database, question: OaiQuestion, maxBytes?: number): Promise<Answer> {
  const { query, baseUrl, limits, acceptEncoding } = question;
  const repository = new StoredRepository(database, () => describeRepository(database), maxBytes);
  return encodeResponse(await respond(new URLSearchParams(query), { repository, baseUrl, limits }), acceptEncoding);
}

const answerInThread = databaseTask('web/oai-answer', answer, { seconds: 60 });

function needsParsing(query: string): boolean {
  const given = new URLSearchParams(query);
  const begun = new URLSearchParams(decodeToken(given.get('resumptionToken') ?? '')?.query ?? given);
  return begun.get('metadataPrefix') !== 'ivo_vor';
}

/** Begins again in a thread if the records turn out to be large. */
export async function answerOai(database: Database, question: OaiQuestion, signal: AbortSignal): Promise<Answer> {
  try {
    return await answer(database, question, needsParsing(question.query) ? PARSED_BYTES : PASSED_BYTES);
  } catch (error) {
    if (error instanceof TooMuchXmlError) return answerInThread(database, question, signal);
    throw error;
  }
}

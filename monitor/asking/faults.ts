import { withoutNul } from '../../base/text.js';
import { HttpError } from '../../http/error.js';
import { describeStatus, type HttpResponse } from '../../http/http-client.js';
import { MocError } from '../../sky/moc.js';
import type { Outcome } from '../../voresource/probes/observation.js';
import { VotableError } from '../../votable/types.js';
import { XmlError } from '../../xml/error.js';
import { LeftAlone } from './turns.js';

const MAX_CAUSE_LENGTH = 300;

export const NO_WEB_URL: Outcome = { state: 'unchecked', cause: 'This is not an http or https URL.' };

/** For the documents of a TAP service that has just given no answer, which would each be waited for in vain. */
export function notAskedAfter({ state, httpStatus }: Outcome): Outcome | undefined {
  if (state !== 'down' || httpStatus !== undefined) return undefined;
  return { state, cause: 'Not asked, since the service gave no answer to a query.' };
}

/** An answer that is not what the protocol calls for. */
export class InvalidAnswer extends Error {
  override readonly name = 'InvalidAnswer';
}

/** An answer whose status settles the outcome. */
export class Refusal extends Error {
  override readonly name = 'Refusal';

  constructor(readonly outcome: Outcome) {
    super(outcome.cause);
  }
}

/** A stranger's words as one short line. The copy frees the document that they were cut from. */
export function asCause(text: string): string {
  const line = withoutNul(text).replace(/\s+/g, ' ').trim();
  return Buffer.from(line.length > MAX_CAUSE_LENGTH ? `${line.slice(0, MAX_CAUSE_LENGTH)}…` : line).toString();
}

/** Undefined for a status that promises an answer. */
export function statusOutcome(response: HttpResponse): Outcome | undefined {
  const { status } = response;
  if (status >= 200 && status < 300) return undefined;
  const told = { cause: asCause(describeStatus(response)), httpStatus: status };
  if (status === 401 || status === 403) return { state: 'restricted', ...told };
  // Our proxy wants a login, or the host wants us to slow down: neither is about the service.
  return { state: status === 407 || status === 429 ? 'unchecked' : 'down', ...told };
}

/** What an error says about a service. One that says nothing about it is thrown again. */
export function faultOutcome(error: unknown): Outcome {
  if (error instanceof Refusal) return error.outcome;
  if (!(error instanceof Error)) throw error;
  const cause = asCause(error.message);
  if (error instanceof LeftAlone) return { state: 'unchecked', cause };
  if (error instanceof HttpError) {
    return error.code === 'forbidden-address'
      ? { state: 'unchecked', cause, isForbidden: true }
      : { state: 'down', cause };
  }
  const isInvalid = [InvalidAnswer, XmlError, VotableError, MocError].some((kind) => error instanceof kind);
  if (isInvalid) return { state: 'invalid', cause };
  throw error;
}

/** What an answer is, to say that it is not what was asked for. `root` is the name of its first element. */
export function describeAnswer(answer: string, root?: string): string {
  const start = answer.trimStart().slice(0, 2000);
  if (/<(!doctype html|html|head|body)\b/i.test(start) || /^(html|h1|br|p|div|b|pre)$/i.test(root ?? '')) {
    const title = /<title>([^<]*)/i.exec(start)?.[1]?.trim();
    return `an HTML page${title ? ` ("${title}")` : ''}`;
  }
  if (root !== undefined) return `an XML document with the root ${root}`;
  return start === '' ? 'nothing' : `"${start.slice(0, 80)}"`;
}

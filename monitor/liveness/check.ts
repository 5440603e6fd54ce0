import { charsetOf } from '../../http/error.js';
import type { HttpResponse } from '../../http/http-client.js';
import type { Outcome } from '../../voresource/probes/observation.js';
import type { LiveProtocol } from '../../voresource/probes/protocols.js';
import { movedBase } from '../../voresource/probes/requests.js';
import type { Asker } from '../asking/asker.js';
import { asCause, faultOutcome, statusOutcome } from '../asking/faults.js';
import { errorMessageIn, faultIn, readBeginning } from './judge.js';

const MAX_MOVED_LENGTH = 2000;
const LOGIN_URL = /\b(log-?[io]n|sign-?[io]n|sso|saml2?|oauth2?|openid|shibboleth|auth|authorize)\b/i;
const PASSWORD_FIELD = /\btype\s*=\s*["']?password/i;

export interface LiveTarget {
  readonly protocol: LiveProtocol;
  readonly url: string;
  readonly request: URL;
  readonly source: string | null;
}

const placeOf = ({ host, pathname }: URL): string => `${host}${pathname}`;

async function explain(refusal: Outcome, response: HttpResponse): Promise<Outcome> {
  const isObjection = response.status === 400;
  if (!isObjection && !/xml/i.test(response.headers['content-type'] ?? '')) return refusal;
  const message = await readBeginning(response.body, charsetOf(response))
    .then(errorMessageIn)
    .catch(() => undefined);
  if (message === undefined) return refusal;
  // A service that objects to a query in DALI's way is running.
  return { state: isObjection ? 'invalid' : 'down', cause: asCause(`${refusal.cause} It says: ${message}`) };
}

async function judge({ protocol, request }: LiveTarget, response: HttpResponse): Promise<Outcome> {
  const refusal = statusOutcome(response);
  if (refusal !== undefined) return refusal.state === 'down' ? explain(refusal, response) : refusal;
  if (protocol === 'page' || protocol === 'reference') return { state: 'up' };
  const answer = await readBeginning(response.body, charsetOf(response));
  const fault = await faultIn(protocol, answer);
  if (fault === undefined) return { state: 'up' };
  const reached = placeOf(response.url);
  const isLogin = reached !== placeOf(request) && (LOGIN_URL.test(reached) || PASSWORD_FIELD.test(answer.text));
  return isLogin
    ? { state: 'restricted', cause: asCause(`The service redirects to a login page at ${reached}.`) }
    : { state: 'invalid', cause: asCause(fault) };
}

/** Makes one request of a service, and says how it went. Throws `Postponed`. */
export async function checkService(asker: Asker, target: LiveTarget): Promise<Outcome> {
  const { protocol, url, request, source } = target;
  let response: HttpResponse;
  try {
    response = await asker.get(request, { source });
  } catch (error) {
    return faultOutcome(error);
  }
  try {
    const outcome = await judge(target, response).catch(faultOutcome);
    const movedTo = response.movedTo && movedBase(protocol, new URL(url), request, response.movedTo);
    return {
      ...outcome,
      httpStatus: response.status,
      responseMs: Math.round(response.waitedMs()),
      movedTo: movedTo !== undefined && movedTo.length <= MAX_MOVED_LENGTH ? movedTo : undefined,
    };
  } finally {
    response.close();
  }
}

import { httpUrl } from '../../http/http-client.js';
import type { Verb } from '../protocol.js';

export type Arguments = Readonly<Record<string, string | undefined>>;

const OAI_ARGUMENTS = /^(verb|metadataPrefix|identifier|set|from|until|resumptionToken)(=|$)/;

/**
 * One spelling for a repository's address. Its own query stays as it is written, but for OAI-PMH arguments that were
 * pasted with it. Throws an `HttpError` for anything but an http or https URL.
 */
export function baseUrlOf(text: string): string {
  const url = httpUrl(text);
  const pairs = url.search.slice(1).split('&');
  const query = pairs.filter((pair) => pair !== '' && !OAI_ARGUMENTS.test(pair)).join('&');
  return `${url.origin}${url.pathname}${query && `?${query}`}`;
}

export function requestUrl(baseUrl: string, verb: Verb, args: Arguments): string {
  const base = baseUrlOf(baseUrl);
  let url = `${base}${base.includes('?') ? '&' : '?'}verb=${verb}`;
  for (const [name, value] of Object.entries(args)) {
    if (value !== undefined) url += `&${name}=${encodeURIComponent(value)}`;
  }
  return url;
}

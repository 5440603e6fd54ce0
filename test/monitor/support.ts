import { DEFAULT_MANNERS, type Manners } from '../../monitor/asking/manners.js';
import { type Answer, type MockRequest, serveMockHost } from '../../monitor/mock/host.js';
import { escapeText } from '../../xml/escape.js';
import { recordXml } from '../support/records.js';
import { afterFile } from '../support/scratch.js';

/** No name is ever looked up, so nothing but the loopback can be reached. */
export const MANNERS: Manners = {
  ...DEFAULT_MANNERS,
  pauseMs: 0,
  allowPrivate: true,
  http: { env: {}, lookup: () => Promise.reject(Object.assign(new Error('No such host'), { code: 'ENOTFOUND' })) },
};

export async function mockHost(answers: Record<string, Answer> = {}) {
  const requests: MockRequest[] = [];
  const host = await serveMockHost(answers, (request) => requests.push(request));
  afterFile(() => host.close());
  /** The paths and queries that were asked for since the last call. */
  const asked = () => requests.splice(0).map(({ url }) => url.pathname + url.search);
  return { ...host, requests, asked };
}

export function capability(standard: string, url: string, { more = '', type = 'vs:ParamHTTP', inside = '' } = {}) {
  return `<capability standardID="ivo://ivoa.net/std/${standard}">
    <interface xsi:type="${type}" role="std"><accessURL>${escapeText(url)}</accessURL>${inside}</interface>${more}
  </capability>`;
}

export const cone = (url: string) => capability('ConeSearch', url);

/** A fictional record that names no address but those in `body` and `reference`. */
export function service(ivoid: string, body: string, reference = '') {
  return recordXml(ivoid, { body }).replace('https://example.org/about', reference);
}

export const daysAgo = (days: number) => () => new Date(Date.now() - days * 86_400_000);

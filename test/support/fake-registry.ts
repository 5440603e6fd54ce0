import { once } from 'node:events';
import { createServer, type IncomingMessage, type RequestListener, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { MemoryRepository } from '../../oai/provider/memory-repository.js';
import { respond } from '../../oai/provider/respond.js';
import { recordXml, type RecordParts } from './records.js';
import { afterFile } from './scratch.js';

/** An HTTP server on loopback that lasts as long as the test file. */
export async function listen(listener: RequestListener) {
  const server = createServer(listener);
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const close = () => {
    server.close();
    server.closeAllConnections();
  };
  afterFile(close);
  const { port } = server.address() as AddressInfo;
  return { server, port, origin: `http://127.0.0.1:${port}`, close };
}

export function envelope(body: string, responseDate = '2024-01-01T00:00:00Z') {
  return `<?xml version="1.0" encoding="UTF-8"?>
<OAI-PMH xmlns="http://www.openarchives.org/OAI/2.0/"><responseDate>${responseDate}</responseDate>${body}</OAI-PMH>`;
}

export const oaiError = (code: string) => envelope(`<error code="${code}">As you asked for it.</error>`);

export function oaiRecord(identifier: string, xml = recordXml(identifier).replace(/^<\S+/, '$& xmlns=""')) {
  return `<record><header><identifier>${identifier}</identifier><datestamp>2023-01-01</datestamp></header><metadata>${xml}</metadata></record>`;
}

export function recordPage(records: readonly string[], token?: string) {
  const end = token === undefined ? '' : `<resumptionToken>${token}</resumptionToken>`;
  return envelope(`<ListRecords>${records.join('\n')}${end}</ListRecords>`);
}

export function registryXml(identifier: string, claims: readonly string[], url?: string) {
  const harvest = `<capability xsi:type="vg:Harvest" standardID="ivo://ivoa.net/std/Registry">
    <interface xsi:type="vg:OAISOAP" role="std"><accessURL>${url}/soap</accessURL></interface>
    <interface xsi:type="vg:OAIHTTP" role="std"><accessURL>${url}</accessURL></interface>
    <maxRecords>0</maxRecords></capability>`;
  const managed = claims.map((claim) => `<managedAuthority>${claim}</managedAuthority>`).join('');
  const body = `${url === undefined ? '' : harvest}<full>false</full>${managed}`;
  return recordXml(identifier, { type: 'vg:Registry', title: 'A fictional registry', body });
}

export interface Exchange {
  query: URLSearchParams;
  /** For ListRecords: 1 without a token, and one more for each token that a well-behaved answer gave. */
  page: number | undefined;
  request: IncomingMessage;
  response: ServerResponse;
  /** What a well-behaved registry would answer, to this request or another. */
  answer(query?: URLSearchParams): Promise<string>;
}

/** Returns the body to send, nothing for the well-behaved answer, or the response if it has answered by itself. */
export type Misbehaviour = (exchange: Exchange) => unknown;

export const DAY = 24 * 3_600_000;

/** A publishing registry on loopback, with a clock of its own, that misbehaves as it is told. */
export class FakeRegistry {
  url = '';
  now = new Date('2024-01-01T00:00:00Z');
  pageSize = 3;
  /** Tokens count items, so a list shifts when a record leaves its earlier pages. No size is announced. */
  offsetTokens = false;
  /** Undefined for a registry that shows no record of its own in Identify. */
  claims: string[] | undefined;
  misbehave: Misbehaviour | undefined;
  requests: URLSearchParams[] = [];
  close = () => {};
  readonly repository = new MemoryRepository();
  private readonly pages = new Map<string, number>();

  private constructor(readonly authority: string) {
    this.claims = [authority];
    this.repository.now = async () => this.now;
    this.repository.describe = async () => ({
      name: `The registry of ${authority}`,
      adminEmail: 'registry@example.org',
      registryXml: this.claims && registryXml(this.id('registry'), this.claims).replace(/^<\S+/, '$& xmlns=""'),
    });
  }

  /** Starts with the records r0, r1 and so on, all stamped a month ago. */
  static async start(authority: string, records = 0) {
    const registry = new FakeRegistry(authority);
    const { origin, close } = await listen((request, response) => void registry.serve(request, response));
    Object.assign(registry, { url: `${origin}/oai`, close });
    for (let index = 0; index < records; index++) registry.put(`r${index}`);
    registry.advance(30 * DAY);
    return registry;
  }

  /** The ListRecords requests so far. */
  get lists() {
    return this.asked('ListRecords');
  }

  asked(verb: string) {
    return this.requests.filter((query) => query.get('verb') === verb);
  }

  /** The identifier for a resource key of this registry; a whole identifier stays as it is. */
  id(key: string) {
    return key.includes(':') ? key : `ivo://${this.authority}/${key}`;
  }

  put(key: string, parts: RecordParts | string = {}, managed = true) {
    const identifier = this.id(key);
    const xml = typeof parts === 'string' ? parts : recordXml(identifier, parts);
    this.repository.put({ identifier, xml, managed, datestamp: this.now });
  }

  delete(key: string) {
    this.repository.delete(this.id(key), this.now);
  }

  forget(key: string) {
    this.repository.forget(this.id(key));
  }

  advance(milliseconds: number) {
    this.now = new Date(this.now.getTime() + milliseconds);
  }

  private async answer(query: URLSearchParams) {
    const ask = (asked: URLSearchParams, maxRecords: number) =>
      respond(asked, { repository: this.repository, baseUrl: this.url, limits: { maxRecords } });
    const verb = query.get('verb')!;
    const tag = { ListRecords: 'record', ListIdentifiers: 'header' }[verb];
    if (!this.offsetTokens || tag === undefined) return ask(query, this.pageSize);
    const [offset, first] = query.get('resumptionToken')?.split(' ') ?? ['0', encodeURIComponent(String(query))];
    const whole = await ask(new URLSearchParams(decodeURIComponent(first!)), 100_000);
    const items = whole.match(new RegExp(`<${tag}[ >][^]*?</${tag}>`, 'g'));
    if (items === null) return whole;
    const end = Number(offset) + this.pageSize;
    const token = end < items.length ? `<resumptionToken>${end} ${first}</resumptionToken>` : '';
    const body = `<${verb}>${items.slice(Number(offset), end).join('')}${token}</${verb}>`;
    return envelope(body, this.now.toISOString().replace(/\.\d+/, ''));
  }

  private async serve(request: IncomingMessage, response: ServerResponse) {
    const query = new URL(request.url!, this.url).searchParams;
    this.requests.push(query);
    const page = query.get('verb') === 'ListRecords' ? (this.pages.get(query.get('resumptionToken')!) ?? 1) : undefined;
    const answer = async (asked = query) => {
      const xml = await this.answer(asked);
      const token = /<resumptionToken[^>]*>([^<]+)</.exec(xml)?.[1];
      if (token !== undefined) this.pages.set(token, page! + 1);
      return xml;
    };
    const body = (await this.misbehave?.({ query, page, request, response, answer })) ?? (await answer());
    if (body === response) return;
    if (!response.hasHeader('content-type')) response.setHeader('content-type', 'text/xml');
    response.end(body);
  }
}

/** Misbehaves on one page of a list, as often as given. */
export function onPage(number: number, misbehave: Misbehaviour, times = Infinity): Misbehaviour {
  return (exchange) => (exchange.page === number && times-- > 0 ? misbehave(exchange) : undefined);
}

export function onVerb(verb: string, misbehave: Misbehaviour): Misbehaviour {
  return (exchange) => (exchange.query.get('verb') === verb ? misbehave(exchange) : undefined);
}

export const httpStatus =
  (status: number, headers = {}): Misbehaviour =>
  ({ response }) =>
    response.writeHead(status, headers).end();

/** Never answers. */
export const stall: Misbehaviour = ({ response }) => response;

/** Changes every well-behaved answer to ListRecords. */
export function rewriteLists(rewrite: (xml: string, exchange: Exchange) => unknown): Misbehaviour {
  return async (exchange) => (exchange.page === undefined ? undefined : rewrite(await exchange.answer(), exchange));
}

import type { Fragment } from '../../xml/split/fragment.js';
import type { Verb } from '../protocol.js';
import {
  readIdentity,
  readMetadataFormat,
  readSet,
  type OaiIdentity,
  type OaiMetadataFormat,
  type OaiSet,
} from './answers.js';
import { OaiError } from './errors.js';
import { ListRun, type Granularity, type ListEvent, type OaiListOptions, type RestartReason } from './list.js';
import { withDefaults, type OaiClientOptions } from './options.js';
import type { OaiPage } from './page-reader.js';
import { readHeader, readOaiRecord, type OaiHeader, type OaiRecord } from './record.js';
import type { Arguments } from './request-url.js';
import { Requester } from './requester.js';

export type OaiRecordEvent =
  | { readonly kind: 'record'; readonly record: OaiRecord }
  /** Follows the records of its page: the place to save `resumptionToken`. */
  | ({ readonly kind: 'page' } & OaiPage)
  | { readonly kind: 'restart'; readonly reason: RestartReason };

const VORESOURCE = 'ivo_vor';

function withPrefix(options: OaiListOptions): OaiListOptions {
  return { ...options, metadataPrefix: options.metadataPrefix ?? VORESOURCE };
}

async function* itemsOf<Item>(events: AsyncIterable<ListEvent<Item>>): AsyncGenerator<Item> {
  for await (const event of events) if (event.kind === 'item') yield event.item;
}

/**
 * A streaming OAI-PMH 2.0 client. A list either runs to its end or throws an `OaiError`; it is never silently short.
 * Items come again if a list has to start over.
 *
 * @example
 * const client = new OaiClient('https://registry.example/oai');
 * for await (const { header, metadata } of client.listRecords({ set: 'ivo_managed' })) {
 *   console.log(header.identifier, metadata?.xml());
 * }
 */
export class OaiClient {
  readonly baseUrl: string;
  private readonly requester: Requester;
  private granularity: Granularity | undefined;

  constructor(baseUrl: string | URL, options: OaiClientOptions = {}) {
    this.baseUrl = String(baseUrl);
    this.requester = new Requester(this.baseUrl, withDefaults(options));
  }

  async identify(): Promise<OaiIdentity> {
    const { items, page } = await this.single('Identify', {});
    const identity = readIdentity(items, page?.responseDate, this.baseUrl);
    this.granularity = identity.granularity;
    return identity;
  }

  async getRecord(identifier: string, metadataPrefix: string = VORESOURCE): Promise<OaiRecord> {
    const { items } = await this.single('GetRecord', { identifier, metadataPrefix });
    const fragment = items.at(-1);
    if (fragment === undefined) throw new OaiError('not-oai', 'The answer to GetRecord has no record.', this.baseUrl);
    return readOaiRecord(fragment);
  }

  /** The formats of the repository, or of one item. */
  async *listMetadataFormats(identifier?: string): AsyncGenerator<OaiMetadataFormat> {
    const { items } = await this.single('ListMetadataFormats', { identifier });
    for (const item of items) yield readMetadataFormat(item, this.baseUrl);
  }

  listSets(): AsyncGenerator<OaiSet> {
    const read = (fragment: Fragment): OaiSet => readSet(fragment, this.baseUrl);
    return itemsOf(this.list('ListSets', {}, read, (set) => set.spec));
  }

  listIdentifiers(options: OaiListOptions = {}): AsyncGenerator<OaiHeader> {
    return itemsOf(this.list('ListIdentifiers', withPrefix(options), readHeader, (header) => header.identifier));
  }

  listRecords(options: OaiListOptions = {}): AsyncGenerator<OaiRecord> {
    return itemsOf(this.records(options, false));
  }

  /**
   * `listRecords` for harvesters, with the ends of pages and the restarts.
   * If the repository rejects `from` even as a day, this goes on with the full list.
   */
  async *listRecordEvents(options: OaiListOptions = {}): AsyncGenerator<OaiRecordEvent> {
    for await (const event of this.records(options, true)) {
      yield event.kind === 'item' ? { kind: 'record', record: event.item } : event;
    }
  }

  private records(options: OaiListOptions, mayDropFrom: boolean): AsyncGenerator<ListEvent<OaiRecord>> {
    const identify = ({ header, rawDigest }: OaiRecord): string => header.identifier || rawDigest;
    return this.list('ListRecords', withPrefix(options), readOaiRecord, identify, mayDropFrom);
  }

  private list<Item>(
    verb: Verb,
    options: OaiListOptions,
    read: (fragment: Fragment) => Item,
    identify: (item: Item) => string,
    mayDropFrom = false,
  ): AsyncGenerator<ListEvent<Item>> {
    const granularity = async (): Promise<Granularity> => this.granularity ?? (await this.identify()).granularity;
    return new ListRun(this.requester, { verb, options, granularity, mayDropFrom, read, identify }).events();
  }

  private async single(verb: Verb, args: Arguments): Promise<{ items: Fragment[]; page: OaiPage | undefined }> {
    const items: Fragment[] = [];
    let page: OaiPage | undefined;
    for await (const event of this.requester.request(verb, args)) {
      if (event.kind === 'item') items.push(event.item);
      else page = event;
    }
    return { items, page };
  }
}

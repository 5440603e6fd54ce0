import { isoDay, isoSecond } from '../../base/time.js';
import type { Fragment } from '../../xml/split/fragment.js';
import type { Verb } from '../protocol.js';
import { OaiError } from './errors.js';
import { Progress } from './progress.js';
import type { Arguments } from './request-url.js';
import type { Requester, ResponseEvent } from './requester.js';

export type Granularity = 'day' | 'second';

/** Why a list starts over: its token expired, times of day were rejected, or dates were rejected altogether. */
export type RestartReason = 'expired-token' | 'day-granularity' | 'full-list';

export type ListEvent<Item> = ResponseEvent<Item> | { readonly kind: 'restart'; readonly reason: RestartReason };

export interface OaiListOptions {
  /** `ivo_vor` by default. */
  readonly metadataPrefix?: string;
  readonly set?: string;
  readonly from?: Date;
  readonly until?: Date;
  /** Continues an earlier list. Give its other options too: they start it over if the token has expired. */
  readonly resumptionToken?: string;
}

export interface ListPlan<Item> {
  readonly verb: Verb;
  readonly options: OaiListOptions;
  readonly granularity: () => Promise<Granularity>;
  /** Whether a repository that rejects `from` may be asked for everything. */
  readonly mayDropFrom: boolean;
  readonly read: (fragment: Fragment) => Item;
  readonly identify: (item: Item) => string;
}

const RESTART_NOTES: Readonly<Record<RestartReason, string>> = {
  'expired-token': 'Starting the list over.',
  'day-granularity': 'Asking again with whole days.',
  'full-list': 'Asking for the full list instead.',
};

function datestamp(date: Date | undefined, granularity: Granularity | undefined): string | undefined {
  return date && (granularity === 'day' ? isoDay(date) : isoSecond(date));
}

/** Not every repository names the protocol's code when it dislikes an argument. */
export function isRejection({ code, status }: OaiError): boolean {
  return code === 'badArgument' || status === 400 || status === 422;
}

/** One list, followed through its tokens to its end. */
export class ListRun<Item> {
  private token: string | undefined;
  private from: Date | undefined;
  private granularity: Granularity | undefined;
  private restarts = 0;
  private progress: Progress;
  /** The size that the repository announced. It can be checked only if the list was read from its start. */
  private announced: number | undefined;
  private isFromStart = false;

  constructor(
    private readonly requester: Requester,
    private readonly plan: ListPlan<Item>,
  ) {
    this.token = plan.options.resumptionToken;
    this.from = plan.options.from;
    this.progress = new Progress(requester.settings.maxEmptyPages);
  }

  /** Returns only when the list is complete. */
  async *events(): AsyncGenerator<ListEvent<Item>> {
    const { onWarning, maxEmptyPages } = this.requester.settings;
    for (;;) {
      const args = await this.arguments();
      try {
        yield* this.page(args);
        if (this.token === undefined) break;
      } catch (error) {
        if (!(error instanceof OaiError)) throw error;
        // Some repositories answer their own last token like this.
        if (error.code === 'noRecordsMatch' && this.isFromStart && !this.isShort()) {
          yield { kind: 'page', responseDate: undefined, resumptionToken: undefined, completeListSize: this.announced };
          break;
        }
        const reason = this.token === undefined ? this.relaxDates(error) : this.abandonToken(error);
        if (reason === undefined) throw error;
        this.progress = new Progress(maxEmptyPages);
        this.announced = undefined;
        onWarning({ code: 'restart', message: `${error.message} ${RESTART_NOTES[reason]}` });
        yield { kind: 'restart', reason };
      }
    }
    if (this.isShort()) {
      const message = `The list ended after ${this.progress.count} of the ${this.announced} items that it announced.`;
      onWarning({ code: 'short-list', message });
    }
  }

  private async arguments(): Promise<Arguments> {
    if (this.token !== undefined) return { resumptionToken: this.token };
    const { metadataPrefix, set, until } = this.plan.options;
    if ((this.from ?? until) !== undefined) this.granularity ??= await this.plan.granularity();
    this.isFromStart = true;
    const granularity = this.granularity;
    return { metadataPrefix, set, from: datestamp(this.from, granularity), until: datestamp(until, granularity) };
  }

  private async *page(args: Arguments): AsyncGenerator<ListEvent<Item>> {
    for await (const event of this.requester.request(this.plan.verb, args)) {
      if (event.kind === 'item') {
        const item = this.plan.read(event.item);
        this.progress.addItem(this.plan.identify(item));
        yield { kind: 'item', item };
        continue;
      }
      this.token = event.resumptionToken;
      this.announced = event.completeListSize ?? this.announced;
      const cause = this.token === undefined ? undefined : this.progress.endPage(this.token);
      if (cause !== undefined) {
        throw new OaiError('endless-list', `The list does not end: ${cause}.`, this.requester.baseUrl);
      }
      yield event;
    }
  }

  private isShort(): boolean {
    return this.isFromStart && this.progress.count < (this.announced ?? 0);
  }

  private relaxDates(error: OaiError): RestartReason | undefined {
    if (!isRejection(error)) return undefined;
    if (this.granularity === 'second') {
      this.granularity = 'day';
      return 'day-granularity';
    }
    if (this.from === undefined || !this.plan.mayDropFrom) return undefined;
    this.from = undefined;
    return 'full-list';
  }

  private abandonToken(error: OaiError): RestartReason | undefined {
    const { code, status } = error;
    const isExpired =
      code === 'badResumptionToken' ||
      code === 'noRecordsMatch' ||
      status === 404 ||
      status === 410 ||
      isRejection(error);
    if (!isExpired || this.restarts++ >= this.requester.settings.maxRestarts) return undefined;
    this.token = undefined;
    return 'expired-token';
  }
}

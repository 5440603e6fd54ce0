import { errorMessage } from '../../base/errors.js';
import type { Database } from '../../db/database.js';
import type { OpenList, Source, WarningCode } from '../../db/schema/sources.js';
import type { OaiClient } from '../../oai/client/client.js';
import { OaiError } from '../../oai/client/errors.js';
import { noOutcomes } from '../../store/ingest/ingestion.js';
import type { Checkpoint } from '../../store/ingest/record-writer.js';
import { inWritersTurn } from '../../store/write-lock.js';
import { isContested, listAuthorities } from '../authorities/authorities.js';
import { noteIdentity, passOnEmptyAuthorities } from '../authorities/claims.js';
import { type ClientOptions, connect } from '../connect.js';
import { settleAbsence } from '../deletions/absence.js';
import { Claimants } from '../deletions/claimants.js';
import { readHolds } from '../deletions/holds.js';
import { Inquiry } from '../deletions/inquiry.js';
import { findPublishers, recallPublishers, updatePublishers } from '../sources/discovery.js';
import { readSource, requestFullRuns } from '../sources/sources.js';
import { storable, WarningLog } from '../warnings.js';
import { Intake } from './intake.js';
import { readList } from './list-reader.js';
import { checkListIsOurs, closeList, openList, saveList } from './open-list.js';
import { type Reconciliation, reconcile } from './reconcile.js';
import { noteAcceptance, noteComparison, noteFailure, noteSuccess, type RunState, saveRun } from './run-book.js';

export interface RunOptions {
  readonly full?: boolean;
  /** Compares all the source's identifiers and datestamps with ours, as a run otherwise does once a week. */
  readonly compare?: boolean;
  /** Applies held deletions, if the source confirms them, and held delistings. It is listed in full again for this. */
  readonly acceptDeletions?: boolean;
  readonly client?: ClientOptions;
  /** Ends the run as incomplete. It keeps what it got, and the next run goes on from there. */
  readonly signal?: AbortSignal;
  /** Called for each record that arrives. */
  readonly onRecord?: (source: Source) => void;
  /** Called for the first few warnings of each kind. */
  readonly onWarning?: (source: Source, code: WarningCode, message: string) => void;
}

export interface RunReport extends RunState {
  readonly source: Source;
  readonly resumed: boolean;
  /** Why the run is incomplete; undefined if it is complete. */
  readonly error: string | undefined;
}

/** One run of one source, whose lock the caller holds. */
export class Run {
  private readonly log: WarningLog;
  private readonly client: OaiClient;
  private list: OpenList | undefined;
  private intake: Intake | undefined;
  private resumedAt: string | null = null;

  constructor(
    private readonly database: Database,
    private source: Source,
    private readonly id: number,
    private readonly options: RunOptions,
  ) {
    this.log = new WarningLog((code, message) => options.onWarning?.(source, code, message));
    this.client = connect(source, { ...options, warn: this.log.warn });
  }

  async execute(): Promise<RunReport> {
    let error: string | undefined;
    try {
      await this.harvest();
    } catch (cause) {
      error = storable(errorMessage(cause));
      // If the database is what failed, the run stays open in the books, and the next one marks it as interrupted.
      await this.fail(cause, error).catch(() => undefined);
    }
    return { ...this.state(), source: this.source, resumed: this.resumedAt !== null, error };
  }

  private state(): RunState {
    return {
      full: this.list === undefined ? this.source.watermark === null : this.list.from_date === null,
      counts: this.intake?.counts ?? noOutcomes(),
      warnings: this.log.list(),
    };
  }

  private async harvest(): Promise<void> {
    const { database, client, options } = this;
    const { warn } = this.log;
    const sourceTime = await this.identify();
    const source = this.source;
    const isAccepted = options.acceptDeletions === true;
    if (source.kind === 'rofr') {
      const publishers = await findPublishers(client, warn, source.ivoid);
      await recallPublishers(database, source, client, publishers, warn);
      await updatePublishers(database, source, publishers, warn, isAccepted);
    }

    const holds = (await readHolds(database.db, source)).map(({ reason }) => reason);
    const full = options.full === true || (isAccepted && holds.some((reason) => reason !== 'mass-delisting'));
    const list = (this.list = await openList(database, source, { runId: this.id, full, sourceTime, warn }));
    this.resumedAt = list.token;
    const claimants = new Claimants(database, source, options);
    const inquiry = new Inquiry(database.db, source.id, client, 'this run');
    const intake = (this.intake = await Intake.open(database, source, list, { inquiry, claimants }, warn));
    const onRecord = (): void => options.onRecord?.(source);
    const checkpoint = (): Checkpoint => this.checkpoint(list);
    const reading = { database, source, client, list, intake, inquiry, claimants, checkpoint, onRecord, warn };
    let outcome: Reconciliation;
    try {
      const { isDoubtful } = await readList(reading);
      const asksAgain = holds.some((reason) => ['unconfirmed', 'contested', 'unclaimed-move'].includes(reason));
      const isShort = (): boolean => this.log.has('short-list');
      outcome = await reconcile(reading, { isDoubtful, asksAgain, isShort, isAccepted, compare: options.compare });
    } finally {
      await intake.finish();
    }
    await this.reportAuthorities();
    await this.succeed(list, outcome, list.first_response_date ?? sourceTime ?? list.started_at);
  }

  /** Brings the source's claims up to date, and returns the time by its clock. */
  private async identify(): Promise<Date | undefined> {
    const identity = await this.client.identify();
    await noteIdentity(this.database, this.source, identity);
    this.source = (await readSource(this.database, this.source.id)) ?? this.source;
    return identity.responseDate;
  }

  private checkpoint(list: OpenList): Checkpoint {
    const saved = { ...list };
    return async (transaction) => {
      await saveList(transaction, saved);
      await saveRun(transaction, this.id, this.state());
    };
  }

  private async reportAuthorities(): Promise<void> {
    const { url } = this.source;
    for (const status of await listAuthorities(this.database)) {
      const { authority, source, basis, rivals } = status;
      if (basis === 'unclaimed' && source === url) {
        this.log.warn('unclaimed-authority', `Nobody claims the authority ${authority}; it is taken from this source.`);
      } else if (isContested(status) && rivals.includes(url)) {
        this.log.warn('contested-authority', `It claims the authority ${authority}, which ${source} manages.`);
      }
    }
  }

  private succeed(list: OpenList, { held, hasCompared, needsFullRun }: Reconciliation, listDate: Date): Promise<void> {
    // The size that a list announces may be an estimate. If it is not, the next run gets what this one missed.
    const doubted = this.log.has('short-list') && !this.log.has('clock');
    const watermark = (doubted ? this.source.watermark : null) ?? listDate;
    return inWritersTurn(this.database, async (transaction) => {
      await checkListIsOurs(transaction, list);
      if (held !== undefined) await settleAbsence(transaction, list, held);
      if (hasCompared) await noteComparison(transaction, this.source);
      if (this.options.acceptDeletions === true) await noteAcceptance(transaction, this.source);
      await noteSuccess(transaction, list, watermark);
      if (needsFullRun) await requestFullRuns(transaction, [this.source.id]);
      await passOnEmptyAuthorities(transaction);
      await closeList(transaction, this.source);
      await saveRun(transaction, this.id, this.state(), { error: null });
    });
  }

  /** Being stopped is not the source's fault, so it does not back off then. */
  private fail(cause: unknown, error: string): Promise<void> {
    const isStuck = this.resumedAt !== null && this.list?.token === this.resumedAt;
    const startsAfresh = cause instanceof OaiError && (cause.code === 'endless-list' || isStuck);
    return inWritersTurn(this.database, async (transaction) => {
      if (this.options.signal?.aborted !== true) await noteFailure(transaction, this.source);
      if (startsAfresh) await transaction.db.deleteFrom('spica.open_list').where('run_id', '=', this.id).execute();
      await saveRun(transaction, this.id, this.state(), { error });
    });
  }
}

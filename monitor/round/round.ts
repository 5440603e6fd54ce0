import { setMaxListeners } from 'node:events';
import pLimit from 'p-limit';
import { errorMessage } from '../../base/errors.js';
import { followAborts } from '../../base/signals.js';
import type { Database } from '../../db/database.js';
import { isConnectionLoss } from '../../db/errors.js';
import { recordSightings } from '../../store/observations/write.js';
import type { Outcome } from '../../voresource/probes/observation.js';
import { isDocumentKind } from '../../voresource/probes/protocols.js';
import { Asker } from '../asking/asker.js';
import { NO_WEB_URL, notAskedAfter } from '../asking/faults.js';
import { overBudget, SharedHostBook } from '../asking/host-book.js';
import type { Manners } from '../asking/manners.js';
import { Postponed } from '../asking/turns.js';
import { refreshDocument } from '../documents/refresh.js';
import { checkService } from '../liveness/check.js';
import { HostHealth } from './host-health.js';
import { Ledger } from './ledger.js';
import type { HostPlan, Task } from './plan.js';
import { type RoundReport, Tally } from './report.js';

const HOSTS_AT_ONCE = 256;
const DOCUMENTS_AT_ONCE = 6;
/** One slow host must not cost the others their turn of the next day. */
const LONGEST_VISIT_MS = 12 * 3_600_000;
const BATCH_SIGHTINGS = 1000;
const LONGEST_UNWRITTEN_MS = 5000;

export interface RoundOptions {
  readonly manners: Manners;
  readonly now: () => Date;
  readonly signal?: AbortSignal | undefined;
  /** Told of each outcome as it comes, although the round may end without recording it. */
  readonly onOutcome?: ((task: Task, outcome: Outcome) => void) | undefined;
}

/** Goes through the hosts side by side, and through each host's tasks in turn. */
export class Round {
  private readonly stop = new AbortController();
  private readonly documents = pLimit(DOCUMENTS_AT_ONCE);
  private readonly writer = pLimit(1);
  private readonly tally = new Tally();
  /** The outcome for the documents of each TAP service that has just given no answer. */
  private readonly silent = new Map<string, Outcome | undefined>();
  private readonly faults: string[] = [];
  private readonly asker: Asker;
  private readonly ledger: Ledger;
  private writtenAt = performance.now();

  constructor(
    private readonly database: Database,
    private readonly plans: readonly HostPlan[],
    private readonly options: RoundOptions,
  ) {
    const { manners, now } = options;
    setMaxListeners(0, this.stop.signal);
    this.asker = new Asker(manners, this.stop.signal, new SharedHostBook(database, manners, now));
    this.ledger = new Ledger(new Set(plans.flatMap(({ host, wasFailing }) => (wasFailing || host === '' ? [] : host))));
  }

  /** What was seen before a stop is recorded. Throws if the database fails. */
  async run(): Promise<RoundReport> {
    const { signal } = this.options;
    const unfollow = followAborts(this.stop, signal);
    const visit = (plan: HostPlan): Promise<void> => this.visit(plan).catch((error: unknown) => this.stop.abort(error));
    await pLimit(HOSTS_AT_ONCE).map(this.plans, visit);
    unfollow();
    await this.asker.finish();
    const outageHosts = this.ledger.close();
    await this.write();
    const isStopped = signal?.aborted === true;
    if (!isStopped) this.stop.signal.throwIfAborted();
    return { ...this.tally.totals(), outageHosts, isStopped, faults: this.faults };
  }

  private async visit({ host, tasks, surplus, isLongDown }: HostPlan): Promise<void> {
    // What is called down unasked must get its turn tomorrow, or an hour's outage of a large host would show for weeks.
    const health = new HostHealth(this.asker, surplus === 0 || isLongDown);
    const endsAt = performance.now() + LONGEST_VISIT_MS;
    for (const [place, task] of tasks.entries()) {
      this.stop.signal.throwIfAborted();
      const left = tasks.length - place + surplus;
      if (performance.now() > endsAt) return this.tally.postpone(`${host} has had its time for this round.`, left);
      let outcome: Outcome;
      try {
        outcome = host === '' ? NO_WEB_URL : await this.ask(host, task, health);
      } catch (error) {
        if (error instanceof Postponed && error.host === host) return this.tally.postpone(error.message, left);
        this.passOver(task, error);
        continue;
      }
      await this.note(host, task, outcome);
    }
    if (surplus > 0) this.tally.postpone(overBudget(host, this.options.manners.hostBudget), surplus);
  }

  /** One answer that we cannot cope with must not end every round at the same place. */
  private passOver({ url }: Task, error: unknown): void {
    if (this.stop.signal.aborted || isConnectionLoss(error)) throw error;
    // It is the host that a redirect led to.
    if (error instanceof Postponed) this.tally.postpone(error.message, 1);
    else this.faults.push(`${url} could not be checked: ${errorMessage(error)}`);
  }

  private async ask(host: string, task: Task, health: HostHealth): Promise<Outcome> {
    const { ivoids, protocol, url, source } = task;
    const target = { url, request: new URL(task.request ?? url), source };
    const verdict = await health.verdict(target.request, source);
    if (verdict !== undefined) {
      this.ledger.noteDown(host);
      return verdict;
    }
    if (isDocumentKind(protocol)) {
      const wanted = { ...target, ivoid: ivoids[0] ?? '', kind: protocol, now: this.options.now() };
      return this.silent.get(url) ?? this.documents(() => refreshDocument(this.database, this.asker, wanted));
    }
    const outcome = await checkService(this.asker, { ...target, protocol });
    health.note(target.request, outcome);
    if (protocol === 'tap') this.silent.set(url, notAskedAfter(outcome));
    return outcome;
  }

  private async note(host: string, task: Task, outcome: Outcome): Promise<void> {
    const { ivoids, protocol, url } = task;
    const at = this.options.now();
    const sightings = ivoids.map((ivoid) => ({ ivoid, protocol, url, outcome, at }));
    this.ledger.add(host, outcome, sightings);
    this.options.onOutcome?.(task, outcome);
    const isOld = performance.now() - this.writtenAt > LONGEST_UNWRITTEN_MS;
    if (isOld || this.ledger.ready >= BATCH_SIGHTINGS) await this.write();
  }

  private write(): Promise<void> {
    const sightings = this.ledger.take();
    this.writtenAt = performance.now();
    return this.writer(async () => {
      for (let at = 0; at < sightings.length; at += BATCH_SIGHTINGS) {
        const batch = sightings.slice(at, at + BATCH_SIGHTINGS);
        await recordSightings(this.database, batch);
        this.tally.count(batch);
      }
    });
  }
}

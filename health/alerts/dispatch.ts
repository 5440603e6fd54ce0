import { setTimeout as sleep } from 'node:timers/promises';
import { errorMessage } from '../../base/errors.js';
import type { Database } from '../../db/database.js';
import { waitForLock } from '../../db/locks.js';
import type { Alert } from '../../db/schema/health.js';
import { readIdentity } from '../../store/identity.js';
import { type Health, readHealth } from '../health.js';
import { needsAttention, type Problem } from '../problem.js';
import type { Channel } from './channels.js';
import { addAlerts, endAlerts, forgetAlert, noteAnnounced, noteUndelivered, readAlerts } from './ledger.js';
import { endMessage, type Message, type Sender, startMessage } from './message.js';

export const NAMELESS_SENDER: Sender = { title: 'Spica' };

export async function senderOf(database: Database): Promise<Sender> {
  return (await readIdentity(database)) ?? NAMELESS_SENDER;
}

export function lockOf({ key }: Channel): string {
  return `alerts ${key}`;
}

/** Whether this process can tell, at this moment, if the problem has started or ended. */
function isDecided({ kind, source }: Problem, { sources }: Health, { settings }: Database): boolean {
  // It would arrive only when it is over.
  if (kind === 'undelivered-alerts') return false;
  if (kind === 'replica-away') return settings.readDatabaseUrl !== undefined;
  // Counts and shares swing in mid-run.
  return !sources.some(({ url, state }) => url === source && state === 'harvesting');
}

/**
 * Tells a channel which problems have started and ended since it was last told. Throws at the first message that
 * cannot be delivered; that one and the rest are kept for the next time. The caller holds the channel's lock.
 */
export async function dispatch(database: Database, channel: Channel, signal?: AbortSignal): Promise<void> {
  const { db } = database;
  const health = await readHealth(database, 'operator');
  // A server that is stopping has interrupted its own runs.
  if (signal?.aborted) return;
  const current = health.problems.filter(needsAttention);
  const open = (await readAlerts(db, channel.key)).filter(({ ended_at: end }) => end === null);
  const started = current.filter(({ id }) => !open.some(({ problem }) => problem.id === id));
  const ended = open.filter(({ problem }) => !current.some(({ id }) => problem.id === id));
  await endAlerts(
    db,
    ended.filter(({ problem }) => isDecided(problem, health, database)),
  );
  await addAlerts(
    db,
    channel.key,
    started.filter((problem) => isDecided(problem, health, database)),
  );
  await deliver(database, channel, signal);
}

async function deliver(database: Database, channel: Channel, signal: AbortSignal | undefined): Promise<void> {
  const { db } = database;
  const sender = await senderOf(database);
  const send = (alert: Alert, message: Message): Promise<void> =>
    channel.send(message).catch(async (cause: unknown) => {
      const failure = `An alert did not reach ${channel.name}. ${errorMessage(cause)}`;
      await noteUndelivered(db, alert, failure);
      throw new Error(failure, { cause });
    });
  for (const alert of await readAlerts(db, channel.key)) {
    if (signal?.aborted) return;
    const { problem, started_at: start, ended_at: end } = alert;
    if (!alert.is_announced) {
      await send(alert, startMessage(sender, problem, start));
      await noteAnnounced(db, alert);
    }
    if (end !== null) {
      await send(alert, endMessage(sender, problem, start, end));
      await forgetAlert(db, alert);
    }
  }
}

export interface DispatchOptions {
  readonly signal?: AbortSignal;
  /** The pauses before further attempts. */
  readonly retryMs?: readonly number[];
}

/** For a command that is about to end: waits for the channel's lock, and tries a few times. */
export async function dispatchNow(database: Database, channel: Channel, options: DispatchOptions = {}): Promise<void> {
  const { signal, retryMs: [pauseMs, ...retryMs] = [1000, 3000] } = options;
  // Whoever has it may have judged before our runs ended.
  const lock = await waitForLock(database, lockOf(channel), signal);
  try {
    await dispatch(database, channel, signal).finally(() => lock.release());
  } catch (error) {
    if (pauseMs === undefined) throw error;
    await sleep(pauseMs, undefined, { signal });
    await dispatchNow(database, channel, { signal, retryMs });
  }
}

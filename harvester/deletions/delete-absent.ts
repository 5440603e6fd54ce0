import type { HoldReason, OpenList } from '../../db/schema/sources.js';
import type { Reading } from '../run/reading.js';
import { type Absence, findAbsent } from './absence.js';
import { adviceOn, type HeldDeletion } from './holds.js';

const MAX_UNASKED_DELETIONS = 10;
const MAX_UNASKED_SHARE = 0.1;

/**
 * Asks the source for each record that its whole list left out. Stores those that it still has, deletes those that
 * are gone, and returns those whose deletion is held. The operator's acceptance never stands in for the source's word.
 */
export async function deleteAbsent(reading: Reading, isAccepted: boolean, isShort: boolean): Promise<HeldDeletion[]> {
  const { database, source, list, intake, inquiry, claimants, warn } = reading;
  const gone = new Set<string>();
  const doubts = new Map<string, HeldDeletion>();
  const { ivoids } = await findAbsent(database, source);
  if (ivoids.length === 0) return [];
  for (const ivoid of ivoids) {
    const answer = await inquiry.about(ivoid);
    if (answer.kind === 'live') {
      warn('comparison', `Its list left out ${ivoid}, which it still has.`);
      await intake.add(answer.record);
      intake.noteListed(ivoid);
    } else if (answer.kind === 'unknown') {
      doubts.set(ivoid, { ivoid, reason: 'unconfirmed', detail: answer.detail });
    } else {
      const hold = await claimants.check(ivoid);
      if (hold === undefined) gone.add(ivoid);
      else doubts.set(ivoid, hold);
    }
  }

  // Again, without those that have turned up here or at another claimant.
  await intake.flush();
  const absence = await findAbsent(database, source);
  const reason = isAccepted ? undefined : reasonToHold(absence, list, isShort);
  const held: HeldDeletion[] = [];
  for (const ivoid of absence.ivoids) {
    if (!gone.has(ivoid)) held.push(doubts.get(ivoid) ?? { ivoid, reason: 'unconfirmed', detail: null });
    else if (reason !== undefined) held.push({ ivoid, reason, detail: null });
    else await intake.delete(ivoid);
  }
  reportHolds(reading, held, absence.total);
  return held;
}

export function reportHolds({ source, warn }: Reading, held: readonly HeldDeletion[], total: number | undefined): void {
  for (const reason of new Set(held.map((hold) => hold.reason))) {
    const alike = held.filter((hold) => hold.reason === reason);
    const { explanation, nextStep } = adviceOn(reason, source.url);
    const summary = `The deletion of ${alike.length} of its ${total === undefined ? '' : `${total} `}records is held.`;
    warn('held-deletions', [summary, explanation, alike[0]?.detail ?? [], nextStep].flat().join(' '));
  }
}

function reasonToHold(absence: Absence, list: OpenList, isShort: boolean): HoldReason | undefined {
  if (absence.isEmpty) return 'empty-list';
  if (isShort) return 'short-list';
  if (list.nameless > 0) return 'nameless-records';
  const { length } = absence.ivoids;
  return length > MAX_UNASKED_DELETIONS && length > MAX_UNASKED_SHARE * absence.total ? 'mass-deletion' : undefined;
}

import { inWritersTurn } from '../../store/write-lock.js';
import { findAbsent } from '../deletions/absence.js';
import { deleteAbsent, reportHolds } from '../deletions/delete-absent.js';
import type { HeldDeletion } from '../deletions/holds.js';
import { compareHeaders, isComparisonDue } from './comparison.js';
import type { ListOutcome } from './list-reader.js';
import { forgetEarlierNameless, hasEarlierNameless } from './nameless.js';
import { checkListIsOurs } from './open-list.js';
import type { Reading } from './reading.js';
import { noteWholeList } from './run-book.js';

export interface Grounds extends ListOutcome {
  /** An earlier run held deletions for want of an answer. */
  readonly asksAgain: boolean;
  /** Whether any list of this run was shorter than it announced. */
  readonly isShort: () => boolean;
  readonly isAccepted: boolean;
  readonly compare: boolean | undefined;
}

export interface Reconciliation {
  /** All that is held. Undefined unless the run has seen a whole list, of records or of headers. */
  readonly held: readonly HeldDeletion[] | undefined;
  readonly hasCompared: boolean;
  readonly needsFullRun: boolean;
}

/** What follows the list: a second list where there is cause, and then the deletion of what is in neither. */
export async function reconcile(reading: Reading, grounds: Grounds): Promise<Reconciliation> {
  const { database, source, list, intake, warn } = reading;
  const isFull = list.from_date === null;
  await intake.flush();
  if (isFull) {
    // Before the search, so that no mirror can slip in a stale copy after it.
    await inWritersTurn(database, async (transaction) => {
      await checkListIsOurs(transaction, list);
      await noteWholeList(transaction, list);
    });
  }

  const isDue = !isFull && (grounds.compare === true || isComparisonDue(source));
  const hasAbsent = isFull ? (await findAbsent(database, source)).ivoids.length > 0 : grounds.asksAgain;
  // Only a whole list can show whether what has come is the mended form of a record without an identifier.
  const mayBeMended = !isFull && list.listed > list.nameless && (await hasEarlierNameless(database.db, list));
  const hasCause = isDue || mayBeMended || hasAbsent || grounds.isDoubtful || grounds.isShort();
  const comparison = hasCause ? await compareHeaders(reading) : undefined;
  const isSettled = comparison === 'done' || comparison === 'nameless';
  const hasCompared = isSettled || comparison === 'unfetched';
  if (isFull || comparison === 'done') await forgetEarlierNameless(database.db, list);
  // Only when it is due, or a source without ListIdentifiers could be listed in full at every run.
  const needsFullRun = comparison === 'too-many' || (isDue && !isSettled);
  if (needsFullRun) warn('comparison', 'A full run follows, for what the comparison could not settle.');

  let held: HeldDeletion[] | undefined;
  if (isFull ? hasAbsent : hasCompared) held = await deleteAbsent(reading, grounds.isAccepted, grounds.isShort());
  else if (isFull) held = [];
  else reportHolds(reading, intake.held, undefined);
  return { held, hasCompared, needsFullRun };
}

import { OaiError } from '../../oai/client/errors.js';
import { isRejection } from '../../oai/client/list.js';
import { MANAGED_SET } from '../../oai/protocol.js';
import type { Reading } from './reading.js';

export const NO_MANAGED_SET = 'It has no set ivo_managed, so its whole list was read for its own authorities.';

export interface ListOutcome {
  /** There are signs that the list shifted or ended early, so records may be missing from it. */
  readonly isDoubtful: boolean;
}

export function lacksSet(error: unknown): boolean {
  return error instanceof OaiError && (error.code === 'noSetHierarchy' || isRejection(error));
}

/** Reads the set ivo_managed to its end, or the whole list where there is no such set. Throws if it cannot. */
export async function readList(reading: Reading): Promise<ListOutcome> {
  const { list, warn } = reading;
  const from = list.from_date;
  if (!list.uses_set) return readPages(reading);
  try {
    const outcome = await readPages(reading);
    // A repository that has sets, but not this one, answers with an empty list.
    if (list.listed > 0 || list.from_date !== null) return outcome;
  } catch (error) {
    if (!lacksSet(error) || list.listed > 0) throw error;
  }
  Object.assign(list, { uses_set: false, token: null, from_date: from });
  const outcome = await readPages(reading);
  if (list.listed === 0 && list.from_date === null) list.uses_set = true;
  else warn('no-managed-set', NO_MANAGED_SET);
  return outcome;
}

async function readPages({ client, list, intake, checkpoint, onRecord }: Reading): Promise<ListOutcome> {
  const events = client.listRecordEvents({
    set: list.uses_set ? MANAGED_SET : undefined,
    from: list.from_date ?? undefined,
    resumptionToken: list.token ?? undefined,
  });
  // A token that is an offset skips a record for each one that has left the pages before it.
  let isDoubtful = list.token !== null;
  let listedBefore = list.listed;
  for await (const event of events) {
    if (event.kind === 'record') {
      list.listed += 1;
      isDoubtful ||= isSince(event.record.header.datestamp, list.first_response_date);
      await intake.add(event.record);
      onRecord();
    } else if (event.kind === 'page') {
      // A token promised more, and nothing came.
      isDoubtful ||= list.token !== null && event.resumptionToken === undefined && list.listed === listedBefore;
      listedBefore = list.listed;
      list.first_response_date ??= event.responseDate ?? null;
      // The last token is kept past the last page, so that a run killed in its last steps reads only that page again.
      list.token = event.resumptionToken ?? list.token;
      await intake.endPage(checkpoint);
    } else {
      list.token = null;
      if (event.reason === 'full-list') list.from_date = null;
    }
  }
  return { isDoubtful };
}

/** To the datestamp's own precision, which may be a day. */
function isSince(datestamp: string, time: Date | null): boolean {
  const stamp = /^\d{4}-\d\d-\d\d(?:T\d\d:\d\d:\d\d)?/.exec(datestamp)?.[0];
  return stamp !== undefined && time !== null && stamp >= time.toISOString().slice(0, stamp.length);
}

import type { OaiClient } from '../../oai/client/client.js';
import { OaiError } from '../../oai/client/errors.js';
import { isRejection } from '../../oai/client/list.js';
import type { Checkpoint } from '../../store/ingest/record-writer.js';
import type { Intake } from './intake.js';
import type { OpenList } from '../../db/schema/sources.js';
import type { Warn } from '../warnings.js';

export interface ListReading {
  readonly client: OaiClient;
  /** Kept up to date as the list is read. */
  readonly list: OpenList;
  readonly intake: Intake;
  /** Makes the checkpoint that saves the list's state as it is now. */
  readonly checkpoint: () => Checkpoint;
  readonly onRecord: () => void;
  readonly warn: Warn;
}

export function lacksSet(error: unknown): boolean {
  return error instanceof OaiError && (error.code === 'noSetHierarchy' || isRejection(error));
}

/** Reads the set ivo_managed to its end, or the whole list where there is no such set. Throws if it cannot. */
export async function readList(reading: ListReading): Promise<void> {
  const { list, warn } = reading;
  const from = list.from_date;
  if (!list.uses_set) return readPages(reading);
  try {
    await readPages(reading);
    // A repository that has sets, but not this one, answers with an empty list.
    if (list.listed > 0 || list.from_date !== null) return;
  } catch (error) {
    if (!lacksSet(error) || list.listed > 0) throw error;
  }
  Object.assign(list, { uses_set: false, token: null, from_date: from });
  await readPages(reading);
  if (list.listed === 0 && list.from_date === null) list.uses_set = true;
  else warn('no-managed-set', 'It has no set ivo_managed, so its whole list was read for its own authorities.');
}

async function readPages({ client, list, intake, checkpoint, onRecord }: ListReading): Promise<void> {
  const events = client.listRecordEvents({
    set: list.uses_set ? 'ivo_managed' : undefined,
    from: list.from_date ?? undefined,
    resumptionToken: list.token ?? undefined,
  });
  for await (const event of events) {
    if (event.kind === 'record') {
      list.listed += 1;
      await intake.add(event.record);
      onRecord();
    } else if (event.kind === 'page') {
      list.first_response_date ??= event.responseDate ?? null;
      // The last token is kept past the last page, so that a run killed in its last steps reads only that page again.
      list.token = event.resumptionToken ?? list.token;
      await intake.commit(checkpoint);
    } else {
      list.token = null;
      if (event.reason === 'full-list') list.from_date = null;
    }
  }
}

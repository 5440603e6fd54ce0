import { counted } from '../../base/text.js';
import type { Source } from '../../db/schema/sources.js';
import { OaiError } from '../../oai/client/errors.js';
import type { OaiHeader } from '../../oai/client/record.js';
import { MANAGED_SET } from '../../oai/protocol.js';
import { storable } from '../warnings.js';
import { lacksSet, NO_MANAGED_SET } from './list-reader.js';
import { keyOf, listedBy } from './listed.js';
import type { Reading } from './reading.js';

/** An hour short of a week, so that the same time of the timetable is taken each week. */
const INTERVAL_MS = (7 * 24 - 1) * 3_600_000;
/** More are got with fewer requests by a full run. */
const MAX_SINGLE_RECORDS = 100;

/**
 * `failed`: the headers could not be listed. `unfetched`: some records that differ could not be had. `nameless`: done,
 * but for headers without an identifier.
 */
export type Comparison = 'done' | 'nameless' | 'unfetched' | 'too-many' | 'failed';

interface Differences {
  readonly ivoids: string[];
  /** By identifier. */
  readonly differing: Map<string, OaiHeader>;
  hasNameless: boolean;
}

export function isComparisonDue({ last_full_at: full, last_compared_at: compared }: Source): boolean {
  // A time to come means that the clock was set back.
  return ![full, compared].some((time) => time !== null && Math.abs(Date.now() - time.getTime()) < INTERVAL_MS);
}

/**
 * Lists all the source's headers, and fetches the records that differ: after an incremental list those with another
 * datestamp than we saw, and after a full one those that it left out.
 */
export async function compareHeaders(reading: Reading): Promise<Comparison> {
  const { list, intake, inquiry, onRecord, warn } = reading;
  let found: Differences;
  try {
    found = await findDifferences(reading);
  } catch (error) {
    if (!(error instanceof OaiError)) throw error;
    warn('comparison', `Its identifiers could not be compared with ours. ${error.message}`);
    return 'failed';
  }
  const { ivoids, differing } = found;
  if (differing.size > 0)
    warn('comparison', `ListIdentifiers shows ${counted(differing.size, 'record')} that we missed.`);
  if (list.from_date !== null && differing.size > MAX_SINGLE_RECORDS) return 'too-many';

  let outcome: Comparison = found.hasNameless ? 'nameless' : 'done';
  for (const { identifier, datestamp } of differing.values()) {
    const answer = await inquiry.get(identifier);
    if (answer.kind === 'live') {
      // The listed datestamp is the one that the next comparison will meet.
      await intake.add({ ...answer.record, header: { ...answer.record.header, datestamp } });
      onRecord();
    } else {
      const detail = answer.kind === 'unknown' ? answer.detail : 'GetRecord says that it is gone.';
      warn('comparison', `${identifier} is listed, but could not be fetched. ${detail}`);
      outcome = 'unfetched';
    }
  }
  for (const ivoid of ivoids) intake.noteListed(ivoid);
  await intake.flush();
  return outcome;
}

/** A set that has vanished answers an incremental request just as one in which nothing has changed. */
async function findDifferences(reading: Reading): Promise<Differences> {
  const { list, warn } = reading;
  if (!list.uses_set) return readHeaders(reading, undefined);
  if (list.from_date === null) return readHeaders(reading, MANAGED_SET);
  try {
    const inSet = await readHeaders(reading, MANAGED_SET);
    if (inSet.ivoids.length > 0) return inSet;
  } catch (error) {
    if (!lacksSet(error)) throw error;
  }
  const all = await readHeaders(reading, undefined);
  if (all.ivoids.length > 0) {
    list.uses_set = false;
    warn('no-managed-set', NO_MANAGED_SET);
  }
  return all;
}

/** Deleted headers are passed over: a record that we still hold then counts as absent. */
async function readHeaders({ database, client, list }: Reading, set: string | undefined): Promise<Differences> {
  const { db } = database;
  const headers = await db
    .selectFrom('spica.source_header')
    .selectAll()
    .where('source_id', '=', list.source_id)
    .execute();
  const known = new Map(headers.map((header) => [header.identifier, header]));
  const isFull = list.from_date === null;
  const read = new Set(isFull ? (await listedBy(db, list.source_id).execute()).map(({ ivoid }) => ivoid) : []);
  const found: Differences = { ivoids: [], differing: new Map(), hasNameless: false };
  for await (const header of client.listIdentifiers({ set })) {
    if (header.deleted) continue;
    found.hasNameless ||= header.identifier === '';
    if (header.identifier === '') continue;
    const seen = known.get(storable(header.identifier));
    const ivoid = seen?.ivoid ?? keyOf(header.identifier);
    found.ivoids.push(ivoid);
    const isKnown = isFull ? read.has(ivoid) : seen !== undefined && isSameTime(seen.datestamp, header.datestamp);
    if (!isKnown) found.differing.set(header.identifier, header);
  }
  return found;
}

/** The two verbs may write one time with different precision. */
function isSameTime(a: string, b: string): boolean {
  const length = Math.max('YYYY-MM-DD'.length, Math.min(a.length, b.length) - 'Z'.length);
  return a.slice(0, length) === b.slice(0, length);
}

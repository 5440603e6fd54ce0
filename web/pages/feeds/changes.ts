import type { ChangeKind } from '../../../db/schema/changes.js';
import { latestCursor, readChanges, START } from '../../../store/changes/read.js';
import { json, type Rendered } from '../render.js';
import type { Visit } from '../visit.js';

const KINDS: readonly ChangeKind[] = ['new', 'changed', 'deleted', 'derived', 'findings'];
const PARAMETERS = ['cursor', 'limit', 'kind', 'authority', 'format'];
const DEFAULT_ENTRIES = 500;
const MOST_ENTRIES = 5000;

/** A mistyped parameter must not pass for a reading from the start. */
function faultOf(visit: Visit, kinds: readonly string[]): string | undefined {
  if ([...visit.parameters.keys()].some((name) => !PARAMETERS.includes(name))) {
    return `The parameters are ${PARAMETERS.slice(0, -1).join(', ')}.`;
  }
  if (kinds.some((given) => !KINDS.some((kind) => kind === given))) return `The kinds are ${KINDS.join(', ')}.`;
  const isLimit = visit.get('limit') === undefined || (visit.ordinal('limit') ?? Infinity) <= MOST_ENTRIES;
  return isLimit ? undefined : `The limit is a whole number from 1 to ${MOST_ENTRIES}.`;
}

/** The change log for programs. */
export async function changeLog(visit: Visit): Promise<Rendered> {
  const { database } = visit.site;
  const wanted = visit.parameters.getAll('kind').flatMap((list) => list.split(','));
  const error = faultOf(visit, wanted);
  if (error !== undefined) return json(400, { error });
  const [kind, ...otherKinds] = KINDS.filter((name) => wanted.includes(name));
  const cursor = visit.get('cursor') ?? START;
  const page = await readChanges(database, {
    after: cursor === 'latest' ? await latestCursor(database.db) : cursor,
    limit: visit.ordinal('limit') ?? DEFAULT_ENTRIES,
    kinds: kind && [kind, ...otherKinds],
    authority: visit.get('authority')?.toLowerCase(),
  });
  if (page === undefined) {
    const reason = 'This cursor is not from this log. The registry may have been put back to an earlier state.';
    return json(410, { error: `${reason} Forget what you have read, and begin again without a cursor.` });
  }
  return json(200, { ...page, next: visit.absolute(visit.with({ cursor: page.cursor })) });
}

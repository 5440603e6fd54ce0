import { errorMessage } from '../../base/errors.js';
import { DAY_MS } from '../../base/time.js';
import type { Database } from '../../db/database.js';
import type { MissingFile } from '../../vocab/update/files.js';
import { noteOutcome } from '../job-outcomes.js';
import { type DownloadOptions, downloadVocabularies } from './download.js';
import { heldFiles, storeVocabularies, withoutUnfitSchemas } from './update.js';

const HOUR_MS = 3_600_000;
const WEEK_MS = 7 * DAY_MS;

export interface Refresh {
  /** The files that were new or had changed. */
  readonly stored: readonly string[];
  /** Null if the update is complete. */
  readonly trouble: string | null;
}

/** An update that nobody watches. It keeps how it went, and when the next is due: sooner the less it got. */
export async function refreshVocabularies(
  database: Database,
  options: Omit<DownloadOptions, 'onMissing'>,
): Promise<Refresh> {
  const faults: string[] = [];
  const onMissing = ({ name, reason, isExpected }: MissingFile): void => {
    if (isExpected !== true) faults.push(`Not loaded: ${name}. ${reason}`);
  };
  const files = await withoutUnfitSchemas(database, await downloadVocabularies({ ...options, onMissing }), onMissing);
  const held = await heldFiles(database.db);
  // Storing has all records derived again, which most weeks do not call for.
  const changed = new Map([...files].filter(([name, content]) => held.get(name) !== content));
  if (changed.size > 0) {
    await storeVocabularies(database, changed).catch((error: unknown) => {
      faults.unshift(`Nothing was stored. ${errorMessage(error)}`);
      changed.clear();
    });
  }
  const trouble =
    faults.length === 0 ? null : `${faults[0]}${faults.length > 1 ? ` (And ${faults.length - 1} more.)` : ''}`;
  await noteOutcome(
    database.db,
    'vocabularies',
    trouble,
    trouble === null ? WEEK_MS : files.size > 0 ? DAY_MS : HOUR_MS,
  );
  return { stored: [...changed.keys()], trouble };
}

import type { Command } from 'commander';
import { counted } from '../../base/text.js';
import type { Database } from '../../db/database.js';
import { reindex } from '../../store/upgrade/catch-up.js';
import { settingsOf, withDatabase } from '../context.js';
import { buildLateIndexesNow } from '../late-indexes.js';
import { noteFailure, print, ProgressLine } from '../terminal.js';

export function configure(command: Command): void {
  command
    .description(
      'Rebuild all tables, findings and scores from the stored XML. Queries go on, and no datestamp changes.',
    )
    .action(() => withDatabase(settingsOf(command), rebuild, 'ignore'));
}

export async function rebuild(database: Database): Promise<void> {
  const progress = new ProgressLine();
  const { records, failures } = await reindex(database, (done) =>
    progress.update(`${counted(done, 'record')} rebuilt`),
  );
  progress.clear();
  for (const { ivoid, reason } of failures) noteFailure(`${ivoid} keeps its old rows: ${reason}`);
  print(`Rebuilt the rows and findings of ${counted(records - failures.length, 'record')}.`);
  await buildLateIndexesNow(database);
}

import { counted } from '../base/text.js';
import type { Database } from '../db/database.js';
import { readBacklog } from '../store/derived/stamps.js';
import { note } from './terminal.js';

/** Warns if what a command is about to show may be out of date. */
export async function noteBacklog({ db }: Database): Promise<void> {
  const { records, rows, failed } = await readBacklog(db);
  if (records > 0) {
    note(
      `spica: The database is behind: the ${rows > 0 ? 'rows and findings' : 'findings'} of ` +
        `${counted(records, 'record')} are yet to be derived again, so answers may be out of date. ` +
        '"spica serve" and "spica harvest" do that by themselves, and "spica reindex" does it now.',
    );
  }
  if (failed > 0) {
    note(`spica: ${counted(failed, 'record')} could not be derived again; "spica reindex" says which, and why.`);
  }
}

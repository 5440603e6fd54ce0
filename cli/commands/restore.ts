import { open } from 'node:fs/promises';
import type { Command } from 'commander';
import { errorCode, errorMessage } from '../../base/errors.js';
import { DumpError } from '../../store/dump/format.js';
import { restoreDump } from '../../store/dump/restore.js';
import { cacheVocabularies } from '../../store/vocabularies/update.js';
import { settingsOf, withDatabase } from '../context.js';
import { describeDump } from '../words/dump.js';
import { buildLateIndexesNow } from '../late-indexes.js';
import { noteFailure, print } from '../terminal.js';

export function configure(command: Command): void {
  command
    .description('Load a file that "spica dump" wrote: all of it, or nothing.')
    .argument('<file>', 'the dump, or - for the standard input')
    .option('--force', 'replace the records, history, sources and identity that the database has')
    .action(async (file: string, { force }: { force?: true }) => {
      try {
        const input = file === '-' ? process.stdin : (await open(file)).createReadStream();
        const summary = await withDatabase(
          settingsOf(command),
          async (database) => {
            const restored = await restoreDump(database, input, force);
            await cacheVocabularies(database);
            await buildLateIndexesNow(database);
            return restored;
          },
          'ignore',
        );
        for (const { ivoid, reason } of summary.failures) {
          noteFailure(`${ivoid} was restored, but has no rows in the tables: ${reason}`);
        }
        print(`Restored ${describeDump(summary)}.`);
      } catch (cause) {
        const isAboutFile = cause instanceof DumpError || /^E(NOENT|ISDIR|ACCES)$/.test(errorCode(cause) ?? '');
        throw isAboutFile ? new DumpError(`${file} was not restored. ${errorMessage(cause)}`, { cause }) : cause;
      }
    });
}

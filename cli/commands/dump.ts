import { createReadStream, createWriteStream, existsSync, realpathSync, statSync } from 'node:fs';
import { rename, rm } from 'node:fs/promises';
import type { Command } from 'commander';
import { errorMessage } from '../../base/errors.js';
import type { Database } from '../../db/database.js';
import { DumpError, type DumpSummary, parseHeader } from '../../store/dump/format.js';
import { DumpReader } from '../../store/dump/reader.js';
import { writeDump } from '../../store/dump/write.js';
import { settingsOf, UsageError, withDatabase } from '../context.js';
import { describeDump } from '../words/dump.js';
import { onAbruptExit } from '../shutdown.js';
import { note, print } from '../terminal.js';

export function configure(command: Command): void {
  command
    .description('Write records, history, sources, identity and vocabularies to one file, as they are at one moment.')
    .argument('<file>', 'where to write, or - for the standard output; an earlier dump there is replaced')
    .action(async (file: string) => {
      if (file === '-' && process.stdout.isTTY) throw new UsageError('A dump is binary; send it to a file or a pipe.');
      await withDatabase(
        settingsOf(command),
        async (database) => {
          if (file === '-') return note(`Dumped ${describeDump(await writeDump(database, process.stdout))}.`);
          const summary = await dumpToFile(database, file).catch((cause: unknown) => {
            throw new DumpError(`${file} was not written: ${errorMessage(cause)}`, { cause });
          });
          print(`Dumped ${describeDump(summary)} to ${file}.`);
        },
        'ignore',
      );
    });
}

/** The file gets its name only when it is whole, so a failure never costs the previous backup. */
async function dumpToFile(database: Database, file: string): Promise<DumpSummary> {
  const target = existsSync(file) ? await replaceable(realpathSync(file)) : file;
  const partial = `${target}.${process.pid}.partial`;
  const discard = (): Promise<void> => rm(partial, { force: true });
  const withdraw = onAbruptExit(discard);
  try {
    const output = createWriteStream(partial, { flush: true });
    // A file that cannot be opened fails before anything listens; writing to it reports that.
    output.on('error', () => undefined);
    const summary = await writeDump(database, output);
    await rename(partial, target);
    return summary;
  } finally {
    withdraw();
    await discard();
  }
}

async function replaceable(path: string): Promise<string> {
  const existing = statSync(path);
  if (!existing.isFile()) throw new Error('it is not an ordinary file.');
  if (existing.size === 0) return path;
  const reader = new DumpReader(createReadStream(path));
  try {
    parseHeader(await reader.line());
    return path;
  } catch (cause) {
    throw new Error('it exists, and is not a dump of this Spica or an earlier one.', { cause });
  } finally {
    reader.close();
  }
}

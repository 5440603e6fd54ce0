import { type Command, Option } from 'commander';
import { counted } from '../../base/text.js';
import { isoSecond } from '../../base/time.js';
import type { Database } from '../../db/database.js';
import { release, withhold } from '../../publisher/withhold.js';
import { keptJobResults, listWithheld } from '../../store/records/withholding.js';
import { settingsOf, UsageError, withDatabase } from '../context.js';
import { note, print, printTable, safeLine } from '../terminal.js';

interface Options {
  readonly purge?: true;
  readonly release?: true;
  readonly list?: true;
}

export function configure(command: Command): void {
  command
    .description('Keep harvested records out of all tables, pages and /oai, whatever their sources send.')
    .argument('[ivoids...]', 'their identifiers')
    .option('--purge', 'also erase their stored versions, for good')
    .addOption(new Option('--release', 'let them in again').conflicts('purge'))
    .addOption(new Option('--list', 'list the records that are withheld').conflicts(['purge', 'release']))
    .action((ivoids: string[], options: Options) => {
      if ((ivoids.length === 0) !== (options.list === true))
        throw new UsageError('Give either identifiers, or --list.');
      return withDatabase(settingsOf(command), (database) => {
        if (options.list) return printList(database);
        return options.release ? letIn(database, ivoids) : keepOut(database, ivoids, options.purge === true);
      });
    });
}

async function printList({ db }: Database): Promise<void> {
  const withheld = await listWithheld(db);
  if (withheld.length === 0) return note('No record is withheld.');
  printTable([
    ['IVOID', 'SINCE', 'VERSIONS'],
    ...withheld.map(({ ivoid, since, isPurged }) => [ivoid, isoSecond(since), isPurged ? 'erased' : 'kept']),
  ]);
}

async function keepOut(database: Database, identifiers: readonly string[], purge: boolean): Promise<void> {
  for (const ivoid of await withhold(database, identifiers, purge)) {
    print(`${purge ? 'withheld and purged' : 'withheld'}: ${safeLine(ivoid)}`);
  }
  const { count, until } = await keptJobResults(database.db);
  if (until !== null) {
    note(`${counted(count, 'result')} of earlier TAP jobs may hold copies, until ${isoSecond(until)} at the latest.`);
  }
  if (purge) note('Earlier dumps still hold what was erased, and restoring one brings it back. Replace them.');
}

async function letIn(database: Database, identifiers: readonly string[]): Promise<void> {
  for (const { ivoid, isBack } of await release(database, identifiers)) {
    print(`released: ${safeLine(ivoid)}${isBack ? '' : ' (it returns with the next harvest, if a source has it)'}`);
  }
}

import type { Command } from 'commander';
import { unpublish } from '../../publisher/publish.js';
import { settingsOf, withDatabase } from '../context.js';
import { printResults } from '../words/outcomes.js';

export function configure(command: Command): void {
  command
    .description('Withdraw records. They stay listed as deleted, so that other registries drop them too.')
    .argument('<ivoids...>', 'their identifiers')
    .action((ivoids: string[]) =>
      withDatabase(settingsOf(command), async (database) => printResults(await unpublish(database, ivoids))),
    );
}

import { Command, Option } from 'commander';
import { VERSION } from '../package-info.js';
import { DEFAULT_DATA_DIR } from './context.js';

interface CommandModule {
  configure(command: Command): void;
}

type CommandEntry = readonly [name: string, summary: string, load: () => Promise<CommandModule>];

const COMMANDS: readonly CommandEntry[] = [
  ['sources', 'add, list, remove, pause and resume the registries to harvest', () => import('./commands/sources.js')],
  ['harvest', 'harvest the sources now', () => import('./commands/harvest.js')],
  ['authorities', 'list naming authorities, or assign one to a source', () => import('./commands/authorities.js')],
  ['import', 'load records from files or folders', () => import('./commands/import.js')],
  ['status', 'show how the sources and their harvests are doing', () => import('./commands/status.js')],
];

/** Only the commands that `args` name are loaded, since loading all of them takes longer than linting a file. */
export async function buildProgram(args: readonly string[]): Promise<Command> {
  const program = new Command('spica')
    .description('A complete Virtual Observatory registry.')
    .version(VERSION)
    .addOption(new Option('--data <folder>', 'where Spica keeps its data').env('SPICA_DATA').default(DEFAULT_DATA_DIR))
    .addOption(
      new Option('--database-url <url>', 'use this PostgreSQL instead of the embedded one').env('SPICA_DATABASE_URL'),
    )
    .addOption(new Option('--read-database-url <url>', 'send queries to this replica').env('SPICA_READ_DATABASE_URL'))
    .configureHelp({ showGlobalOptions: true })
    .showHelpAfterError('(add --help for usage)')
    .exitOverride();
  for (const [name, summary, load] of COMMANDS) {
    const command = program.command(name).summary(summary).description(summary);
    if (args.includes(name)) (await load()).configure(command);
  }
  return program;
}

import { Command, Option } from 'commander';
import { VERSION } from '../package-info.js';
import { DEFAULT_DATA_DIR } from './context.js';

interface CommandModule {
  configure(command: Command): void;
}

type CommandEntry = readonly [name: string, summary: string, load: () => Promise<CommandModule>];

const COMMANDS: readonly CommandEntry[] = [
  ['demo', 'harvest and serve a small fictional registry, offline', () => import('./commands/demo.js')],
  ['serve', 'serve TAP, OAI-PMH and the web pages, and harvest on schedule', () => import('./commands/serve.js')],
  ['sources', 'add, list, remove, pause and resume the registries to harvest', () => import('./commands/sources.js')],
  ['harvest', 'harvest the sources now', () => import('./commands/harvest.js')],
  ['authorities', 'list naming authorities, or assign one to a source', () => import('./commands/authorities.js')],
  ['import', 'load records from files or folders', () => import('./commands/import.js')],
  ['query', 'run an ADQL query', () => import('./commands/query.js')],
  ['show', 'print a stored record, its history or its last change', () => import('./commands/show.js')],
  ['status', 'show how the sources and their harvests are doing', () => import('./commands/status.js')],
  ['lint', 'check records, an endpoint or an authority for flaws', () => import('./commands/lint.js')],
  ['vocab', 'load the IVOA vocabularies, UCD list and XML schemas', () => import('./commands/vocab.js')],
  ['init', 'set up the identity under which this registry publishes', () => import('./commands/init.js')],
  ['publish', 'publish records of our own', () => import('./commands/publish.js')],
  ['unpublish', 'withdraw records of our own', () => import('./commands/unpublish.js')],
  ['dump', 'write records, history, sources and identity to one file', () => import('./commands/dump.js')],
  ['restore', 'load a dump', () => import('./commands/restore.js')],
  ['reindex', 'rebuild all tables and findings from the stored XML', () => import('./commands/reindex.js')],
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

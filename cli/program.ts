import { Command, Option } from 'commander';
import { VERSION } from '../package-info.js';
import { DEFAULT_DATA_DIR } from './context.js';
import { wholeNumber } from './options/values.js';

interface CommandModule {
  configure(command: Command): void;
}

type Loading = Promise<CommandModule>;

type CommandEntry = readonly [name: string, summary: string, load: () => Loading];

const COMMANDS: readonly CommandEntry[] = [
  ['demo', 'harvest and serve a small fictional registry, offline', (): Loading => import('./commands/demo.js')],
  [
    'serve',
    'serve TAP, OAI-PMH and the web pages, and harvest on schedule',
    (): Loading => import('./commands/serve.js'),
  ],
  [
    'sources',
    'add, list, remove, pause and resume the registries to harvest',
    (): Loading => import('./commands/sources.js'),
  ],
  ['harvest', 'harvest the sources now', (): Loading => import('./commands/harvest.js')],
  [
    'monitor',
    'ask the services whether they answer, and fetch their tables',
    (): Loading => import('./commands/monitor.js'),
  ],
  [
    'authorities',
    'list naming authorities, or assign one to a source',
    (): Loading => import('./commands/authorities.js'),
  ],
  ['import', 'load records from files or folders', (): Loading => import('./commands/import.js')],
  ['query', 'run an ADQL query', (): Loading => import('./commands/query.js')],
  ['show', 'print a stored record, its history or its last change', (): Loading => import('./commands/show.js')],
  ['status', 'show what needs attention, and how the sources are doing', (): Loading => import('./commands/status.js')],
  ['alerts', 'test the delivery of alerts', (): Loading => import('./commands/alerts.js')],
  ['lint', 'check records, an endpoint or an authority for flaws', (): Loading => import('./commands/lint.js')],
  ['vocab', 'load the IVOA vocabularies, UCD list and XML schemas', (): Loading => import('./commands/vocab.js')],
  ['init', 'set up the identity under which this registry publishes', (): Loading => import('./commands/init.js')],
  ['adopt', 'take over a running publishing registry', (): Loading => import('./commands/adopt.js')],
  ['publish', 'publish records of our own', (): Loading => import('./commands/publish.js')],
  ['unpublish', 'withdraw records of our own', (): Loading => import('./commands/unpublish.js')],
  ['withhold', 'keep harvested records out, or erase them', (): Loading => import('./commands/withhold.js')],
  ['draft', 'draft a record from data files, or print a template', (): Loading => import('./commands/draft.js')],
  ['dump', 'write records, history, sources and identity to one file', (): Loading => import('./commands/dump.js')],
  ['restore', 'load a dump', (): Loading => import('./commands/restore.js')],
  ['reindex', 'rebuild all tables and findings from the stored XML', (): Loading => import('./commands/reindex.js')],
];

/** The commands that can change what coverage the database derives. */
const DERIVING = ['serve', 'harvest', 'monitor', 'import', 'reindex'];

/** Only the commands that `args` name are loaded, since loading all of them takes longer than linting a file. */
export async function buildProgram(args: readonly string[]): Promise<Command> {
  const program = new Command('spica')
    .description('A complete Virtual Observatory registry.')
    .version(VERSION)
    .addOption(new Option('--data <folder>', 'where Spica keeps its data').env('SPICA_DATA').default(DEFAULT_DATA_DIR))
    .addOption(
      new Option('--postgres-bin <folder>', 'run the embedded PostgreSQL on the programs in this folder').env(
        'SPICA_POSTGRES_BIN',
      ),
    )
    .addOption(
      new Option('--database-url <url>', 'use this PostgreSQL instead of the embedded one').env('SPICA_DATABASE_URL'),
    )
    .addOption(new Option('--read-database-url <url>', 'send queries to this replica').env('SPICA_READ_DATABASE_URL'))
    .addOption(
      new Option('--database-timeout <seconds>', 'how long the database may give no sign of life')
        .env('SPICA_DATABASE_TIMEOUT')
        .argParser(wholeNumber(1, 86_400)),
    )
    .configureHelp({ showGlobalOptions: true })
    .showHelpAfterError('(add --help for usage)')
    .exitOverride();
  for (const [name, summary, load] of COMMANDS) {
    const command = program.command(name).summary(summary).description(summary);
    if (args.includes(name)) (await load()).configure(command);
    if (!DERIVING.includes(name)) continue;
    command
      .option('--derived-coverage', 'undo --no-derived-coverage')
      .option('--no-derived-coverage', "from now on, keep rr.stc_* to the records' own coverage elements");
  }
  return program;
}

import { type Command, Option } from 'commander';
import { counted } from '../../base/text.js';
import type { Database } from '../../db/database.js';
import { addSource } from '../../harvester/sources/add-source.js';
import { ROFR_URL } from '../../harvester/sources/discovery.js';
import { removeSource } from '../../harvester/sources/remove-source.js';
import { findSource, pauseSource, resumeSource } from '../../harvester/sources/sources.js';
import { readHealth } from '../../health/health.js';
import type { Source, SourceKind } from '../../db/schema/sources.js';
import { yieldAuthorities } from '../../publisher/side-by-side.js';
import { addClientOptions, clientOptionsOf } from '../options/client.js';
import { settingsOf, UsageError, withDatabase } from '../context.js';
import { describeClaim } from '../side-by-side.js';
import { checkedUrl, NO_SOURCES, SOURCE_ARGUMENT } from '../words/sources.js';
import { note, noteLine, print, printTable, safeLine } from '../terminal.js';

const KIND_NAMES: Readonly<Record<SourceKind, string>> = {
  publisher: 'a publishing registry',
  mirror: 'a mirror',
  rofr: 'a Registry of Registries',
};

export function configure(command: Command): void {
  const adding = command
    .command('add')
    .description('Add a registry to harvest, once it has answered Identify.')
    .argument('[url]', 'its OAI-PMH base URL')
    .option('--mirror', "take all its records, at lower priority than each record's own publisher")
    .addOption(
      new Option('--rofr', `also add the registries that it lists (the URL defaults to ${ROFR_URL})`).conflicts(
        'mirror',
      ),
    )
    .action((url: string | undefined) => add(adding, url));
  // Somebody is waiting at the terminal.
  addClientOptions(adding, { timeout: 60, retries: 2 });

  command
    .command('list')
    .description('List the sources.')
    .action(() => withDatabase(settingsOf(command), list));

  const onSource = (name: string, work: (database: Database, source: Source) => Promise<void>): Command =>
    command
      .command(name)
      .argument('<source>', SOURCE_ARGUMENT)
      .action((source: string) =>
        withDatabase(settingsOf(command), async (database) => work(database, await findSource(database, source))),
      );
  const removing: Command = onSource('remove', (database, source) =>
    remove(database, source, removing.opts<{ keepRecords?: true }>().keepRecords),
  )
    .description('Remove a source and mark its records as deleted. Their history stays.')
    .option('--keep-records', 'leave its records as they are');
  onSource('pause', async (database, source) => {
    await pauseSource(database, source);
    print(`Paused ${source.url}. Its records stay.`);
  }).description('Stop harvesting a source.');
  onSource('resume', async (database, source) => {
    await resumeSource(database, source);
    print(`Resumed ${source.url}.`);
    if (source.delisted) note('The Registry of Registries no longer lists it; "spica sources add" takes it back.');
  }).description('Harvest a source again, without waiting for a back-off to end.');
}

async function add(command: Command, given: string | undefined): Promise<void> {
  const { mirror, rofr } = command.opts<{ mirror?: true; rofr?: true }>();
  const address = given ?? (rofr && ROFR_URL);
  if (address === undefined) throw new UsageError('Give the URL of a registry, or --rofr for the whole VO.');
  const url = checkedUrl(address);
  const kind = (rofr && 'rofr') ?? (mirror && 'mirror') ?? 'publisher';
  const client = clientOptionsOf(command);
  const { source, isNew, discovered, claims } = await withDatabase(settingsOf(command), async (database) => {
    const added = await addSource(database, url, { kind, client, warn: (_, message) => noteLine(message) });
    return { ...added, claims: await yieldAuthorities(database, added.source) };
  });
  const name = safeLine(source.title === '' ? url : `${url} (${source.title})`);
  print(isNew ? `Added ${name} as ${KIND_NAMES[kind]}.` : `${name} is a source already, and is ${KIND_NAMES[kind]}.`);
  if (rofr) print(`Added ${counted(discovered, 'registry', 'registries')} that it lists.`);
  for (const claim of claims) noteLine(describeClaim(claim, url));
  note('Run "spica harvest" now, or let "spica serve" harvest on its schedule.');
}

async function list(database: Database): Promise<void> {
  const { sources } = await readHealth(database, 'visitor');
  if (sources.length === 0) return note(NO_SOURCES);
  printTable([
    ['URL', 'KIND', 'STATE', 'RECORDS', 'IVOID', 'TITLE'],
    ...sources.map(({ url, kind, state, records, ivoid, title }) => {
      return [url, kind, state, String(records.active), ivoid ?? '-', title];
    }),
  ]);
}

async function remove(database: Database, source: Source, keepRecords = false): Promise<void> {
  const { deleted, kept } = await removeSource(database, source, keepRecords);
  const handedOver = kept === 0 ? '' : `, ${kept} left to other sources`;
  const outcome = keepRecords
    ? `${counted(kept, 'record')} kept`
    : `${counted(deleted, 'record')} deleted${handedOver}`;
  print(`Removed ${source.url}: ${outcome}.`);
  if (source.kind === 'rofr') note('The registries that it listed remain sources.');
}

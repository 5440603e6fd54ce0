import type { Command } from 'commander';
import type { Database } from '../../db/database.js';
import { assignAuthority, listAuthorities } from '../../harvester/authorities/authorities.js';
import { toAuthority } from '../../harvester/authorities/registry-record.js';
import { findSource, SourceError } from '../../harvester/sources/sources.js';
import { yieldAuthorities } from '../../publisher/side-by-side.js';
import { settingsOf, withDatabase } from '../context.js';
import { describeClaim } from '../side-by-side.js';
import { SOURCE_ARGUMENT } from '../words/sources.js';
import { note, print, printTable, safeLine } from '../terminal.js';

export function configure(command: Command): void {
  command
    .command('list')
    .description('List the naming authorities, each with the source that its records are taken from.')
    .action(() => withDatabase(settingsOf(command), list));
  command
    .command('assign')
    .description("Take an authority's records from this source, whoever claims it.")
    .argument('<authority>', 'such as aurora.example')
    .argument('<source>', SOURCE_ARGUMENT)
    .action((authority: string, source: string) =>
      withDatabase(settingsOf(command), (database) => assign(database, authority, source)),
    );
}

async function list(database: Database): Promise<void> {
  const authorities = await listAuthorities(database);
  if (authorities.length === 0) return note('No authority is known yet.');
  printTable([
    ['AUTHORITY', 'SOURCE', 'BASIS', 'ALSO CLAIMED BY'],
    ...authorities.map(({ authority, source, basis, rivals }) => [authority, source ?? '-', basis, rivals.join(' ')]),
  ]);
}

async function assign(database: Database, name: string, sourceName: string): Promise<void> {
  const source = await findSource(database, sourceName);
  for (const claim of await yieldAuthorities(database, source, toAuthority(name) ?? name)) {
    const message = safeLine(describeClaim(claim, source.url));
    if (claim.published > 0) throw new SourceError(message);
    note(message);
  }
  const authority = await assignAuthority(database, name, source);
  print(`${source.url} now manages ${authority}. The next harvest brings its records into line.`);
}

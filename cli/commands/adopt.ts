import type { Command } from 'commander';
import { counted } from '../../base/text.js';
import { type Adoption, adoptRegistry } from '../../publisher/adopt/adopt.js';
import { registryIdentifier } from '../../publisher/own-records.js';
import { managedAuthorities } from '../../store/identity.js';
import { addClientOptions, clientOptionsOf } from '../options/client.js';
import { settingsOf, withDatabase } from '../context.js';
import { emailAddress, siteAddress } from '../options/values.js';
import { printResults } from '../words/outcomes.js';
import { checkedUrl } from '../words/sources.js';
import { note, noteLine, print, printTable, ProgressLine, safeLine } from '../terminal.js';

interface Options {
  readonly baseUrl: string;
  readonly email?: string;
  readonly dryRun?: true;
  readonly skipBroken?: true;
}

export function configure(command: Command): void {
  command
    .description('Take over a running publishing registry: its identity, its records and their deletions, or nothing.')
    .argument('<url>', 'its OAI-PMH base URL; that of DaCHS ends in /oai.xml')
    .requiredOption('--base-url <url>', 'the public address of "spica serve"', siteAddress)
    .option('--email <address>', 'whom to write to about the registry (default: its contact)', emailAddress)
    .option('--skip-broken', 'go on without the records that cannot be read at all')
    .option('--dry-run', 'say what would happen, but change nothing')
    .action((url: string, options: Options) => adopt(command, checkedUrl(url), options));
  addClientOptions(command);
}

async function adopt(command: Command, url: string, options: Options): Promise<void> {
  const progress = new ProgressLine();
  let read = 0;
  const adoption = await withDatabase(settingsOf(command), (database) =>
    adoptRegistry(database, url, {
      ...options,
      client: clientOptionsOf(command),
      warn: (_, message) => noteLine(message),
      onRecord: () => progress.update(`${counted((read += 1), 'record')} read`),
    }),
  ).finally(() => progress.clear());

  const { identity, results, remarks } = adoption;
  printFlaws(adoption);
  for (const remark of remarks) noteLine(remark);
  printTable([
    ['Registry', registryIdentifier(identity)],
    ['Title', identity.title],
    ['Contact', [identity.contactName ?? [], identity.email].flat().join(', ')],
    ['Authorities', managedAuthorities(identity).join(', ')],
  ]);
  printResults(results, options.dryRun ? 'Dry run, nothing was adopted: ' : '');
  print(`\n${options.dryRun ? 'After the adoption' : 'What is left to do'}:`);
  nextSteps(adoption).forEach((step, index) => print(`${index + 1}. ${safeLine(step)}`));
}

function printFlaws({ findings, identity }: Adoption): void {
  const errors = findings.filter(({ severity }) => severity === 'error');
  for (const { ivoid, message, rule } of errors) noteLine(`${ivoid}: error: ${message} [${rule}]`);
  const warnings = findings.filter(({ severity }) => severity === 'warning').length;
  if (errors.length + warnings === 0) return;
  const flawed = new Set(errors.map(({ ivoid }) => ivoid)).size;
  const inRecords = flawed === 0 ? '' : ` in ${counted(flawed, 'record')}`;
  note(
    `Lint finds ${counted(errors.length, 'error')}${inRecords} and ${counted(warnings, 'warning')}. ` +
      `They keep nothing out; "spica lint --authority ${identity.authorities[0]}" shows them later.`,
  );
}

function nextSteps({ identity, formerUrl }: Adoption): string[] {
  const { baseUrl } = identity;
  const staysAtAddress = [`${baseUrl}/oai`, `${baseUrl}/oai.xml`].includes(formerUrl);
  return [
    `Run "spica serve", and check it with "spica lint ${baseUrl}/oai".`,
    'If records change in the old registry before the next step, run this command again.',
    staysAtAddress
      ? `At the old address: have the web server pass ${formerUrl} to Spica.`
      : `At the old address: redirect ${formerUrl} to ${baseUrl}/oai for good (status 308), with the query.`,
    'Keep the services that the records name running. Only the registry has moved.',
    `At the Registry of Registries (http://rofr.ivoa.net): validate ${baseUrl}/oai, and ask that it become the ` +
      `harvest URL of ${registryIdentifier(identity)}. The identifier stays, so this is no second registry.`,
  ];
}

import { type Command, InvalidArgumentError } from 'commander';
import { adoptIdentity } from '../../publisher/identity.js';
import { type Identity, readIdentity } from '../../store/identity.js';
import { authorityProblem } from '../../vocab/ivoid.js';
import { settingsOf, siteAddress, UsageError, withDatabase } from '../context.js';
import { printResults } from '../outcomes.js';
import { note } from '../terminal.js';

interface Options extends Partial<Omit<Identity, 'authorities'>> {
  readonly authority?: readonly string[];
}

function addAuthority(value: string, earlier: readonly string[] = []): string[] {
  const authority = value.trim().replace(/^ivo:\/\//i, '');
  const problem = authorityProblem(authority);
  if (problem !== undefined) throw new InvalidArgumentError(problem);
  return [...earlier, authority];
}

function oneLine(value: string): string {
  const line = value.replace(/\s+/g, ' ').trim();
  if (line === '' || /[\p{Cc}\uFFFE\uFFFF]/u.test(line))
    throw new InvalidArgumentError('It must be plain text, and not empty.');
  return line;
}

function emailAddress(value: string): string {
  if (/^[^\s@]+@[^\s@.]+(\.[^\s@.]+)+$/.test(oneLine(value))) return oneLine(value);
  throw new InvalidArgumentError('It must be an e-mail address.');
}

export function configure(command: Command): void {
  command
    .description('Create the records that describe this registry. Run it again to change a detail or add an authority.')
    .option(
      '--authority <name>',
      'a naming authority to publish under, such as example.org; may be repeated',
      addAuthority,
    )
    .option('--title <text>', "the registry's name", oneLine)
    .option('--email <address>', 'whom to write to about the registry', emailAddress)
    .option('--base-url <url>', 'the public address of "spica serve"', siteAddress)
    .option('--organisation <name>', 'who runs the registry (default: its title)', oneLine)
    .option('--full-registry', 'declare that we hold the whole VO (default: if the sources suggest it)')
    .option('--no-full-registry', 'declare that we do not')
    .action((options: Options) =>
      withDatabase(settingsOf(command), async (database) => {
        const identity = merged(await readIdentity(database), options);
        printResults(await adoptIdentity(database, identity));
        note(`With "spica serve" running, other registries can harvest ${identity.baseUrl}/oai`);
      }),
    );
}

function merged(known: Identity | undefined, options: Options): Identity {
  const { title, email, baseUrl, organisation, fullRegistry } = { ...known, ...options };
  const names = [...(known?.authorities ?? []), ...(options.authority ?? [])];
  const [first, ...others] = names.filter(
    (name, index) => names.findIndex((other) => other.toLowerCase() === name.toLowerCase()) === index,
  );
  if (first === undefined || title === undefined || email === undefined || baseUrl === undefined) {
    const given = { '--authority': first, '--title': title, '--email': email, '--base-url': baseUrl };
    const missing = Object.entries(given).flatMap(([flag, value]) => (value === undefined ? flag : []));
    throw new UsageError(`The first "spica init" also needs ${missing.join(', ')}.`);
  }
  return { title, email, baseUrl, organisation, fullRegistry, authorities: [first, ...others] };
}

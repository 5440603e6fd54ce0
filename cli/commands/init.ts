import { type Command, InvalidArgumentError } from 'commander';
import type { Database } from '../../db/database.js';
import { managingSource } from '../../harvester/authorities/authorities.js';
import { adoptIdentity, requireIdentity } from '../../publisher/identity.js';
import { type Identity, isShared, managedAuthorities, readIdentity } from '../../store/identity.js';
import { authorityProblem } from '../../vocab/ivoid.js';
import { settingsOf, UsageError, withDatabase } from '../context.js';
import { emailAddress, oneLine, repeated, siteAddress } from '../options/values.js';
import { printResults } from '../words/outcomes.js';
import { adviceToRegister, describeSharing } from '../side-by-side.js';
import { note, noteLine } from '../terminal.js';

interface Options extends Partial<Pick<Identity, 'title' | 'email' | 'baseUrl' | 'organisation' | 'fullRegistry'>> {
  readonly authority?: readonly string[];
}

function authorityName(value: string): string {
  const authority = value.trim().replace(/^ivo:\/\//i, '');
  const problem = authorityProblem(authority);
  if (problem !== undefined) throw new InvalidArgumentError(problem);
  return authority;
}

export function configure(command: Command): void {
  command
    .description('Create the records that describe this registry. Run it again to change a detail or add an authority.')
    .option(
      '--authority <name>',
      'a naming authority to publish under, such as example.org; may be repeated',
      repeated(authorityName),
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
        await noteOutcome(database);
      }),
    );
}

async function noteOutcome(database: Database): Promise<void> {
  const identity = await requireIdentity(database);
  for (const authority of identity.shared ?? []) {
    noteLine(describeSharing(authority, (await managingSource(database, authority))?.url ?? 'Another registry'));
  }
  if (isShared(identity, identity.authorities[0])) note(adviceToRegister(identity));
  if (managedAuthorities(identity).length === 0) return;
  note(`With "spica serve" running, other registries can harvest ${identity.baseUrl}/oai`);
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
  // A shared authority that is named again becomes ours, unless a source still manages it.
  const shared = known?.shared?.filter(
    (name) => options.authority?.some((given) => given.toLowerCase() === name) !== true,
  );
  const contactName = options.organisation === undefined ? known?.contactName : undefined;
  return {
    ...known,
    title,
    email,
    baseUrl,
    organisation,
    contactName,
    fullRegistry,
    shared,
    authorities: [first, ...others],
  };
}

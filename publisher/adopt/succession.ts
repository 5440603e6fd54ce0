/** Who we become by adopting a registry, and whose authorities we take. */
import type { Transaction } from '../../db/database.js';
import { anyOf } from '../../db/expressions.js';
import type { Source } from '../../db/schema/sources.js';
import { dropSource } from '../../harvester/sources/remove-source.js';
import { listSources } from '../../harvester/sources/sources.js';
import type { Identity } from '../../store/identity.js';
import { authorityOf } from '../../vocab/ivoid.js';
import { attribute, child, children, text, textsAt, type XmlElement } from '../../xml/tree.js';
import { PublishError } from '../errors.js';
import { freeIdentifier, registryIdentifier, serviceIdentifier } from '../own-records.js';
import type { Predecessor } from './predecessor.js';

export interface Succession {
  readonly baseUrl: string;
  /** Replaces the address that the registry gives. */
  readonly email?: string | undefined;
  /** The ivoids of all its records, deleted or not. */
  readonly taken: ReadonlySet<string>;
  /** Its active vr:Organisation records, by ivoid. */
  readonly organisations: ReadonlyMap<string, { readonly identifier: string; readonly title: string | undefined }>;
}

export function oneLine(element: XmlElement | undefined): string | undefined {
  return text(element)?.replace(/\s+/g, ' ');
}

/** As the record spells them, with the registry's own first. */
function spelledAuthorities({ registry, authorities }: Predecessor): string[] {
  const written = textsAt(registry.root, 'managedAuthority');
  const home = authorityOf(registry.ivoid);
  return authorities
    .toSorted((a, b) => Number(b === home) - Number(a === home))
    .map((authority) => written.find((spelling) => spelling.toLowerCase() === authority) ?? authority);
}

export function successor(predecessor: Predecessor, succession: Succession, former: Identity | undefined): Identity {
  const { identify, registry, authorities: adopted } = predecessor;
  if (former !== undefined && !adopted.includes(former.authorities[0].toLowerCase())) {
    throw new PublishError(`This registry is ${registryIdentifier(former)} already. Adopt into a new data folder.`);
  }
  const curation = child(registry.root, 'curation');
  const contacts = children(curation, 'contact');
  const contact = contacts.find((candidate) => text(child(candidate, 'email')) !== undefined) ?? contacts[0];
  const email = succession.email ?? oneLine(child(contact, 'email')) ?? identify.adminEmails[0] ?? former?.email;
  if (email === undefined) throw new PublishError('It gives no e-mail address. Name one with --email.');

  const publisher = child(curation, 'publisher');
  const { organisations, taken, baseUrl } = succession;
  const [only] = organisations.size === 1 ? organisations.values() : [];
  const organisation = organisations.get(attribute(publisher, 'ivo-id')?.toLowerCase() ?? '') ?? only;
  const isKept = (name: string): boolean => !adopted.includes(name.toLowerCase());
  const [first = '', ...others] = [...spelledAuthorities(predecessor), ...(former?.authorities.filter(isKept) ?? [])];
  const isTaken = (identifier: string): boolean => taken.has(identifier.toLowerCase());
  // A registry that we ran beside, or adopted before, may list our service already.
  const isKnown = former !== undefined && (former.adoptedAt !== undefined || former.shared?.length !== 0);
  return {
    title: registry.title || identify.repositoryName || registry.ivoid,
    email,
    baseUrl,
    contactName: oneLine(child(contact, 'name')),
    organisation: organisation?.title ?? oneLine(publisher),
    fullRegistry: former?.fullRegistry,
    authorities: [first, ...others],
    shared: former?.shared?.filter(isKept) ?? [],
    identifiers: {
      registry: text(child(registry.root, 'identifier')),
      service: isKnown ? serviceIdentifier(former) : freeIdentifier(first, 'regtap', isTaken),
      organisation: organisation?.identifier ?? freeIdentifier(first, 'organisation', isTaken),
    },
    adoptedAt: new Date(Math.max(Date.now(), identify.responseDate?.getTime() ?? 0)),
  };
}

/** Ends the harvest of the registry, by whatever address it is known. Returns the sources that it was. */
export async function dismissSources(transaction: Transaction, predecessor: Predecessor): Promise<Source[]> {
  const { url, registry, authorities } = predecessor;
  const { db } = transaction;
  const sources = (await listSources(transaction)).filter(
    (source) => source.url === url || source.ivoid === registry.ivoid,
  );
  for (const source of sources) await dropSource(transaction, source);
  const rival = await db
    .selectFrom('spica.authority')
    .innerJoin('spica.source', 'id', 'source_id')
    .select(['authority', 'url'])
    .where('authority', '=', anyOf(authorities))
    .where('authority', 'not in', db.selectFrom('spica.own_authority').select('authority'))
    .where('basis', '<>', 'unclaimed')
    .where('kind', '<>', 'mirror')
    .executeTakeFirst();
  if (rival !== undefined) {
    throw new PublishError(
      `The authority ${rival.authority} is also claimed by ${rival.url}, and only one registry may manage it. ` +
        'Have one of the two drop its claim, or remove that source.',
    );
  }
  // Or the Registry of Registries would make us a source of our own.
  await db
    .insertInto('spica.removed_source')
    .values({ url, ivoid: registry.ivoid })
    .onConflict((conflict) => conflict.column('url').doUpdateSet({ ivoid: registry.ivoid }))
    .execute();
  return sources;
}

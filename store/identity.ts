import type { Database, Transaction } from '../db/database.js';

/** Who we are, as given to `spica init` or taken over by `spica adopt`. */
export interface Identity {
  readonly title: string;
  readonly email: string;
  /** The site's public address, without a trailing slash. */
  readonly baseUrl: string;
  /** Who runs the registry, if the title does not say it. */
  readonly organisation: string | undefined;
  /** Whether we strive to hold the whole VO; undefined leaves it to the sources. */
  readonly fullRegistry: boolean | undefined;
  /** As the operator spelled them. The first one names the registry. */
  readonly authorities: readonly [string, ...string[]];
  /** Those of them, in lower case, that another registry manages. We neither claim them nor publish under them. */
  readonly shared?: readonly string[];
  /** Whom the e-mail address reaches, if not the organisation. */
  readonly contactName?: string | undefined;
  /** Of the records that describe us, where they are not the usual ones. */
  readonly identifiers?: Readonly<Partial<Record<'registry' | 'service' | 'organisation', string>>>;
  /** When we last took over another registry's records, by the later of the two clocks. */
  readonly adoptedAt?: Date | undefined;
}

export function isShared({ shared = [] }: Identity, authority: string | undefined): boolean {
  return authority !== undefined && shared.includes(authority.toLowerCase());
}

export function managedAuthorities(identity: Identity): string[] {
  return identity.authorities.filter((authority) => !isShared(identity, authority));
}

/** Undefined before `spica init`. */
export async function readIdentity({ db }: Database | Transaction): Promise<Identity | undefined> {
  const authorities = db
    .selectFrom('spica.own_authority')
    .select((row) => ['authority', 'spelling', 'position', row.lit<boolean>(false).as('is_shared')])
    .unionAll(
      db
        .selectFrom('spica.shared_authority')
        .select((row) => ['authority', 'spelling', 'position', row.lit<boolean>(true).as('is_shared')]),
    );
  const rows = await db
    .selectFrom(['spica.identity', authorities.as('named')])
    .selectAll()
    .orderBy('position')
    .execute();
  const [first, ...others] = rows;
  if (first === undefined) return undefined;
  return {
    title: first.title,
    email: first.email,
    baseUrl: first.base_url,
    organisation: first.organisation ?? undefined,
    fullRegistry: first.full_registry ?? undefined,
    authorities: [first.spelling, ...others.map((row) => row.spelling)],
    shared: rows.flatMap((row) => (row.is_shared ? row.authority : [])),
    contactName: first.contact_name ?? undefined,
    identifiers: {
      registry: first.registry_identifier ?? undefined,
      service: first.service_identifier ?? undefined,
      organisation: first.organisation_identifier ?? undefined,
    },
    adoptedAt: first.adopted_at ?? undefined,
  };
}

export async function saveIdentity({ db }: Transaction, identity: Identity): Promise<void> {
  await db.deleteFrom('spica.identity').execute();
  await db.deleteFrom('spica.own_authority').execute();
  await db.deleteFrom('spica.shared_authority').execute();
  const { title, email, organisation, identifiers, authorities } = identity;
  await db
    .insertInto('spica.identity')
    .values({
      title,
      email,
      organisation,
      base_url: identity.baseUrl,
      full_registry: identity.fullRegistry,
      contact_name: identity.contactName,
      registry_identifier: identifiers?.registry,
      service_identifier: identifiers?.service,
      organisation_identifier: identifiers?.organisation,
      adopted_at: identity.adoptedAt,
    })
    .execute();
  for (const [position, spelling] of authorities.entries()) {
    await db
      .insertInto(isShared(identity, spelling) ? 'spica.shared_authority' : 'spica.own_authority')
      .values({ authority: spelling.toLowerCase(), spelling, position })
      .execute();
  }
}

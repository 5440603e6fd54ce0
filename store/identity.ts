import type { Database, Transaction } from '../db/database.js';

/** Who we are, as given to `spica init`. */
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
}

/** Undefined before `spica init`. */
export async function readIdentity({ db }: Database | Transaction): Promise<Identity | undefined> {
  const [first, ...others] = await db
    .selectFrom(['spica.identity', 'spica.own_authority'])
    .select(['title', 'email', 'base_url', 'organisation', 'full_registry', 'spelling'])
    .orderBy('position')
    .execute();
  if (first === undefined) return undefined;
  return {
    title: first.title,
    email: first.email,
    baseUrl: first.base_url,
    organisation: first.organisation ?? undefined,
    fullRegistry: first.full_registry ?? undefined,
    authorities: [first.spelling, ...others.map((row) => row.spelling)],
  };
}

export async function saveIdentity({ db }: Transaction, identity: Identity): Promise<void> {
  await db.deleteFrom('spica.identity').execute();
  await db.deleteFrom('spica.own_authority').execute();
  const { title, email, baseUrl, organisation = null, fullRegistry = null, authorities } = identity;
  await db
    .insertInto('spica.identity')
    .values({ title, email, base_url: baseUrl, organisation, full_registry: fullRegistry })
    .execute();
  await db
    .insertInto('spica.own_authority')
    .values(authorities.map((spelling, position) => ({ authority: spelling.toLowerCase(), spelling, position })))
    .execute();
}

import { sql } from 'kysely';
import { anyOf } from '../../db/expressions.js';
import type { Db } from '../../db/schema/index.js';
import type { Source } from '../../db/schema/sources.js';
import { MANAGED_SET } from '../../oai/protocol.js';
import { authorityOf } from '../../vocab/ivoid.js';
import type { Inquiry } from './inquiry.js';

/** More than one, since a record may go after it was listed. */
const SAMPLES = 3;
/** A source that has denied so many records of an authority, and has given none, is not asked for the rest. */
const MAX_DENIALS = 10;

/** Those of these sources that had the record in their set ivo_managed when they were last harvested. */
export async function listersOf(db: Db, ivoid: string, sources: readonly Source[]): Promise<Source[]> {
  const publishers = sources.filter((source) => source.kind !== 'mirror' && source.uses_set);
  if (publishers.length === 0) return [];
  const headers = await db
    .selectFrom('spica.source_header')
    .select('source_id')
    .where('source_id', '=', anyOf(publishers.map(({ id }) => id)))
    .where('ivoid', '=', ivoid)
    .execute();
  return publishers.filter(({ id }) => headers.some((header) => header.source_id === id));
}

/**
 * Finds, during one run, the registries that have taken records over without claiming their authority. They count only
 * if the manager is leaving that authority: otherwise every stale copy would keep a deleted record alive.
 */
export class Heirs {
  private readonly leaving = new Map<string, boolean>();
  /** By source and authority. */
  private readonly denials = new Map<string, number>();

  constructor(
    private readonly db: Db,
    private readonly manager: Source,
    private readonly inquiryOf: (source: Source) => Inquiry,
  ) {}

  /** One of these sources that publishes the record as its own. */
  async of(ivoid: string, sources: readonly Source[]): Promise<Source | undefined> {
    const authority = authorityOf(ivoid) ?? '';
    const publishers = sources.filter(({ kind }) => kind !== 'mirror');
    if (publishers.length === 0) return undefined;
    const isLeaving = this.leaving.get(authority) ?? (await this.isLeaving(authority));
    this.leaving.set(authority, isLeaving);
    if (!isLeaving) return undefined;

    const listers = await listersOf(this.db, ivoid, publishers);
    for (const lister of listers) if ((await this.inquiryOf(lister).about(ivoid)).kind !== 'gone') return lister;
    // These may have listed it since they were last harvested.
    const others = publishers.filter((source) => !listers.includes(source));
    const answers = await Promise.all(others.map((source) => this.publishes(source, ivoid, authority)));
    return others[answers.indexOf(true)];
  }

  private async publishes(source: Source, ivoid: string, authority: string): Promise<boolean> {
    const key = `${source.id} ${authority}`;
    const denials = this.denials.get(key) ?? 0;
    if (denials >= MAX_DENIALS) return false;
    const answer = await this.inquiryOf(source).about(ivoid);
    // A full registry also gives what it has only harvested.
    const isOwn = answer.kind === 'live' && answer.record.header.sets.includes(MANAGED_SET);
    this.denials.set(key, isOwn ? -Infinity : denials + 1);
    return isOwn;
  }

  /** It does not claim the authority, or seems to have none of its resources left. */
  private async isLeaving(authority: string): Promise<boolean> {
    const { id, describes_itself: statesClaims, claims } = this.manager;
    if (statesClaims && !claims.includes(authority)) return true;
    const registries = this.db.selectFrom('rr.resource').select('ivoid').where('res_type', '=', 'vg:registry');
    const samples = await this.db
      .selectFrom('spica.source_header')
      .select('ivoid')
      .where('source_id', '=', id)
      .where(sql<boolean>`starts_with(ivoid, ${`ivo://${authority}/`})`)
      .where('ivoid', 'not in', registries)
      .orderBy('datestamp', 'desc')
      .orderBy('ivoid')
      .limit(SAMPLES)
      .execute();
    for (const { ivoid } of samples)
      if ((await this.inquiryOf(this.manager).about(ivoid)).kind === 'live') return false;
    return true;
  }
}

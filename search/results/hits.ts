import { type RawBuilder, sql } from 'kysely';
import type { Database } from '../../db/database.js';
import { anyOf, arrayFrom } from '../../db/expressions.js';
import { serviceTypeOf } from '../service-types.js';

/** What a list of results shows of a resource. */
export interface Hit {
  readonly ivoid: string;
  readonly title: string | null;
  readonly shortName: string | null;
  readonly type: string | null;
  /** Its first 5,000 characters. */
  readonly description: string | null;
  readonly creators: string | null;
  readonly publisher: string | null;
  readonly updated: Date | null;
  /** The first few. */
  readonly subjects: readonly string[];
  readonly wavebands: readonly string[];
  readonly services: readonly string[];
}

export interface ChangedHit extends Hit {
  /** When this registry stored its latest version. */
  readonly changedAt: Date;
  readonly version: number;
}

/** Those of the resources that changed last, the newest first. */
export async function readLatest(database: Database, ivoids: readonly string[], limit: number): Promise<ChangedHit[]> {
  const rows = await database.db
    .selectFrom('spica.record as r')
    .innerJoin('spica.record_version as v', (join) =>
      join.onRef('v.ivoid', '=', 'r.ivoid').onRef('v.version', '=', 'r.version'),
    )
    .select(['r.ivoid', 'r.version', 'stored_at as changedAt'])
    .where('r.ivoid', '=', anyOf(ivoids))
    .orderBy('stored_at', 'desc')
    .orderBy('r.ivoid')
    .limit(limit)
    .execute();
  const hits = await readHits(
    database,
    rows.map(({ ivoid }) => ivoid),
  );
  return rows.flatMap((row) => hits.filter(({ ivoid }) => ivoid === row.ivoid).map((hit) => ({ ...hit, ...row })));
}

export async function readHits({ db }: Database, ivoids: readonly string[]): Promise<Hit[]> {
  const rows = await db
    .selectFrom('rr.resource as r')
    .select((row) => {
      const start = (
        column: 'res_title' | 'short_name' | 'res_description' | 'creator_seq',
        length: number,
      ): RawBuilder<string | null> => sql`left(${row.ref(column)}, ${length})`;
      const roles = row.selectFrom('rr.res_role').whereRef('rr.res_role.ivoid', '=', 'r.ivoid');
      const subjects = row
        .selectFrom('rr.res_subject')
        .whereRef('rr.res_subject.ivoid', '=', 'r.ivoid')
        .where('res_subject', '<>', '');
      const capabilities = row.selectFrom('rr.capability').whereRef('rr.capability.ivoid', '=', 'r.ivoid');
      return [
        'ivoid',
        start('res_title', 500).as('title'),
        start('short_name', 100).as('shortName'),
        'res_type as type',
        start('res_description', 5000).as('description'),
        start('creator_seq', 2000).as('creators'),
        'updated',
        roles.select('role_name').where('base_role', '=', 'publisher').limit(1).as('publisher'),
        arrayFrom(subjects.select(sql<string>`left(res_subject, 100)`.as('subject')).limit(30)).as('subjects'),
        sql<string[]>`coalesce(string_to_array(waveband, '#'), '{}')`.as('wavebands'),
        arrayFrom(capabilities.select('standard_id').distinct()).as('services'),
      ];
    })
    .where('ivoid', '=', anyOf(ivoids))
    .orderBy(sql`array_position(${ivoids}, ivoid)`)
    .execute();
  return rows.map((row) => ({ ...row, services: [...new Set(row.services.flatMap((id) => serviceTypeOf(id) ?? []))] }));
}

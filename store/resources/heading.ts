import { sql } from 'kysely';
import type { Database } from '../../db/database.js';
import { registryPart } from '../../vocab/ivoid.js';
import type { RecordStatus } from '../../voresource/record.js';

/** What every page of a resource starts with. Only an active one has more than its identifier. */
export interface Heading {
  readonly ivoid: string;
  readonly identifier: string;
  readonly authority: string;
  readonly status: RecordStatus;
  readonly version: number;
  readonly title: string | null;
  readonly shortName: string | null;
  readonly type: string | null;
  readonly hasTables: boolean;
  /** Whether it is a TAP service whose tables the monitor has fetched. */
  readonly hasLiveTables: boolean;
  readonly hasInterfaces: boolean;
}

const LINE_BREAK = /\r\n|\r|\n/g;

/** The identifier may be in any case, have a standard's key, and have its line breaks as a form sends them. */
export function findHeading({ db }: Database, identifier: string): Promise<Heading | undefined> {
  const ivoid = identifier.toLowerCase();
  return db
    .selectFrom('spica.record as r')
    .leftJoin('rr.resource', 'rr.resource.ivoid', 'r.ivoid')
    .select(['r.ivoid', 'identifier', 'authority', 'status', 'version'])
    .select(['res_title as title', 'short_name as shortName', 'res_type as type'])
    .select((row) => {
      const tables = row.selectFrom('rr.res_table as t').select('t.ivoid').whereRef('t.ivoid', '=', 'r.ivoid');
      const interfaces = row.selectFrom('rr.interface as i').select('i.ivoid').whereRef('i.ivoid', '=', 'r.ivoid');
      return [
        row.exists(tables).$castTo<boolean>().as('hasTables'),
        sql<boolean>`EXISTS (SELECT FROM spica.live_document AS d JOIN glots.services USING (ivoid)
          WHERE d.ivoid = r.ivoid AND kind = 'tables')`.as('hasLiveTables'),
        row
          .exists(interfaces.where('intf_type', '=', 'vs:paramhttp'))
          .$castTo<boolean>()
          .as('hasInterfaces'),
      ];
    })
    .where((row) => {
      const named = row('r.ivoid', 'in', [ivoid, registryPart(identifier)]);
      if (!/[\r\n]/.test(ivoid)) return named;
      return named.or(
        sql<string>`regexp_replace(r.ivoid, ${LINE_BREAK.source}, chr(10), 'g')`,
        '=',
        ivoid.replace(LINE_BREAK, '\n'),
      );
    })
    .orderBy((row) => row('r.ivoid', '=', ivoid), 'desc')
    .limit(1)
    .executeTakeFirst();
}

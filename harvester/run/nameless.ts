import type { Expression, ExpressionBuilder, SqlBool } from 'kysely';
import type { Db, Schema } from '../../db/schema/index.js';
import type { OpenList } from '../../db/schema/sources.js';

type Condition = (row: ExpressionBuilder<Schema, 'spica.set_aside'>) => Expression<SqlBool>;

/** Set aside without an identifier, and not met again in this list. No mended record can supersede these by name. */
function earlierNameless({ source_id: id, started_at: start }: OpenList): Condition {
  return (row) => row.and([row('source_id', '=', id), row('ivoid', 'is', null), row('seen_at', '<', start)]);
}

export async function hasEarlierNameless(db: Db, list: OpenList): Promise<boolean> {
  const first = db.selectFrom('spica.set_aside').select('digest').where(earlierNameless(list)).limit(1);
  return (await first.executeTakeFirst()) !== undefined;
}

/** For when all that the source lists is accounted for without them. */
export async function forgetEarlierNameless(db: Db, list: OpenList): Promise<void> {
  await db.deleteFrom('spica.set_aside').where(earlierNameless(list)).execute();
}

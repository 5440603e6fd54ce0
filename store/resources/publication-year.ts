import type { Db } from '../../db/schema/index.js';

const ROLES = ['issued', 'available', 'created'];

/** When the resource came out, if its record has a date that says so. */
export async function readPublicationYear(db: Db, ivoid: string): Promise<number | undefined> {
  const dates = await db
    .selectFrom('rr.res_date')
    .select(['date_value as date', 'value_role as role'])
    .where('ivoid', '=', ivoid)
    .where('value_role', 'in', ROLES)
    .orderBy('date_value')
    .execute();
  return ROLES.flatMap((wanted) => dates.find(({ role }) => role === wanted)?.date ?? [])[0]?.getUTCFullYear();
}

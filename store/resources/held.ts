import { anyOf } from '../../db/expressions.js';
import type { Db } from '../../db/schema/index.js';
import { registryPart } from '../../vocab/ivoid.js';

/** Those of the identifiers that have a page: the registry has their record, or the record that they are a key of. */
export async function heldIdentifiers(db: Db, identifiers: readonly string[]): Promise<Set<string>> {
  if (identifiers.length === 0) return new Set();
  const forms = (identifier: string): string[] => [identifier.toLowerCase(), registryPart(identifier)];
  const rows = await db
    .selectFrom('spica.record')
    .select('ivoid')
    .where('ivoid', '=', anyOf(identifiers.flatMap(forms)))
    .where('ivoid', 'not in', db.selectFrom('spica.withheld').select('ivoid'))
    .execute();
  const held = new Set(rows.map(({ ivoid }) => ivoid));
  return new Set(identifiers.filter((identifier) => forms(identifier).some((form) => held.has(form))));
}

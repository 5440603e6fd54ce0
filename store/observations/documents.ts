import { sql } from 'kysely';
import type { Db } from '../../db/schema/index.js';
import type { LiveDocumentTable } from '../../db/schema/observations.js';
import type { LiveCapability } from '../../voresource/probes/observation.js';
import type { DocumentKind } from '../../voresource/probes/protocols.js';

export function readLiveDocument(db: Db, ivoid: string, kind: DocumentKind): Promise<LiveDocumentTable | undefined> {
  return db
    .selectFrom('spica.live_document')
    .selectAll()
    .where('ivoid', '=', ivoid)
    .where('kind', '=', kind)
    .executeTakeFirst();
}

/** What the service last said of its capabilities; undefined if it never has. */
export async function readLiveCapabilities(db: Db, ivoid: string): Promise<LiveCapability[] | undefined> {
  const row = await db
    .selectFrom('spica.live_document')
    .select(sql<LiveCapability[]>`content::json`.as('capabilities'))
    .where('ivoid', '=', ivoid)
    .where('kind', '=', 'capabilities')
    .executeTakeFirst();
  return row?.capabilities;
}

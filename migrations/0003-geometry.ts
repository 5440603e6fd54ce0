import { type Kysely, sql } from 'kysely';
import { CELL_FUNCTIONS } from './0003-geometry/cells.js';
import { COVER_FUNCTIONS } from './0003-geometry/covers.js';
import { INDEX_KEY_FUNCTIONS } from './0003-geometry/index-keys.js';
import { MOC_FUNCTIONS } from './0003-geometry/mocs.js';
import { RELATION_FUNCTIONS } from './0003-geometry/relations.js';
import { SHAPE_FUNCTIONS } from './0003-geometry/shapes.js';

/**
 * Spherical geometry without an extension. No function writes, so all run on a replica.
 * Refusals have SQLSTATE 22023 and a message for the query's author.
 */
export async function up(db: Kysely<unknown>): Promise<void> {
  const parts = [
    SHAPE_FUNCTIONS,
    RELATION_FUNCTIONS,
    CELL_FUNCTIONS,
    MOC_FUNCTIONS,
    COVER_FUNCTIONS,
    INDEX_KEY_FUNCTIONS,
  ];
  await sql.raw(parts.join('')).execute(db);
}

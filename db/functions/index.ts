import { INDEX_KEY_FUNCTIONS } from '../../migrations/0003-geometry/index-keys.js';
import { MOC_FUNCTIONS } from '../../migrations/0003-geometry/mocs.js';
import { RELATION_FUNCTIONS } from '../../migrations/0003-geometry/relations.js';
import { BOUND_FUNCTIONS } from './bounds.js';
import { CELL_FUNCTIONS } from './cells.js';
import { COVER_FUNCTIONS } from './covers.js';
import { HISTOGRAM_FUNCTIONS } from './histogram.js';
import { MOC_SET_FUNCTIONS } from './moc-sets.js';
import { MOC_TEXT_FUNCTIONS } from './moc-text.js';
import { SHAPE_FUNCTIONS } from './shapes.js';
import { TEXT_FUNCTIONS } from './texts.js';
import { WORD_QUERY_FUNCTIONS } from './word-queries.js';
import { WORD_VECTOR_FUNCTIONS } from './words.js';

/** For a file that still stands as the frozen migration has it. To change one, copy it here, and import the copy. */
function asReleased(functions: string): string {
  return functions.replaceAll('CREATE FUNCTION', 'CREATE OR REPLACE FUNCTION');
}

/**
 * The SQL functions, each after those that it calls. Edit them here: a database gets them when it is next opened. Only
 * to remove one, or to change its parameters or its type, takes a migration that drops it.
 *
 * None writes, so all run on a replica. Refusals have SQLSTATE 22023, or 54S01 at a bound, and a message
 * for the query's author.
 */
export const SQL_FUNCTIONS: string = [
  WORD_VECTOR_FUNCTIONS,
  WORD_QUERY_FUNCTIONS,
  TEXT_FUNCTIONS,
  BOUND_FUNCTIONS,
  HISTOGRAM_FUNCTIONS,
  SHAPE_FUNCTIONS,
  asReleased(RELATION_FUNCTIONS),
  CELL_FUNCTIONS,
  asReleased(MOC_FUNCTIONS),
  MOC_SET_FUNCTIONS,
  MOC_TEXT_FUNCTIONS,
  COVER_FUNCTIONS,
  asReleased(INDEX_KEY_FUNCTIONS),
].join('');

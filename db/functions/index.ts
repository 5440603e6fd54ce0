import { BOUND_FUNCTIONS } from './bounds.js';
import { CELL_FUNCTIONS } from './cells.js';
import { COVER_FUNCTIONS } from './covers.js';
import { HISTOGRAM_FUNCTIONS } from './histogram.js';
import { INDEX_KEY_FUNCTIONS } from './index-keys.js';
import { MOC_TEXT_FUNCTIONS } from './moc-text.js';
import { MOC_FUNCTIONS } from './mocs.js';
import { RELATION_FUNCTIONS } from './relations.js';
import { SHAPE_FUNCTIONS } from './shapes.js';
import { TEXT_FUNCTIONS } from './texts.js';
import { WORD_QUERY_FUNCTIONS } from './word-queries.js';
import { WORD_VECTOR_FUNCTIONS } from './words.js';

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
  RELATION_FUNCTIONS,
  CELL_FUNCTIONS,
  MOC_FUNCTIONS,
  MOC_TEXT_FUNCTIONS,
  COVER_FUNCTIONS,
  INDEX_KEY_FUNCTIONS,
].join('');

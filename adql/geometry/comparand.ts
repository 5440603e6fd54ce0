import { FINER_KEY } from '../../sky/cell-index.js';
import { type Sql, bind, sql } from '../sql.js';

/** How a geometry stands to a MOC: it overlaps it, lies within it, or holds it. */
export type Relation = 'intersects' | 'within' | 'holds';

/** A search of the cell index that finds every MOC for which a relation is true. */
export interface IndexSearch {
  /** Arrays of keys. A MOC is found if it has a key from each. */
  readonly keys: readonly Sql[];
  /** When the relation is sure to be true for a MOC that is found: always, or under a condition. */
  readonly sure?: true | Sql | undefined;
}

/** A geometry that is compared with MOCs, for one relation. */
export interface Comparand {
  /** The exact condition, which is NULL if either side is. */
  test(moc: Sql): Sql;
  /** Undefined if a scan is better. `cells` is the MOC's column of keys. */
  search(cells: Sql): IndexSearch | undefined;
  /** For a scan: true or false where the MOC's sketch settles the relation, and else NULL. */
  screen?(sketch: Sql): Sql | undefined;
}

/** True for a stored MOC that its keys describe exactly. */
export function equalsItsKeys(cells: Sql): Sql {
  return sql`${cells}[1] <> ${bind(FINER_KEY, 'int2')}`;
}

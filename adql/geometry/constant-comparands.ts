/** Geometry that is the same for all rows is turned into cells here, and bound as values. */
import { EMPTY_KEY, INDEX_ORDER, holderKeys, overlapKeys } from '../../sky/cell-index.js';
import { MAX_RIM_CELLS, boundRegion, coverShape, finestOrder } from '../../sky/cover.js';
import { ORDER_MARKS, rangesToMultirange } from '../../sky/moc-multirange.js';
import type { Moc } from '../../sky/moc.js';
import { type Shape, regionOf } from '../../sky/shape.js';
import { type Sql, bind, sql } from '../sql.js';
import { type Comparand, type IndexSearch, type Relation, equalsItsKeys } from './comparand.js';
import { bindMoc, budget } from './values.js';

/** Finer bounds leave fewer MOCs to the slow exact test, but make each comparison longer. */
const BOUND_RIM_CELLS = 256;

const STEPS_PER_KEY = 4;

/** For more keys PostgreSQL expects most rows to match, and would compare each key with every key of every row. */
const FEW_KEYS = 30;

function compare(region: Moc, relation: Relation, moc: Sql): Sql {
  if (relation === 'holds') {
    return sql`${moc} <@ ${bindMoc(rangesToMultirange([...region.ranges, ORDER_MARKS]))}`;
  }
  const text = rangesToMultirange(region.ranges);
  // PostgreSQL looks for a range by bisection, but for a multirange from end to end.
  const cells = region.ranges.length === 1 ? bind(text.slice(1, -1), 'int8range') : bindMoc(text);
  return relation === 'within' ? sql`${moc} @> ${cells}` : sql`${moc} && ${cells}`;
}

function bindKeys(keys: readonly number[]): Sql {
  budget().left -= STEPS_PER_KEY * keys.length;
  const bound = bind(keys, 'int2[]');
  // A subquery keeps their number from the planner.
  return keys.length <= FEW_KEYS ? sql`spica.costly_keys(${bound})` : sql`spica.costly_keys((SELECT ${bound}))`;
}

/** `region` may stand for a geometry that touches the same order-6 cells. */
function searchFor(region: Moc, relation: Relation, cells: Sql): IndexSearch | undefined {
  if (budget().left <= 0) return undefined;
  if (relation === 'within') {
    const { lists, complete } = holderKeys(region);
    if (lists.length === 0) return undefined;
    return { keys: lists.map(bindKeys), sure: complete ? equalsItsKeys(cells) : undefined };
  }
  const keys = overlapKeys(region);
  if (keys === undefined) return undefined;
  if (relation === 'holds') return { keys: [bindKeys([...keys, EMPTY_KEY])] };
  return { keys: [bindKeys(keys)], sure: equalsItsKeys(cells) };
}

export function constantMoc(region: Moc): Comparand {
  return {
    test: (relation, moc) => compare(region, relation, moc),
    search(relation, cells): IndexSearch | undefined {
      const search = searchFor(region, relation, cells);
      // A cell of the index that a finer MOC touches is then wholly in the region, or not at all.
      const isExact = relation === 'intersects' && region.order <= INDEX_ORDER;
      return search !== undefined && isExact ? { ...search, sure: true } : search;
    },
  };
}

/** Two MOCs, inside and around the shape, settle most rows. Only those in between go to `exact`. */
export function constantShape(shape: Shape, exact: Comparand): Comparand {
  const region = regionOf(shape);
  return {
    test(relation, moc): Sql {
      const slow = exact.test(relation, moc);
      const bounds = boundRegion(region, finestOrder(region, BOUND_RIM_CELLS), budget());
      if (bounds === undefined) return slow;
      const [enough, needed] = relation === 'within' ? [bounds.outer, bounds.inner] : [bounds.inner, bounds.outer];
      const rest = sql`(${compare(enough, relation, moc)} OR ${slow})`;
      // A thin shape has no inner cells to rule anything out with.
      const first =
        needed.ranges.length === 0 ? compare(bounds.outer, 'intersects', moc) : compare(needed, relation, moc);
      return sql`${first} AND ${rest}`;
    },
    search(relation, cells): IndexSearch | undefined {
      if (finestOrder(region, MAX_RIM_CELLS) < INDEX_ORDER) return undefined;
      const cover = coverShape(shape, INDEX_ORDER, budget());
      return cover === undefined ? undefined : searchFor(cover, relation, cells);
    },
  };
}

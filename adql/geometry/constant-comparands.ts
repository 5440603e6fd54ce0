/** Geometry that is the same for all rows is turned into cells here, and bound as values. */
import { EMPTY_KEY, INDEX_ORDER, holderKeys, overlapKeys } from '../../sky/cell-index.js';
import type { Bounds } from '../../sky/cover.js';
import { ORDER_MARKS, rangesToMultirange } from '../../sky/moc-multirange.js';
import type { Moc } from '../../sky/moc.js';
import { packMoc } from '../../sky/packed-moc.js';
import { formatSketch, type Sketch, sketchOf } from '../../sky/sketch.js';
import { type Sql, bind, sql } from '../sql.js';
import { type Comparand, type IndexSearch, type Relation, equalsItsKeys } from './comparand.js';
import { bindMoc, budget } from './values.js';

const STEPS_PER_KEY = 4;
const STEPS_PER_SKETCH = 1000;

/** For more keys PostgreSQL expects most rows to match, and would compare each key with every key of every row. */
const FEW_KEYS = 30;

export function compare(region: Moc, relation: Relation, moc: Sql): Sql {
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
export function searchFor(region: Moc, relation: Relation, cells: Sql): IndexSearch | undefined {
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

export function screen({ inner, outer }: Bounds, relation: Relation, sketch: Sql): Sql | undefined {
  if (relation === 'within' || budget().left <= 0) return undefined;
  budget().left -= STEPS_PER_SKETCH;
  const [filled, touched] = [sketchOf(packMoc(inner), 'filled'), sketchOf(packMoc(outer), 'touched')];
  const meets = (cells: Sketch): Sql => sql`bit_count(${sketch} & ${bind(formatSketch(cells), 'varbit')}) > 0`;
  return relation === 'holds'
    ? sql`CASE WHEN ${meets(touched.map((word) => ~word))} THEN false END`
    : sql`CASE WHEN NOT ${meets(touched)} THEN false WHEN ${meets(filled)} THEN true END`;
}

export function constantMoc(region: Moc, relation: Relation): Comparand {
  return {
    test: (moc) => compare(region, relation, moc),
    search(cells): IndexSearch | undefined {
      const search = searchFor(region, relation, cells);
      // A cell of the index that a finer MOC touches is then wholly in the region, or not at all.
      const isExact = relation === 'intersects' && region.order <= INDEX_ORDER;
      return search !== undefined && isExact ? { ...search, sure: true } : search;
    },
    screen: (sketch) => screen({ inner: region, outer: region }, relation, sketch),
  };
}

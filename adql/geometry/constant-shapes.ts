/** A constant circle or polygon. Two MOCs, inside and around it, settle most rows; only the rest get the exact test. */
import { INDEX_ORDER } from '../../sky/cell-index.js';
import { type Bounds, boundRegion, coverShape, finestOrder, MAX_RIM_CELLS } from '../../sky/cover.js';
import { orderMark, rangesToMultirange } from '../../sky/moc-multirange.js';
import { type Region, type Shape, regionOf } from '../../sky/shape.js';
import { type Sql, bind, sql } from '../sql.js';
import type { Comparand, IndexSearch, Relation } from './comparand.js';
import { compare, screen, searchFor } from './constant-comparands.js';
import { bindMoc, budget } from './values.js';

/**
 * Finer bounds leave fewer MOCs to the exact test, but take longer to make and to compare with. The least gives every
 * circle order 6, which most MOCs have. Each side of a polygon makes the exact test slower.
 */
const LEAST_RIM_CELLS = 400;
const RIM_CELLS_A_SIDE = 2;
const MOST_RIM_CELLS = 4000;

/** How often the distance is measured for each cell along the rim, with a margin. */
const MEASURES_A_RIM_CELL = 16;

interface ShapeBounds extends Bounds {
  /** The outer bound has just the cells that the shape touches. */
  readonly isTight: boolean;
}

function boundsOf(region: Region): ShapeBounds | undefined {
  const affordable = Math.max(1, budget().left / (MEASURES_A_RIM_CELL * (1 + region.cost)));
  const rimCells = Math.min(LEAST_RIM_CELLS + RIM_CELLS_A_SIDE * (region.sides ?? 0), MOST_RIM_CELLS, affordable);
  const bounds = boundRegion(region, finestOrder(region, rimCells), budget(), budget('tightening'));
  return bounds && { ...bounds, isTight: budget('tightening').left > 0 };
}

/** A tight bound stands for the shape beside a MOC that is no finer. */
function isSettled({ outer, isTight }: ShapeBounds, moc: Sql): Sql {
  return isTight ? sql`upper(${moc}) <= ${bind(orderMark(outer.order)[1], 'int8')}` : sql`false`;
}

function intersects(bounds: ShapeBounds, moc: Sql, exact: (moc: Sql) => Sql): Sql {
  const { inner, outer } = bounds;
  // The exact test follows the rim wherever the MOC has cells nearby, so it gets only those in doubt.
  const doubtful = sql`(${moc} * ${bindMoc(rangesToMultirange(outer.ranges))})`;
  return sql`${compare(outer, 'intersects', moc)}
    AND (${isSettled(bounds, moc)} OR ${compare(inner, 'intersects', moc)} OR ${exact(doubtful)})`;
}

function liesWithin(bounds: ShapeBounds, moc: Sql, exact: Sql): Sql {
  const { inner, outer } = bounds;
  // A thin shape has no inner cells to rule anything out with.
  const first = inner.ranges.length === 0 ? compare(outer, 'intersects', moc) : compare(inner, 'within', moc);
  return sql`${first} AND (${compare(outer, 'within', moc)} OR (NOT ${isSettled(bounds, moc)} AND ${exact}))`;
}

export function constantShape(shape: Shape, relation: Relation, exact: Comparand): Comparand {
  const region = regionOf(shape);
  // A shape holds a MOC unless its outside intersects it.
  const isOutside = relation === 'holds';
  const bounds = boundsOf(isOutside ? { ...region, distance: (point): number => -region.distance(point) } : region);
  if (bounds === undefined) return { ...exact, search: () => undefined };
  return {
    test(moc): Sql {
      if (relation === 'within') return liesWithin(bounds, moc, exact.test(moc));
      if (relation === 'intersects') return intersects(bounds, moc, (part) => exact.test(part));
      return sql`NOT (${intersects(bounds, moc, (part) => sql`NOT ${exact.test(part)}`)})`;
    },
    search(cells): IndexSearch | undefined {
      if (finestOrder(region, MAX_RIM_CELLS) < INDEX_ORDER) return undefined;
      const isCover = !isOutside && bounds.isTight && bounds.outer.order >= INDEX_ORDER;
      const cover = isCover ? bounds.outer : coverShape(shape, INDEX_ORDER, budget());
      return cover === undefined ? undefined : searchFor(cover, relation, cells);
    },
    screen(sketch): Sql | undefined {
      const screened = screen(bounds, isOutside ? 'intersects' : relation, sketch);
      return screened && isOutside ? sql`NOT ${screened}` : screened;
    },
  };
}

/** Geometry that comes from columns. Its index keys are computed by PostgreSQL, once for each row that supplies it. */
import { EMPTY_KEY, FIRST_KEYS, INDEX_ORDER } from '../../sky/cell-index.js';
import { ORDER_MARKS, rangesToMultirange } from '../../sky/moc-multirange.js';
import { MAX_ORDER } from '../../sky/moc.js';
import type { Argument } from '../functions/declaration.js';
import { type Sql, bind, sql } from '../sql.js';
import { type Comparand, type IndexSearch, type Relation, equalsItsKeys } from './comparand.js';
import { orderSql, shapeSql } from './values.js';

// For a large region spica.overlap_keys gives up and finds every MOC. Circles within these limits never are so large.
const SMALL_RADIUS = 15;
const SMALL_ORDER = 4;

function overlapKeys(region: Sql, relation: Relation): Sql {
  const keys = sql`spica.overlap_keys(${region})`;
  return relation === 'holds' ? sql`(${keys} || ${bind([EMPTY_KEY], 'int2[]')})` : keys;
}

export function varyingMoc(region: Sql, relation: Relation): Comparand {
  const regionCells = sql`spica.moc_cells(${region})`;
  return {
    test(moc): Sql {
      if (relation === 'intersects') return sql`${moc} && ${regionCells}`;
      if (relation === 'within') return sql`${moc} @> ${regionCells}`;
      return sql`${moc} <@ (${region} + ${bind(rangesToMultirange([ORDER_MARKS]), 'int8multirange')})`;
    },
    search(): IndexSearch | undefined {
      if (relation !== 'within') return { keys: [overlapKeys(region, relation)] };
      // Every MOC holds one without cells.
      return { keys: [sql`coalesce(spica.holder_keys(lower(${regionCells})), ${bind(FIRST_KEYS, 'int2[]')})`] };
    },
  };
}

/** A shape itself, or with an order, MOC(order, shape). That MOC is not made anew for each MOC that it meets. */
export function varyingShape(argument: Argument, relation: Relation, orderArgument?: Argument): Comparand {
  const shape = shapeSql(argument);
  const order = orderArgument === undefined ? bind(MAX_ORDER, 'int4') : orderSql(orderArgument);
  // An order that varies allows none of the shortcuts that order 0 does not.
  const knownOrder = orderArgument === undefined ? MAX_ORDER : Number(orderArgument.constant ?? 0);
  const isPoint = argument.type === 'point';

  const sureToIntersect = (cells: Sql): Sql | undefined => {
    if (knownOrder < SMALL_ORDER || argument.type === 'polygon') return undefined;
    const isExact = knownOrder <= INDEX_ORDER ? sql`true` : equalsItsKeys(cells);
    if (isPoint) return isExact;
    const radius = argument.call?.name === 'CIRCLE' ? argument.call.args.at(-1)?.sql : undefined;
    return sql`(${isExact} AND ${radius ?? sql`(${argument.sql})[3]`} <= ${bind(SMALL_RADIUS, 'float8')})`;
  };

  return {
    test(moc): Sql {
      if (relation === 'holds') {
        return orderArgument === undefined && !isPoint
          ? sql`spica.shape_holds(${shape}, ${moc})`
          : sql`spica.cover_holds(${order}, ${shape}, ${moc})`;
      }
      if (isPoint) {
        const span = sql`spica.span_at(${order}, ${shape})`;
        return relation === 'within' ? sql`${moc} @> ${span}` : sql`${moc} && ${span}`;
      }
      return relation === 'within'
        ? sql`spica.cover_within(${order}, ${shape}, ${moc})`
        : sql`spica.cover_intersects(${order}, ${shape}, ${moc})`;
    },
    search(cells): IndexSearch | undefined {
      const isInOneCell = isPoint && knownOrder >= INDEX_ORDER;
      const firstPointKeys = sql`spica.holder_keys(spica.cell_at(${bind(MAX_ORDER, 'int4')}, ${shape}))`;
      if (relation === 'within') {
        return { keys: [firstPointKeys], sure: isInOneCell ? equalsItsKeys(cells) : undefined };
      }
      const coarseOrder = sql`least(${order}, ${bind(INDEX_ORDER, 'int4')})`;
      const keys = overlapKeys(sql`spica.shape_cover(${coarseOrder}, ${shape})`, relation);
      if (relation === 'holds') return { keys: [keys] };
      return { keys: [isInOneCell ? firstPointKeys : keys], sure: sureToIntersect(cells) };
    },
  };
}

/** CONTAINS and INTERSECTS for every pair of point, circle, polygon and MOC. */
import { cellAt } from '../../sky/healpix.js';
import { MAX_ORDER, mocFromCells } from '../../sky/moc.js';
import type { Argument, Operand, PredicateOverload } from '../functions/declaration.js';
import { type Sql, join, sql } from '../sql.js';
import type { Comparand, Relation } from './comparand.js';
import { constantMoc } from './constant-comparands.js';
import { constantShape } from './constant-shapes.js';
import { MocConstant, refusing, shapeOf, shapeSql } from './values.js';
import { varyingMoc, varyingShape } from './varying-comparands.js';

interface Comparison {
  readonly geometry: Argument;
  readonly relation: Relation;
  readonly moc: Argument;
}

/** The arguments of MOC(order, shape), if that is what this is. */
function coverArguments({ call }: Argument): { order: Argument; shape: Argument } | undefined {
  const [order, shape] = call?.name === 'MOC' ? call.args : [];
  return order === undefined || shape === undefined || shape.type === 'moc' ? undefined : { order, shape };
}

function comparandFor(geometry: Argument, relation: Relation): Comparand {
  const { constant } = geometry;
  if (constant instanceof MocConstant) return constantMoc(constant.moc, relation);
  if (geometry.type === 'moc') {
    const cover = coverArguments(geometry);
    return cover === undefined ? varyingMoc(geometry.sql, relation) : varyingShape(cover.shape, relation, cover.order);
  }
  if (constant === undefined) return varyingShape(geometry, relation);

  const shape = shapeOf(constant);
  const [ra = 0, dec = 0] = shape;
  if (geometry.type === 'point') return constantMoc(mocFromCells(MAX_ORDER, [cellAt(MAX_ORDER, ra, dec)]), relation);
  return refusing(() => constantShape(shape, relation, varyingShape(geometry, relation)));
}

/** The argument that ranks higher is taken as the MOC, and the other as the geometry that is compared with it. */
function mocRank(argument: Argument): number {
  if (argument.type !== 'moc') return 0;
  if (argument.cells !== undefined) return 3;
  return argument.constant === undefined && coverArguments(argument) === undefined ? 2 : 1;
}

function isIndexed(operand: Operand): boolean {
  return operand.stored?.indexes?.includes('cells') ?? false;
}

/** `forward` says how the first argument stands to the second, `backward` how the second stands to the first. */
export function relationOverload(forward: Relation, backward: Relation): PredicateOverload {
  const comparison = (first: Argument, second: Argument): Comparison =>
    mocRank(first) > mocRank(second)
      ? { geometry: second, relation: backward, moc: first }
      : { geometry: first, relation: forward, moc: second };

  return {
    parameters: [
      { name: 'first', type: 'geometry' },
      { name: 'second', type: 'geometry' },
    ],
    whenNull: null,

    predicate(first: Argument, second: Argument): Sql {
      const { geometry, relation, moc } = comparison(first, second);
      if (moc.type === 'moc') return sql`(${comparandFor(geometry, relation).test(moc.sql)})`;
      const shapes = join([shapeSql(first), shapeSql(second)]);
      return forward === 'within' ? sql`spica.shape_within(${shapes})` : sql`spica.shapes_intersect(${shapes})`;
    },

    indexed(first: Argument, second: Argument): Sql | undefined {
      const { geometry, relation, moc } = comparison(first, second);
      const { cells, sketch } = moc;
      // Between two stored MOCs there is no telling which side has few rows, and a wrong guess is slower than a scan.
      if (cells === undefined || geometry.cells !== undefined) return undefined;
      const comparand = comparandFor(geometry, relation);
      const search = comparand.search(cells);
      if (search === undefined) {
        const screened = sketch && comparand.screen?.(sketch);
        return screened && sql`COALESCE(${screened}, ${comparand.test(moc.sql)})`;
      }

      const conditions = search.keys.map((keys) => sql`${cells} && ${keys}`);
      if (search.sure !== true) {
        const recheck = sql`(${comparand.test(moc.sql)})`;
        conditions.push(search.sure === undefined ? recheck : sql`(${search.sure} OR ${recheck})`);
      }
      return sql`(${join(conditions, ' AND ')})`;
    },

    usesIndex: (first: Operand, second: Operand) => isIndexed(first) !== isIndexed(second),
  };
}

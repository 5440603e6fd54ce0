/** Geometry arguments, as constants and as SQL. */
import type { Budget } from '../../sky/cover.js';
import { mocToMultirange } from '../../sky/moc-multirange.js';
import { MAX_ORDER, type Moc, MocError } from '../../sky/moc.js';
import { type Shape, ShapeError, checkedShape } from '../../sky/shape.js';
import { ArgumentError } from '../errors.js';
import type { Argument, Constant, CustomConstant } from '../functions/declaration.js';
import { type Sql, bind, join, sql } from '../sql.js';

/** Some tens of milliseconds. */
const STEPS_PER_TURN = 400_000;

const CHECKING_FUNCTIONS = new Set(['POINT', 'CIRCLE', 'POLYGON', 'BOX', 'CENTROID', 'ivo_healpix_center']);

/** PostgreSQL's own reading of the text would take 3 kB for each range. It still makes a constant of this. */
export function bindMoc(multirange: string): Sql {
  return sql`spica.moc_from_text(${bind(multirange, 'text')})`;
}

export class MocConstant implements CustomConstant {
  constructor(readonly moc: Moc) {}

  toSql(): Sql {
    return bindMoc(mocToMultirange(this.moc));
  }
}

let budgets: Record<'bounding' | 'tightening', Budget> | undefined;

/**
 * The work that geometry may still do before the event loop gets its next turn, however many shapes a query has.
 * What does not fit is left to the SQL functions, which give the same answers under the statement's timeout.
 * Tightening gains less, and must not leave a later shape without its bounds.
 */
export function budget(purpose: 'bounding' | 'tightening' = 'bounding'): Budget {
  if (budgets === undefined) {
    budgets = { bounding: { left: STEPS_PER_TURN }, tightening: { left: STEPS_PER_TURN } };
    queueMicrotask(() => (budgets = undefined));
  }
  return budgets[purpose];
}

/** Turns what sky/ refuses into a fault of the call's arguments. */
export function refusing<T>(work: () => T): T {
  try {
    return work();
  } catch (error) {
    if (!(error instanceof MocError || error instanceof ShapeError)) throw error;
    throw new ArgumentError(error.message.charAt(0).toLowerCase() + error.message.slice(1));
  }
}

/** The numbers among constants, with those of shapes spread out. */
export function numbersOf(values: readonly Constant[]): number[] {
  return values.flatMap((value) => (typeof value === 'object' && !('toSql' in value) ? value : Number(value)));
}

export function shapeOf(...values: Constant[]): Shape {
  return refusing(() => checkedShape(numbersOf(values)));
}

/** Shapes from uploads and casts may hold any numbers. */
export function shapeSql(shape: Argument): Sql {
  if (shape.constant !== undefined) return bind(shapeOf(shape.constant), 'float8[]');
  return CHECKING_FUNCTIONS.has(shape.call?.name ?? '') ? shape.sql : sql`spica.checked_shape(${shape.sql})`;
}

/** Arguments that are numbers and points, as one checked shape. */
export function assembleShape(...args: Argument[]): Sql {
  const numbers = args.map((argument) =>
    argument.type === 'point' ? sql`(${argument.sql})[1], (${argument.sql})[2]` : argument.sql,
  );
  return sql`spica.checked_shape(ARRAY[${join(numbers)}])`;
}

export function orderOf(value: Constant): number {
  const order = Number(value);
  if (order < 0 || order > MAX_ORDER) {
    throw new ArgumentError(`a HEALPix order runs from 0 to ${MAX_ORDER}, unlike ${order}`);
  }
  return order;
}

export function orderSql(order: Argument): Sql {
  return order.constant === undefined ? sql`spica.checked_order(${order.sql})` : bind(orderOf(order.constant), 'int4');
}

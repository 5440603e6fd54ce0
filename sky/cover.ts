/** From shapes to MOCs, by walking down the tree of cells along the shape's rim. */
import { type FaceCell, cellAt, cellIndex, cellPoint } from './healpix.js';
import { type CellRange, MAX_ORDER, type Moc, MocError, mocFromCells, mocFromRanges, orderShift } from './moc.js';
import { type Region, type Shape, regionOf } from './shape.js';

/** The longest rim of a computed MOC, in cells. Its inside takes few, as it is made of larger ones. */
export const MAX_RIM_CELLS = 20_000;

/** In radians, and to be halved for each order: a cell's mean width, and a bound on its radius. */
const CELL_WIDTH = Math.sqrt(Math.PI / 3);
const CELL_RADIUS = 1.07;

const ROUNDING = 1e-14;

/** After so many looks at parts of a cell that the rim grazes, the cell counts as touched. */
const MAX_LOOKS = 500;

/** Steps of work that are left, shared by the calls that are given it. A step takes about 0.1 microseconds. */
export interface Budget {
  left: number;
}

const FACES = Array.from({ length: 12 }, (_, face): FaceCell => ({ order: 0, face, x: 0, y: 0 }));

function children({ order, face, x, y }: FaceCell): FaceCell[] {
  return [3, 2, 1, 0].map((quarter) => ({
    order: order + 1,
    face,
    x: 2 * x + (quarter & 1),
    y: 2 * y + (quarter >> 1),
  }));
}

function rangeOf(cell: FaceCell): CellRange {
  const index = cellIndex(cell);
  const shift = orderShift(cell.order);
  return [index << shift, (index + 1n) << shift];
}

function reach(cell: FaceCell): number {
  return CELL_RADIUS / 2 ** cell.order + ROUNDING;
}

function measure(region: Region, cell: FaceCell, budget: Budget): number {
  budget.left -= 1 + region.cost;
  return region.distance(cellPoint(cell, 0.5, 0.5));
}

function touches(region: Region, whole: FaceCell, budget: Budget): boolean {
  const waiting = [whole];
  for (let looks = 0; looks < MAX_LOOKS && budget.left > 0; looks += 1) {
    // Level by level, since a point inside is mostly found in one of the first.
    const cell = waiting[looks];
    if (cell === undefined) return false;
    const distance = measure(region, cell, budget);
    if (distance <= ROUNDING) return true;
    if (distance <= reach(cell)) waiting.push(...children(cell));
  }
  return true;
}

/** The cells that are surely inside, and those of the given order that are near the rim. */
function walk(region: Region, order: number, budget: Budget): { inside: FaceCell[]; rim: FaceCell[] } {
  const inside: FaceCell[] = [];
  const rim: FaceCell[] = [];
  const waiting = FACES.toReversed();
  for (let cell = waiting.pop(); cell !== undefined && budget.left > 0; cell = waiting.pop()) {
    const distance = measure(region, cell, budget);
    if (distance > reach(cell)) continue;
    if (distance < -reach(cell)) inside.push(cell);
    else if (cell.order === order) rim.push(cell);
    else waiting.push(...children(cell));
  }
  return { inside, rim };
}

/** The highest order at which the rim is at most so many cells long. */
export function finestOrder(region: Region, rimCells: number): number {
  const order = Math.floor(Math.log2((rimCells * CELL_WIDTH) / region.perimeter));
  return Math.max(0, Math.min(MAX_ORDER, order));
}

/** The cells of an order that a shape touches; undefined if the budget runs out. */
export function coverShape(shape: Shape, order: number, budget: Budget): Moc | undefined {
  const [ra = 0, dec = 0] = shape;
  // A point on a border belongs to one cell alone.
  if (shape.length === 2) return mocFromCells(order, [cellAt(order, ra, dec)]);

  const region = regionOf(shape);
  const finest = finestOrder(region, MAX_RIM_CELLS);
  if (order > finest) {
    throw new MocError(
      `This MOC would have more than ${MAX_RIM_CELLS} cells along its rim; use order ${finest} or less.`,
    );
  }
  return coverRegion(region, order, budget);
}

/** A MOC inside a region, and one around it. */
export interface Bounds {
  readonly inner: Moc;
  readonly outer: Moc;
}

/**
 * Undefined if the budget runs out. As far as `tightening` goes, cells that are only near the region are left out of
 * the outer bound. If it lasts, that has just the cells that the region touches.
 */
export function boundRegion(
  region: Region,
  order: number,
  budget: Budget,
  tightening: Budget = { left: 0 },
): Bounds | undefined {
  const { inside, rim } = walk(region, order, budget);
  if (budget.left <= 0) return undefined;
  const inner = mocFromRanges(order, inside.map(rangeOf));
  const touched = rim.filter((cell) => touches(region, cell, tightening));
  return { inner, outer: mocFromRanges(order, [...inner.ranges, ...touched.map(rangeOf)]) };
}

/** The cells of an order that a region touches; undefined if the budget runs out. */
export function coverRegion(region: Region, order: number, budget: Budget): Moc | undefined {
  const bounds = boundRegion(region, order, budget, budget);
  return budget.left > 0 ? bounds?.outer : undefined;
}

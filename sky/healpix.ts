/** The NESTED HEALPix scheme (Górski et al. 2005, ApJ 622, 759). */
import { DEGREE, type Position, type Vector, toPosition, wrapLongitude } from './sphere.js';

/** A cell as its base cell (face) and its place there: x grows to the north-east, y to the north-west. */
export interface FaceCell {
  readonly order: number;
  readonly face: number;
  readonly x: number;
  readonly y: number;
}

export function cellCount(order: number): bigint {
  return 12n << BigInt(2 * order);
}

/** Moves bit i of a 16-bit number to bit 2i. */
function spreadBits(value: number): number {
  let bits = (value | (value << 8)) & 0x00ff00ff;
  bits = (bits | (bits << 4)) & 0x0f0f0f0f;
  bits = (bits | (bits << 2)) & 0x33333333;
  return (bits | (bits << 1)) & 0x55555555;
}

/** The inverse of spreadBits; ignores the odd bits. */
function gatherBits(value: number): number {
  let bits = value & 0x55555555;
  bits = (bits | (bits >>> 1)) & 0x33333333;
  bits = (bits | (bits >>> 2)) & 0x0f0f0f0f;
  bits = (bits | (bits >>> 4)) & 0x00ff00ff;
  return (bits | (bits >>> 8)) & 0xffff;
}

export function cellIndex({ order, face, x, y }: FaceCell): bigint {
  const low = spreadBits(x & 0xffff) + 2 * spreadBits(y & 0xffff);
  const high = spreadBits(x >>> 16) + 2 * spreadBits(y >>> 16);
  return (BigInt(face) << BigInt(2 * order)) + (BigInt(high) << 32n) + BigInt(low);
}

function faceCell(order: number, index: bigint): FaceCell {
  const inFace = BigInt.asUintN(2 * order, index);
  const low = Number(BigInt.asUintN(32, inFace));
  const high = Number(inFace >> 32n);
  return {
    order,
    face: Number(index >> BigInt(2 * order)),
    x: gatherBits(low) | (gatherBits(high) << 16),
    y: gatherBits(low >>> 1) | (gatherBits(high >>> 1) << 16),
  };
}

/**
 * Round coordinates such as (0, 0) lie on the borders of cells, where rounding decides.
 * Going by way of the colatitude and of radians makes it decide as it does in healpy.
 */
export function faceCellAt(order: number, ra: number, dec: number): FaceCell {
  // Powers and remainders of doubles are slow, and this runs for each row of a catalogue.
  const side = 1 << order;
  const turned = (ra > 0 && ra < 360 ? ra : wrapLongitude(ra)) * DEGREE * (2 / Math.PI);
  const quarters = turned < 4 ? turned : turned - 4;
  const colatitude = Math.PI / 2 - dec * DEGREE;
  const z = Math.cos(colatitude);

  if (Math.abs(z) <= 2 / 3) {
    const rising = Math.floor(side * (0.5 + quarters - 0.75 * z));
    const falling = Math.floor(side * (0.5 + quarters + 0.75 * z));
    const risingFace = Math.floor(rising / side);
    const fallingFace = Math.floor(falling / side);
    const row = 1 + risingFace - fallingFace;
    const face = 4 * row + (Math.min(risingFace, fallingFace) & 3);
    return { order, face, x: falling & (side - 1), y: side - 1 - (rising & (side - 1)) };
  }

  const column = Math.floor(quarters);
  // Both forms are equal; the second keeps its precision at the poles.
  const fromPole =
    Math.abs(z) < 0.99 ? Math.sqrt(3 * (1 - Math.abs(z))) : Math.sin(colatitude) / Math.sqrt((1 + Math.abs(z)) / 3);
  const east = Math.min(Math.floor((quarters - column) * fromPole * side), side - 1);
  const west = Math.min(Math.floor((1 - (quarters - column)) * fromPole * side), side - 1);
  return z > 0
    ? { order, face: column, x: side - 1 - west, y: side - 1 - east }
    : { order, face: column + 8, x: east, y: west };
}

/** The cell that holds a position, which must be finite with a declination from -90 to 90. */
export function cellAt(order: number, ra: number, dec: number): bigint {
  return cellIndex(faceCellAt(order, ra, dec));
}

/** A point of a cell: u and v run from 0 at its southern corner to 1 at its northern one. */
export function cellPoint(cell: FaceCell, u: number, v: number): Vector {
  const side = 2 ** cell.order;
  const x = (cell.x + u) / side;
  const y = (cell.y + v) / side;
  const row = cell.face >> 2;
  const height = x + y - row;
  const fromPole = Math.min(1, 2 - Math.abs(height));
  const middle = 2 * (cell.face & 3) + (row === 1 ? 0 : 1);
  const longitude = (Math.PI / 4) * (middle + (fromPole > 0 ? (x - y) / fromPole : 0));

  const depth = fromPole < 1 ? (fromPole * fromPole) / 3 : 1 - (2 / 3) * Math.abs(height);
  const radius = Math.sqrt(depth * (2 - depth));
  return [radius * Math.cos(longitude), radius * Math.sin(longitude), Math.sign(height) * (1 - depth)];
}

export function cellCenter(order: number, index: bigint): Position {
  return toPosition(cellPoint(faceCell(order, index), 0.5, 0.5));
}

/** Points on a cell's edge, from its northern corner by way of the western, southern and eastern ones. */
export function cellOutline(order: number, index: bigint, stepsPerEdge = 1): Position[] {
  const cell = faceCell(order, index);
  const steps = Array.from({ length: stepsPerEdge }, (_, step) => step / stepsPerEdge);
  return [
    ...steps.map((t) => cellPoint(cell, 1 - t, 1)),
    ...steps.map((t) => cellPoint(cell, 0, 1 - t)),
    ...steps.map((t) => cellPoint(cell, t, 0)),
    ...steps.map((t) => cellPoint(cell, 1, t)),
  ].map(toPosition);
}

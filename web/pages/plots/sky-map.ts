import { cellAt, cellCenter, cellCount } from '../../../sky/healpix.js';
import { degradeMoc, type Moc, orderShift } from '../../../sky/moc.js';
import { DEGREE, type Position, wrapLongitude } from '../../../sky/sphere.js';
import { type Markup, markup } from '../markup.js';

const [WIDTH, HEIGHT] = [720, 360];
/** Its cells are two pixels wide, so that each has a pixel. */
const ORDER = 6;
/** A footprint of no more cells gets a ring around each of its parts. */
const TINY_CELLS = 40;
const RING_RADIUS = 14;
const GRID_STEP = 30;

type Point = readonly [x: number, y: number];

/** The Hammer projection, which keeps areas. 12h is in the middle and east is to the left, as on the sky. */
export function project({ ra, dec }: Position): Point {
  const [half, latitude] = [((180 - ra) * DEGREE) / 2, dec * DEGREE];
  const scale = Math.sqrt(1 + Math.cos(latitude) * Math.cos(half));
  return [
    (WIDTH / 2) * (1 + (Math.cos(latitude) * Math.sin(half)) / scale),
    (HEIGHT / 2) * (1 - Math.sin(latitude) / scale),
  ];
}

function unproject([x, y]: Point): Position | undefined {
  const [u, v] = [(2 * x) / WIDTH - 1, 1 - (2 * y) / HEIGHT];
  const squared = u * u + v * v;
  if (squared >= 1) return undefined;
  const scale = Math.sqrt(2 - squared);
  return {
    ra: wrapLongitude(180 - (2 * Math.atan2(u * scale, 1 - squared)) / DEGREE),
    dec: Math.asin(v * scale) / DEGREE,
  };
}

let pixelCells: Int32Array | undefined;

/** The cell in the middle of each pixel, or -1 outside the sky. */
function cellsOfPixels(): Int32Array {
  pixelCells ??= new Int32Array(WIDTH * HEIGHT).map((_, pixel) => {
    const position = unproject([(pixel % WIDTH) + 0.5, Math.floor(pixel / WIDTH) + 0.5]);
    return position === undefined ? -1 : Number(cellAt(ORDER, position.ra, position.dec));
  });
  return pixelCells;
}

function cellRanges(moc: Moc, order: number): [number, number][] {
  const shift = orderShift(order);
  return degradeMoc(moc, order).ranges.map(([start, end]) => [Number(start >> shift), Number(end >> shift)]);
}

/** One stroke for each run of covered pixels, which bounds the size however intricate the MOC is. */
function footprint(ranges: readonly (readonly [number, number])[]): string {
  const covered = new Uint8Array(Number(cellCount(ORDER)));
  for (const [start, end] of ranges) covered.fill(1, start, end);
  const cells = cellsOfPixels();
  const isCovered = (x: number, y: number): boolean => {
    const cell = x < WIDTH ? (cells[y * WIDTH + x] ?? -1) : -1;
    return cell >= 0 && covered[cell] === 1;
  };
  let path = '';
  for (let y = 0; y < HEIGHT; y++) {
    for (let x = 0; x < WIDTH; x++) {
      const start = x;
      while (isCovered(x, y)) x++;
      if (x > start) path += `M${start} ${y}.5H${x}`;
    }
  }
  return path;
}

function rings(ranges: readonly (readonly [number, number])[]): Markup[] {
  if (ranges.reduce((sum, [start, end]) => sum + end - start, 0) > TINY_CELLS) return [];
  const cells = ranges.flatMap(([start, end]) => Array.from({ length: end - start }, (_, step) => start + step));
  const parts: Point[][] = [];
  for (const [x, y] of cells.map((cell) => project(cellCenter(ORDER, BigInt(cell))))) {
    const isNear = ([otherX, otherY]: Point): boolean => Math.hypot(x - otherX, y - otherY) < 1.5 * RING_RADIUS;
    const part = parts.find((points) => points.every(isNear));
    if (part === undefined) parts.push([[x, y]]);
    else part.push([x, y]);
  }
  const mean = (points: readonly Point[], axis: 0 | 1): number =>
    points.reduce((sum, point) => sum + point[axis], 0) / points.length;
  const centres = parts.map((points): Point => [mean(points, 0), mean(points, 1)]);
  return centres.map(
    ([x, y]) => markup`<circle class="ring" cx="${x.toFixed(1)}" cy="${y.toFixed(1)}" r="${RING_RADIUS}"/>`,
  );
}

function steps(from: number, to: number, step: number): number[] {
  return Array.from({ length: (to - from) / step + 1 }, (_, index) => from + index * step);
}

function curve(positions: readonly Position[]): string {
  return `M${positions
    .map((position) =>
      project(position)
        .map((value) => value.toFixed(1))
        .join(' '),
    )
    .join('L')}`;
}

function label(position: Position, text: string, anchor: string, [right, down]: Point): Markup {
  const [x, y] = project(position);
  return markup`<text x="${Math.round(x + right)}" y="${Math.round(y + down)}" text-anchor="${anchor}">${text}</text>`;
}

const GRID = markup`<path class="grid" d="${[
  steps(0, 360, GRID_STEP).map((ra) => curve(steps(-90, 90, 5).map((dec) => ({ ra, dec })))),
  steps(-60, 60, GRID_STEP).map((dec) => curve(steps(0, 360, 10).map((ra) => ({ ra, dec })))),
]}"/>`;

const LABELS = [
  steps(60, 300, 60).map((ra) => label({ ra, dec: 0 }, `${ra / 15}h`, 'middle', [0, -5])),
  [-60, -30, 30, 60].map((dec) =>
    label({ ra: 360, dec }, `${dec > 0 ? '+' : '−'}${Math.abs(dec)}°`, 'end', [-8, 6 - dec / 5]),
  ),
  label({ ra: 360, dec: 0 }, 'E', 'end', [-6, 5]),
  label({ ra: 0, dec: 0 }, 'W', 'start', [6, 5]),
];

export function skyMap(moc: Moc, description: string): Markup {
  const ranges = cellRanges(moc, ORDER);
  return markup`<svg class="plot sky" viewBox="-30 -16 ${WIDTH + 60} ${HEIGHT + 32}" role="img" aria-label="${description}">
<ellipse cx="${WIDTH / 2}" cy="${HEIGHT / 2}" rx="${WIDTH / 2}" ry="${HEIGHT / 2}"/>
<path class="footprint" d="${footprint(ranges)}"/>${GRID}${LABELS}${rings(ranges)}</svg>`;
}

import { cellIndex, faceCellAt } from '../../sky/healpix.js';
import type { Interval } from '../../sky/interval.js';
import { mocFromCells } from '../../sky/moc.js';
import { formatMoc } from '../../sky/moc-ascii.js';
import type { Position } from '../../sky/sphere.js';
import { formatEnergies, formatTimes } from '../../voresource/coverage.js';
import { leaf } from '../../xml/markup.js';
import { DraftError } from '../errors.js';
import { wavebandsOf } from '../values/bands.js';
import { IntervalSet } from './interval-set.js';

/** The whole sky at order 8. */
const MAX_CELLS = 786_432;

/** Energies further apart than this factor go into separate intervals. */
const SPECTRAL_GAP = 2;

/** The children of `coverage` that data can give, as markup. */
export type CoverageElements = Readonly<Record<'spatial' | 'temporal' | 'spectral' | 'waveband', readonly string[]>>;

/** Gathers where, when and at which energies there is data. */
export class Coverage {
  /** In MJD. */
  readonly times: IntervalSet;
  /** In Joule. */
  readonly energies = new IntervalSet(Math.log(SPECTRAL_GAP), Math.log);
  /** Names in a column of filters that wait for --facility. */
  readonly ambiguousFilters = new Set<string>();
  /** The first position, as one at which there is data. */
  example: Position | undefined;
  private readonly cells = new Set<bigint>();
  /** One for each cell of a coarse sky, since a bigint for each row would take longer than all else. */
  private readonly marks: Uint8Array | undefined;

  constructor(
    readonly order: number,
    timeGap: number,
  ) {
    this.times = new IntervalSet(timeGap);
    this.marks = order <= 10 ? new Uint8Array(12 * 4 ** order) : undefined;
  }

  get cellCount(): number {
    return this.cells.size;
  }

  addPosition(position: Position): void {
    this.example ??= position;
    this.addCell(position.ra, position.dec);
  }

  addCell(ra: number, dec: number): void {
    const cell = faceCellAt(this.order, ra, dec);
    if (this.marks !== undefined) {
      const place = (((cell.face << this.order) | cell.x) << this.order) | cell.y;
      if (this.marks[place] === 1) return;
      this.marks[place] = 1;
    }
    this.cells.add(cellIndex(cell));
    if (this.cells.size <= MAX_CELLS) return;
    throw new DraftError(
      `The positions fill more than ${MAX_CELLS} cells of order ${this.order}; give a lower --order.`,
    );
  }

  /** None while a filter is in doubt, since a part would pass for the whole and hide the data from searches. */
  spectrum(): Interval[] {
    return this.ambiguousFilters.size > 0 ? [] : this.energies.list();
  }

  elements(): CoverageElements {
    const energies = this.spectrum();
    return {
      spatial: this.cells.size === 0 ? [] : [leaf('spatial', formatMoc(mocFromCells(this.order, this.cells)))],
      temporal: this.times.list().map((interval) => leaf('temporal', formatTimes(interval))),
      spectral: energies.map((interval) => leaf('spectral', formatEnergies(interval))),
      waveband: wavebandsOf(energies).map((name) => leaf('waveband', name)),
    };
  }
}

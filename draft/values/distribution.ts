import type { Statistics } from '../../voresource/tableset/model.js';
import { shortestFloat } from '../../votable/binary-rows.js';

/** The values that all columns of a table keep together. */
const KEPT_VALUES = 2_000_000;

const NUMERIC = /^(unsignedByte|short|int|long|float|double)$/;

export function isNumeric({ datatype = '', arraysize = '1' }: { datatype?: string; arraysize?: string }): boolean {
  return NUMERIC.test(datatype) && arraysize === '1';
}

/** The numbers of a column. Percentiles come from all of them while they are few, and then from a random sample. */
export class Distribution {
  count = 0;
  private min = Infinity;
  private max = -Infinity;
  private sample: number[] = [];
  /** How many values each one in the sample stands for. */
  private weight = 1;
  private wait = 1;
  private seed = 1;
  private readonly capacity: number;

  constructor(columnCount: number) {
    this.capacity = Math.max(1000, Math.min(100_000, KEPT_VALUES / columnCount));
  }

  get isSampled(): boolean {
    return this.weight > 1;
  }

  addAll(values: Float64Array): void {
    for (let index = 0; index < values.length; index++) this.add(values[index] ?? NaN);
  }

  /** NaN is no value. */
  add(value: number): void {
    if (Number.isNaN(value)) return;
    this.count += 1;
    if (!Number.isFinite(value)) return;
    if (value < this.min) this.min = value;
    if (value > this.max) this.max = value;
    if (--this.wait > 0) return;
    if (this.sample.push(value) > this.capacity) this.halve();
    // Even steps would follow any period in the rows.
    this.wait = this.weight === 1 ? 1 : 1 + this.random(2 * this.weight - 1);
  }

  /** Takes in the column of another part of the table. */
  absorb(other: Distribution): void {
    while (this.weight !== other.weight) (this.weight < other.weight ? this : other).halve();
    this.count += other.count;
    this.min = Math.min(this.min, other.min);
    this.max = Math.max(this.max, other.max);
    this.sample = this.sample.concat(other.sample);
    if (this.sample.length > this.capacity) this.halve();
  }

  statistics(rowCount: number, datatype: string | undefined): Statistics {
    const fillFactor = Number((this.count / rowCount).toPrecision(6));
    if (this.sample.length === 0) return { fillFactor };
    const sorted = Float64Array.from(this.sample).sort();
    const exact = (value: number): number => (datatype === 'float' ? shortestFloat(Math.fround(value)) : value);
    const [min, max] = [exact(this.min), exact(this.max)];
    const percentile = (share: number): number => {
      const place = share * (sorted.length - 1);
      const [below = 0, above = below] = sorted.subarray(Math.floor(place));
      const value = Number((below * (1 - (place % 1)) + above * (place % 1)).toPrecision(14));
      return Math.min(max, Math.max(min, exact(value)));
    };
    return {
      min,
      percentile03: percentile(0.03),
      median: percentile(0.5),
      percentile97: percentile(0.97),
      max,
      fillFactor,
    };
  }

  private halve(): void {
    let kept = 0;
    this.sample = this.sample.filter((_, index) => {
      if (index % 2 === 0) kept = index + this.random(2);
      return index === kept;
    });
    this.weight *= 2;
  }

  /** From 0 to below `bound`, by Park and Miller's generator: the same data must give the same record. */
  private random(bound: number): number {
    this.seed = (this.seed * 48_271) % 2_147_483_647;
    return Math.floor((this.seed / 2_147_483_647) * bound);
  }
}

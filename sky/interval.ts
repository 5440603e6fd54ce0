/** A stretch of time or of the spectrum. */
export type Interval = readonly [low: number, high: number];

export function ordered([one, other]: Interval): Interval {
  return one <= other ? [one, other] : [other, one];
}

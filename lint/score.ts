import type { Finding, Severity } from './finding.js';

export const FULL_SCORE = 100;
export const ERROR_COST = 10;
export const WARNING_COST = 4;

export const SCORE_FORMULA =
  `A record starts with ${FULL_SCORE} points. It loses ${ERROR_COST} for each rule that finds errors in it and ` +
  `${WARNING_COST} for each rule that finds warnings, down to 0. An authority's score is the mean over its active records.`;

const COSTS: Readonly<Record<Severity, number>> = { error: ERROR_COST, warning: WARNING_COST, info: 0 };

/** The score of a record, given one finding of each rule that it breaks. */
export function scoreOf(broken: readonly Pick<Finding, 'severity'>[]): number {
  return Math.max(
    0,
    broken.reduce((score, { severity }) => score - COSTS[severity], FULL_SCORE),
  );
}

import { yearToMjd } from '../../../sky/time.js';
import { quote } from '../../quote.js';
import { intervals } from '../../record/coverage.js';
import type { RecordRule } from '../../record/subject.js';
import { timeUnitProblem } from './time-unit.js';

/** Longer than any mission or survey is planned for. */
const YEARS_AHEAD = 30;
const PREDICTION = /\b(?:ephemeri|predict|forecast|simulat|almanac)/i;

export const rule: RecordRule = {
  name: 'coverage/far-future',
  severity: 'warning',
  summary: `Temporal coverage that ends more than ${YEARS_AHEAD} years from now`,
  reason: 'Searches by time then find the resource for years in which it has no data. Predictions are exempt.',
  hint: 'Give the MJD of the last observation. For data that still grow, give a date a few years ahead.',
  good: '<coverage><temporal>51544 58849</temporal></coverage>',
  bad: '<coverage><temporal>51544 999999</temporal></coverage>',
  *check(subject) {
    const horizon = yearToMjd(subject.now.getUTCFullYear() + 1 + YEARS_AHEAD);
    const late = intervals(subject, 'temporal').filter(({ limits }) => Math.max(...limits) > horizon);
    if (late.length === 0) return;
    const topics = ['title', 'content/subject', 'content/type'].flatMap((path) => subject.values(path));
    if (topics.some(({ value }) => PREDICTION.test(value))) return;
    for (const { at, value, limits } of late) {
      if (timeUnitProblem(value, limits) !== undefined) continue;
      yield { at, value, message: `As MJD, ${quote(value)} ends more than ${YEARS_AHEAD} years from now.` };
    }
  },
};

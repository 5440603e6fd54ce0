import type { Interval } from '../../../sky/interval.js';
import { jdToMjd, yearToMjd } from '../../../sky/time.js';
import { quote } from '../../quote.js';
import { intervals } from '../../record/coverage.js';
import type { RecordRule } from '../../record/subject.js';
import type { Problem } from '../../rule.js';

/** In the year 2406. An end beyond it is left to coverage/far-future. */
const LATEST_START = 200_000;

const isJd = (limit: number): boolean => limit > 2_000_000 && limit < 2_600_000;
const isYear = (limit: number): boolean => limit >= 1500 && limit <= 2200;

export function timeUnitProblem(value: string, limits: Interval): Problem | undefined {
  if (limits.some(isJd)) {
    const fix = limits.map((limit) => (isJd(limit) ? Number(jdToMjd(limit).toFixed(6)) : limit)).join(' ');
    return { message: `${quote(value)} is in Julian Dates, not in MJD.`, fix };
  }
  if (limits.every(isYear)) {
    const hint = `The starts of these years are ${limits.map((year) => Math.round(yearToMjd(year))).join(' ')} in MJD.`;
    return { message: `${quote(value)} looks like years, not like MJD.`, hint };
  }
  return Math.min(...limits) > LATEST_START ? { message: `As MJD, ${quote(value)} lies centuries ahead.` } : undefined;
}

export const rule: RecordRule = {
  name: 'coverage/time-unit',
  severity: 'error',
  fixes: 'safe',
  summary: 'Times that are not Modified Julian Dates',
  reason: 'Read as MJD, a Julian Date lies six thousand years ahead and a year lies in the 1860s.',
  hint: 'Give both limits as MJD, which is the Julian Date less 2400000.5.',
  good: '<coverage><temporal>51544 58849</temporal></coverage>',
  bad: '<coverage><temporal>2451544.5 2458849.5</temporal></coverage>',
  *check(subject) {
    for (const { at, value, limits } of intervals(subject, 'temporal')) {
      const problem = timeUnitProblem(value, limits);
      if (problem !== undefined) yield { at, value, ...problem };
    }
  },
};

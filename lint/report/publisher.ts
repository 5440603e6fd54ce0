import { counted } from '../../base/text.js';
import { isoDay, utcMinute } from '../../base/time.js';
import type { PublisherReport, RankedFix, SetAside } from './report.js';

// What the text report, the HTML report and the web page all say about a publisher.

/** The rows of an authority's history: time, score, change and records. */
export function historyRows({ history }: PublisherReport): string[][] {
  return history.map(({ scoredAt, score, records }, index) => {
    const before = history[index - 1]?.score ?? null;
    const change =
      score === null || before === null ? '' : `${score >= before ? '+' : ''}${(score - before).toFixed(1)}`;
    return [utcMinute(scoredAt), score?.toFixed(1) ?? '-', change, counted(records, 'record')];
  });
}

export function headline({ authority, score, records }: PublisherReport): string {
  if (score === null) return `${authority} has no active records`;
  return `${authority} scores ${score.toFixed(1)} of 100 over ${counted(records, 'record')}`;
}

/** The last change of the score, as a sentence. Empty if there is no score. */
export function trendOf({ history, score }: PublisherReport): string {
  if (score === null) return '';
  const index = history.findLastIndex((past) => past.score !== score);
  const [before = null, changedAt] = [history[index]?.score, history[index + 1]?.scoredAt];
  const since = changedAt && isoDay(changedAt);
  if (before === null) return `The score has not changed since ${since}.`;
  return `The score ${score > before ? 'rose' : 'fell'} by ${Math.abs(score - before).toFixed(1)} on ${since}.`;
}

/** What a reader must know so as not to take the score for more than it is. */
export function caveatsOf({ setAsideCount, inactive, deleted, records, unvalidated }: PublisherReport): string[] {
  const are = (amount: number): string => `${counted(amount, 'record')} ${amount === 1 ? 'is' : 'are'}`;
  return [
    ...(setAsideCount > 0 ? [`${are(setAsideCount)} set aside as unusable, which the score does not show.`] : []),
    ...(unvalidated > 0 ? [`${are(unvalidated)} not validated in full, so the score may be too high.`] : []),
    ...(inactive > 0 ? [`${are(inactive)} inactive, and not checked.`] : []),
    ...(deleted > 0 && records === 0 ? [`${are(deleted)} deleted.`] : []),
  ];
}

/** Why a record was set aside, and what follows from it. */
export function setAsideReason({ reason, hasEarlierVersion }: SetAside): string {
  return `${reason} ${hasEarlierVersion ? 'Searches find an earlier version.' : 'Searches do not find it.'}`;
}

/** Such as "+2.5 points". */
export function pointsOf({ points }: RankedFix): string {
  if (points === 0) return 'no points';
  return points < 0.05 ? 'under 0.1 points' : `+${points.toFixed(1)} points`;
}

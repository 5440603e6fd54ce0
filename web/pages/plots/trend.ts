import { DAY_MS } from '../../../base/time.js';
import type { AuthorityScore } from '../../../lint/report/report.js';
import { FULL_SCORE } from '../../../lint/score.js';
import { type Content, markup } from '../markup.js';

const [LEFT, RIGHT, TOP, BOTTOM] = [34, 312, 12, 92];

/** The score after each change. The steps are even, since changes come in bursts that a time axis would pile up. */
export function trendPlot(history: readonly AuthorityScore[]): Content {
  const points = history.flatMap(({ scoredAt, score }) => (score === null ? [] : [{ scoredAt, score }]));
  const [first, last] = [points[0], points.at(-1)];
  if (first === undefined || last === undefined) return undefined;
  const lowest = Math.max(0, 10 * Math.floor(Math.min(...points.map(({ score }) => score)) / 10) - 10);
  const span = last.scoredAt.getTime() - first.scoredAt.getTime();
  const steps = points.length - 1;
  const x = (index: number): string => (LEFT + (RIGHT - LEFT) * (steps === 0 ? 0.5 : index / steps)).toFixed(1);
  const y = (score: number): string =>
    (BOTTOM - ((BOTTOM - TOP) * (score - lowest)) / (FULL_SCORE - lowest)).toFixed(1);
  const when = (at: Date): string =>
    at
      .toISOString()
      .slice(0, span < 2 * DAY_MS && span > 0 ? 16 : 10)
      .replace('T', ' ');

  const levels = [lowest, (lowest + FULL_SCORE) / 2, FULL_SCORE].map(
    (level) =>
      markup`<path class="grid" d="M${LEFT} ${y(level)}H${RIGHT}"/><text x="${LEFT - 8}" y="${y(level)}" dy="4" text-anchor="end">${level}</text>`,
  );
  const date = (at: Date, index: number, anchor: string): Content =>
    markup`<text x="${x(index)}" y="${BOTTOM + 20}" text-anchor="${anchor}">${when(at)}</text>`;
  const description =
    steps === 0
      ? `The score has been ${last.score} since ${when(last.scoredAt)}.`
      : `The score went from ${first.score} to ${last.score}.`;
  return markup`<svg class="plot trend" viewBox="0 0 320 120" role="img" aria-label="${description}">${levels}
<polyline points="${points.map(({ score }, index) => `${x(index)},${y(score)} `)}"/>
${points.map(({ scoredAt, score }, index) => markup`<circle cx="${x(index)}" cy="${y(score)}" r="3.5"><title>${when(scoredAt)}: ${score}</title></circle>`)}
${steps === 0 ? date(first.scoredAt, 0, 'middle') : [date(first.scoredAt, 0, 'start'), date(last.scoredAt, steps, 'end')]}</svg>`;
}

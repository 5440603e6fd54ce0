import { counted } from '../../../base/text.js';
import { DAY_MS, isoDay } from '../../../base/time.js';
import type { DayState } from '../../../voresource/probes/observation.js';
import { type Markup, markup } from '../markup.js';

const [STEP, WIDTH, HEIGHT] = [10, 8, 20];

/** The height tells the states apart for those who cannot see the colours. */
const DAYS: Readonly<Record<DayState, readonly [words: string, height: number]>> = {
  up: ['up', HEIGHT],
  mixed: ['up at times', 16],
  restricted: ['restricted', 13],
  invalid: ['invalid', 10],
  down: ['down', 7],
  unchecked: ['not checked', 2],
};

/** A bar for each day, today last. */
export function dayStrip(days: readonly DayState[]): Markup {
  const bars = days.map((state, index) => {
    const [words, height] = DAYS[state];
    const date = isoDay(new Date(Date.now() - (days.length - 1 - index) * DAY_MS));
    return markup`<rect class="day-${state}" x="${index * STEP}" y="${HEIGHT - height}" width="${WIDTH}" height="${height}" rx="1"><title>${date}: ${words}</title></rect>`;
  });
  const totals = [...new Set(days)].map(
    (state) => `${DAYS[state][0]} on ${counted(days.filter((day) => day === state).length, 'day')}`,
  );
  return markup`<svg class="strip" viewBox="0 0 ${days.length * STEP} ${HEIGHT}" role="img" aria-label="The last ${days.length} days: ${totals.join(', ')}">${bars}</svg>`;
}

import { toJoule } from '../../sky/spectral.js';
import type { Random } from './random.js';
import { WAVEBANDS } from './words.js';

/** From one cell to thousands of ranges: single fields, patches, and objects strewn over the sky. */
function moc(random: Random): string {
  const kind = random.next();
  if (kind < 0.02) return '0/0-11 6/';
  const order = kind < 0.9 ? 6 : random.integer(7, 10);
  const cells = 12 * 4 ** order;
  const ranges = random.chance(0.35) ? random.integer(1, 4) : random.skewed(2, 3000);
  const span = random.chance(0.5) ? cells : Math.min(cells, 16 * ranges);
  const step = span / ranges;
  const first = random.integer(0, cells - span);
  const spelled = random.times(
    ranges,
    (index) => {
      const start = first + Math.floor(index * step + (random.next() * step) / 2);
      const end = start + Math.min(random.skewed(1, 8), Math.floor(step / 2)) - 1;
      return end > start ? `${start}-${end}` : String(start);
    },
    ' ',
  );
  return `${order}/${spelled}`;
}

function temporal(random: Random): string {
  const start = random.integer(45_000, 60_000);
  return `<temporal>${start} ${start + random.skewed(1, 4000)}</temporal>`;
}

function spectral(random: Random): string {
  const nanometres = random.chance(0.6) ? random.integer(300, 2000) : random.skewed(1, 1e9);
  const [low, high] = [1.6 * nanometres, nanometres].map((length) => toJoule(length, 'nm')?.toPrecision(4));
  return `<spectral>${low} ${high}</spectral>`;
}

export function coverage(random: Random): string {
  const parts = [
    random.chance(0.7) ? `<spatial>${moc(random)}</spatial>` : '',
    random.chance(0.4) ? random.times(random.integer(1, 3), () => temporal(random)) : '',
    random.chance(0.5) ? random.times(random.integer(1, 3), () => spectral(random)) : '',
    ...new Set(
      [random.favourite(WAVEBANDS), random.favourite(WAVEBANDS)].map((name) => `<waveband>${name}</waveband>`),
    ),
  ];
  return `<coverage>${parts.join('')}</coverage>`;
}

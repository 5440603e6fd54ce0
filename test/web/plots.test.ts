import fc from 'fast-check';
import { expect, it } from 'vitest';
import { parseSpectrum } from '../../search/input/spectrum.js';
import { cellAt } from '../../sky/healpix.js';
import { mocFromCells } from '../../sky/moc.js';
import { parseMoc } from '../../sky/moc-ascii.js';
import { describeSpectrum, spectralAxis, timeAxis } from '../../web/pages/plots/axes.js';
import { project, skyMap } from '../../web/pages/plots/sky-map.js';

const strokesOf = (svg: string) =>
  [...svg.matchAll(/M(\d+) (\d+\.5)H(\d+)/g)].map((match) => match.slice(1).map(Number));
const paintedArea = (moc: string) =>
  strokesOf(skyMap(parseMoc(moc), '').text).reduce((sum, [start, , end]) => sum + end! - start!, 0);

it('the map has east to the left and north at the top', () => {
  const [x, y] = project({ ra: 100, dec: 0 });
  expect(project({ ra: 110, dec: 0 })[0]).toBeLessThan(x);
  expect(project({ ra: 100, dec: 10 })[1]).toBeLessThan(y);
});

it('the map keeps areas', () => {
  for (const face of [0, 4, 6, 11]) expect(paintedArea(`0/${face}`) / paintedArea('0/0-11')).toBeCloseTo(1 / 12, 3);
});

it('a footprint of a milliarcsecond is painted and ringed at its place', () => {
  fc.assert(
    fc.property(fc.integer({ min: 2, max: 358 }), fc.integer({ min: -80, max: 80 }), (ra, dec) => {
      const svg = skyMap(mocFromCells(28, [cellAt(28, ra, dec)]), '').text;
      const [x, y] = project({ ra, dec });
      const [, ringX, ringY] = /class="ring" cx="([\d.]+)" cy="([\d.]+)"/.exec(svg)!;
      expect(Math.hypot(Number(ringX) - x, Number(ringY) - y)).toBeLessThan(4);
      expect(Math.min(...strokesOf(svg).map(([start, row]) => Math.hypot(start! - x, row! - y)))).toBeLessThan(5);
    }),
    { seed: 8, numRuns: 60 },
  );
});

it('a bar lies between the ticks of its ends', () => {
  const tick = (svg: string, text: string) => Number(new RegExp(`x="([\\d.]+)%"[^>]*>${text}<`).exec(svg)![1]);
  const bar = (svg: string) => {
    const [, x, width] = /class="bar" x="([\d.]+)%" y="\d+" width="([\d.]+)%"/.exec(svg)!;
    return [expect.closeTo(Number(x), 0), expect.closeTo(Number(x) + Number(width), 0)];
  };
  const time = timeAxis([[51544, 55197]], '').text;
  expect([tick(time, '2000'), tick(time, '2010')]).toEqual(bar(time));
  const spectrum = spectralAxis([parseSpectrum('1 um - 1 mm')], '').text;
  expect([tick(spectrum, '1 µm'), tick(spectrum, '1 mm')]).toEqual(bar(spectrum));
});

it('any interval gives a bar within the axis', () => {
  const end = fc.double({ noNaN: true, noDefaultInfinity: true });
  fc.assert(
    fc.property(fc.tuple(end, end), (interval) => {
      for (const axis of [timeAxis, spectralAxis])
        expect(axis([interval], '').text).not.toMatch(/NaN|Infinity|(x|width)="-/);
    }),
    { seed: 8 },
  );
});

it.each(['400 nm to 2.2 µm', '2 keV to 10 keV', '1.42 GHz', '150 MHz to 5 GHz'])(
  'says %s in the units of its band',
  (text) => {
    expect(describeSpectrum(parseSpectrum(text))).toBe(text);
  },
);

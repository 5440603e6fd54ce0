import type { Interval } from '../../../sky/interval.js';
import { toJoule } from '../../../sky/spectral.js';
import { quote } from '../../quote.js';
import { canBeJoule, intervals, touchesBand, wavebands } from '../../record/coverage.js';
import type { RecordRule } from '../../record/subject.js';

const USUAL_UNITS = ['m', 'Hz', 'nm', 'Angstrom', 'um', 'MHz', 'GHz', 'eV', 'keV'];

function converted([start, end]: Interval, unit: string): Interval {
  const energies = [start, end].map((limit) => Number((toJoule(limit, unit) ?? 0).toPrecision(4)));
  return [Math.min(...energies), Math.max(...energies)];
}

export const rule: RecordRule = {
  name: 'coverage/spectral-unit',
  severity: 'error',
  fixes: 'unsafe',
  summary: 'Spectral limits that are not energies in Joule',
  reason:
    'Searches compare energies, so an interval in metres or Hertz is found at the wrong end of the spectrum, or ' +
    'never.',
  hint:
    'Give energies in Joule: 1.986e-25 divided by the wavelength in metres, or 6.626e-34 times the frequency in ' +
    'Hertz.',
  good: '<coverage><spectral>2.838e-19 4.966e-19</spectral><waveband>Optical</waveband></coverage>',
  bad: '<coverage><spectral>4e-7 7e-7</spectral><waveband>Optical</waveband></coverage>',
  *check(subject) {
    const bands = wavebands(subject).map(({ value }) => value);
    for (const { at, value, limits } of intervals(subject, 'spectral')) {
      if (canBeJoule(limits, subject)) continue;
      const fitting = USUAL_UNITS.filter(
        (unit) => bands.length > 0 && bands.every((band) => touchesBand(converted(limits, unit), band) === true),
      );
      const [unit] = fitting;
      // Nobody writes such numbers in another unit. Otherwise, where several fit the wavebands, the guess is a hint.
      const isCertain =
        fitting.length === 1 || (unit === 'Hz' && limits[0] > 1e7) || (unit === 'm' && limits[0] < 1e-3);
      const inJoule =
        unit === undefined
          ? undefined
          : converted(limits, unit)
              .map((energy) => energy.toExponential())
              .join(' ');
      yield {
        at,
        value,
        message: `${quote(value)} cannot be the energies of this resource in Joule.`,
        hint: inJoule === undefined ? undefined : `If these are in ${unit}, they are ${inJoule} in Joule.`,
        fix: isCertain ? inJoule : undefined,
      };
    }
  },
};

import { remember } from '../../../base/remember.js';
import { measureUnit } from '../../../vocab/units/convert.js';
import { UnitError } from '../../../vocab/units/parse.js';
import { quote } from '../../quote.js';
import type { RecordRule } from '../../record/subject.js';

/** Only words whose kind of unit is beyond doubt. The first unit is the usual one; the others are in use too. */
const QUANTITIES: readonly (readonly [words: RegExp, what: string, units: readonly string[]])[] = [
  [/^pos\.eq\.(?:ra|ha)$/, 'an angle', ['deg', 'h', 'pix']],
  [/^pos\.(?:eq\.dec|(?:galactic|ecliptic|supergalactic)\.l(?:on|at))$/, 'an angle', ['deg', 'pix']],
  [/^pos\.(?:angdistance|posang|parallax(?:\.\w+)?)$/, 'an angle', ['arcsec', 'pix']],
  // The list of UCDs has the semi-major axis of an orbit here too.
  [/^phys\.angsize(?:\.\w+)?$/, 'a size', ['arcsec', 'pix', 'arcsec/pix', 'deg**2', 'AU']],
  [/^pos\.pm$/, 'an angle in a time', ['mas/yr']],
  [/^pos\.distance$/, 'a distance', ['pc', 'mag', 'km/s', 'deg', 'pix']],
  [/^phot\.(?:mag(?:\.bol)?|color)$/, 'a magnitude', ['mag', 'mag/arcsec**2']],
  [/^(?:phys\.veloc|spect\.dopplerveloc(?:\.\w+)?)$/, 'a velocity', ['km/s', 'mas/yr']],
  [/^time\.(?:epoch|start|end|duration|period|age)$/, 'a time', ['d']],
  [/^em\.wl(?:\.central|\.effective)?$/, 'a wavelength', ['nm', 'pix']],
  [/^em\.freq$/, 'a frequency', ['Hz']],
  [/^phys\.mass$/, 'a mass', ['solMass', 'eV']],
  [/^phys\.temperature(?:\.\w+)?$/, 'a temperature', ['K', 'keV']],
];

/** These leave the unit of the word that follows as it is. */
const SAME_UNIT = /^stat\.(?:error(?:\.sys)?|stdev|mean|median|min|max)$/;

/** Undefined for what fits any quantity: a pure number, a multiple of the Sun's value, a unit that cannot be read. */
const dimensionOf = remember((unit): string | undefined => {
  try {
    const { dimension } = measureUnit(unit);
    return 'Sun' in dimension ? undefined : Object.entries(dimension).sort().join(' ') || undefined;
  } catch (error) {
    if (error instanceof UnitError) return undefined;
    throw error;
  }
});

const quantityOf = remember((ucd) => {
  const words = ucd
    .toLowerCase()
    .split(/\s*;\s*/)
    .filter((word) => !SAME_UNIT.test(word));
  // A rate, a ratio or a variance has another unit than the quantity itself.
  if (words.some((word) => /^(?:arith|stat)\./.test(word))) return undefined;
  const [, what, units] = QUANTITIES.find(([pattern]) => pattern.test(words[0] ?? '')) ?? [];
  return units && { what, usual: units[0], dimensions: units.map(dimensionOf) };
});

export const rule: RecordRule = {
  name: 'unit/contradicts-ucd',
  severity: 'warning',
  summary: 'A unit that cannot measure what the UCD names',
  reason: 'One of the two is wrong, so searches find the wrong column or clients misread its values.',
  hint: 'Correct the unit or the UCD.',
  good: '<column><name>ra</name><unit>deg</unit><ucd>pos.eq.ra</ucd></column>',
  bad: '<column><name>ra</name><unit>mag</unit><ucd>pos.eq.ra</ucd></column>',
  *check({ fields }) {
    for (const { unit, unitElement: at, ucd } of fields) {
      if (unit === undefined || at === undefined || ucd === undefined) continue;
      const quantity = quantityOf(ucd);
      const dimension = quantity && dimensionOf(unit);
      if (quantity === undefined || dimension === undefined || quantity.dimensions.includes(dimension)) continue;
      const message = `The UCD ${quote(ucd)} names ${quantity.what}, which ${quote(unit)} does not measure.`;
      yield { at, value: unit, message, hint: `Correct the UCD, or give a unit such as ${quantity.usual}.` };
    }
  },
};

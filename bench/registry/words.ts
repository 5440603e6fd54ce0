import type { Random } from './random.js';

function list(text: string): string[] {
  return text.trim().split(/\s+/);
}

const COMMON = list(`the of and in a to with for from we is are on at by this as that data stars sources magnitude error
  catalogue survey observations band flux sample galaxies position mean velocity spectra field number line mass distance
  photometry radio optical infrared cluster emission temperature period motion radius objects luminosity model colour`);

/** Topics that queries look for. Each is in one or two of a hundred descriptions, as in the real registry. */
const TOPICS =
  list(`quasar metallicity pulsar supernova binary dwarf nebula exoplanet variable redshift parallax lensing
  maser bulge halo accretion abundance extinction polarisation asteroid comet flare merger outflow jet disc nova blazar
  spiral elliptical filament dust molecular magnetar transit eclipse rotation starburst void remnant`);

const SYLLABLES = list(
  'ba ce di fo gu ha ke li mo nu pa re si to vu wa xe yi zo bru cla dro fle gri plo sta tri ven mor kan',
);
const RARE_WORDS = 200_000;

function inventedWord(rank: number): string {
  let word = '';
  for (let rest = rank + SYLLABLES.length; rest > 0; rest = Math.floor(rest / SYLLABLES.length))
    word += SYLLABLES[rest % SYLLABLES.length];
  return word;
}

function word(random: Random): string {
  const kind = random.next();
  if (kind < 0.6) return random.favourite(COMMON);
  return kind < 0.608 ? random.pick(TOPICS) : inventedWord(random.skewed(20, RARE_WORDS));
}

function capitalised(text: string): string {
  return text.charAt(0).toUpperCase() + text.slice(1);
}

export function phrase(random: Random, least: number, most: number): string {
  return capitalised(random.times(random.integer(least, most), () => word(random), ' '));
}

export function prose(random: Random, sentences: number): string {
  return random.times(sentences, () => `${phrase(random, 8, 22)}.`, ' ');
}

export function subject(random: Random): string {
  return random.chance(0.3)
    ? `${random.pick(TOPICS)}-${random.pick(COMMON.slice(18))}`
    : inventedWord(random.skewed(1, 1500));
}

export function creator(random: Random): string {
  const name = capitalised(inventedWord(random.skewed(500, 80_000)));
  return random.chance(0.01) ? `The ${name} Team` : `${name}, ${random.pick(list('A. B. C. D. E. J. K. M. R. S.'))}`;
}

export function columnName(random: Random, index: number): string {
  return `${inventedWord(random.skewed(1, 5000))}_${index}`;
}

const BANDS = list('opt.V opt.B opt.R opt.I opt.U IR.J IR.H IR.K radio X-ray UV');
const QUANTITIES = list(`meta.id meta.code meta.note phot.mag phot.flux pos.eq.ra pos.eq.dec meta.number time.epoch
  phot.color meta.ref pos.pm phys.mass phys.temperature spect.line.width pos.distance phys.abund src.class time.period
  phys.luminosity pos.angDistance phys.size.radius spect.dopplerVeloc pos.galactic.lon pos.galactic.lat src.redshift
  pos.parallax phys.gravity src.ellipticity stat.snr em.wl em.freq instr.filter time.duration pos.posAng`);

export function ucd(random: Random): string {
  const quantity = random.favourite(QUANTITIES);
  const banded = quantity.startsWith('phot.') ? `${quantity};em.${random.favourite(BANDS)}` : quantity;
  return random.chance(0.2) ? `stat.error;${banded}` : banded;
}

export const UNITS = list('mag deg arcsec km/s mas d mJy K mas/yr pc solMass Angstrom s mW/m**2 mag/arcsec2 [Sun]');
export const WAVEBANDS = list('Optical Infrared Radio X-ray UV Millimeter Gamma-ray EUV');

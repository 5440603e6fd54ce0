import { checkUnit } from '../../../vocab/units/check.js';
import type { Column, Table } from '../../tables.js';
import { ColumnType } from '../../values/column-type.js';
import { standardUnit } from '../../values/declared.js';
import { scaleOf } from '../../values/times.js';
import { listOf, textOf } from './json.js';

type Meaning = readonly [description: string, ucd?: string, unit?: string];

/** What the quantities of both schemas mean. A unit here holds where the data gives none. */
const MEANINGS = new Map(
  Object.entries<Meaning>({
    name: ['Name of the transient', 'meta.id;meta.main'],
    alias: ['Other names of the transient', 'meta.id'],
    ra: ['Right ascension', 'pos.eq.ra;meta.main'],
    dec: ['Declination', 'pos.eq.dec;meta.main'],
    l: ['Galactic longitude', 'pos.galactic.lon'],
    b: ['Galactic latitude', 'pos.galactic.lat'],
    discoverdate: ['Date of the first observation', 'time.epoch'],
    discovery_date: ['Date of the discovery', 'time.epoch'],
    explosion_date: ['Estimated date of the explosion', 'time.epoch'],
    peak_date: ['Date of maximum light', 'time.epoch'],
    maxdate: ['Date of maximum light', 'time.epoch'],
    maxvisualdate: ['Date of maximum visual light', 'time.epoch'],
    maxappmag: ['Apparent magnitude at maximum', 'phot.mag', 'mag'],
    maxabsmag: ['Absolute magnitude at maximum', 'phys.magAbs', 'mag'],
    maxvisualappmag: ['Apparent visual magnitude at maximum', 'phot.mag;em.opt', 'mag'],
    maxvisualabsmag: ['Absolute visual magnitude at maximum', 'phys.magAbs;em.opt', 'mag'],
    maxband: ['Band in which the maximum was found', 'instr.bandpass'],
    maxvisualband: ['Band in which the visual maximum was found', 'instr.bandpass'],
    redshift: ['Redshift of the transient or its host', 'src.redshift'],
    velocity: ['Velocity of recession', 'spect.dopplerVeloc', 'km/s'],
    lumdist: ['Luminosity distance', 'pos.distance', 'Mpc'],
    luminosity_distance: ['Luminosity distance', 'pos.distance'],
    comovingdist: ['Comoving distance', 'pos.distance', 'Mpc'],
    comoving_distance: ['Comoving distance', 'pos.distance'],
    dispersion_measure: ['Dispersion measure', 'phys.dispMeasure'],
    claimedtype: ['Type claimed for the transient', 'src.class'],
    object_class: ['Class of the transient', 'src.class'],
    discoverer: ['Person or survey that found the transient', 'meta.id;obs.observer'],
    ebv: ['Reddening by the Milky Way', 'phot.color.excess', 'mag'],
    host: ['Name of the host galaxy', 'meta.id.assoc'],
    host_name: ['Name of the host galaxy', 'meta.id.assoc'],
    hostra: ['Right ascension of the host galaxy', 'pos.eq.ra'],
    host_ra: ['Right ascension of the host galaxy', 'pos.eq.ra'],
    hostdec: ['Declination of the host galaxy', 'pos.eq.dec'],
    host_dec: ['Declination of the host galaxy', 'pos.eq.dec'],
    hostredshift: ['Redshift of the host galaxy', 'src.redshift'],
    host_z: ['Redshift of the host galaxy', 'src.redshift'],
    hostvelocity: ['Velocity of the host galaxy', 'spect.dopplerVeloc', 'km/s'],
    hostoffsetang: ['Angle between the transient and its host', 'pos.angDistance', 'arcsec'],
    hostoffsetdist: ['Projected distance between the transient and its host', 'pos.distance'],
    time: ['Time of the observation', 'time.epoch'],
    date: ['Time of the observation', 'time.epoch'],
    magnitude: ['Apparent magnitude', 'phot.mag', 'mag'],
    e_magnitude: ['Error of the magnitude', 'stat.error;phot.mag', 'mag'],
    raw: ['Brightness as it was published', 'phot'],
    raw_err: ['Error of the published brightness', 'stat.error;phot'],
    flux: ['Energy flux', 'phot.flux'],
    e_flux: ['Error of the flux', 'stat.error;phot.flux'],
    fluxdensity: ['Flux density', 'phot.flux.density'],
    e_fluxdensity: ['Error of the flux density', 'stat.error;phot.flux.density'],
    countrate: ['Count rate', 'phot.count'],
    band: ['Photometric band', 'instr.bandpass'],
    filter_key: ['Filter or frequency of the observation', 'instr.bandpass'],
    frequency: ['Frequency of the observation', 'em.freq'],
    energy: ['Energy range of the detector', 'em.energy'],
    wavelengths: ['Wavelengths of the spectrum', 'em.wl'],
    fluxes: ['Fluxes of the spectrum', 'phot.flux.density'],
    upperlimit: ['Whether the measurement is an upper limit', 'meta.code.error'],
    system: ['Photometric system', 'meta.code;phot'],
    obs_type: ['Part of the spectrum that was observed', 'meta.code'],
    telescope: ['Telescope that took the data', 'meta.id;instr.tel'],
    instrument: ['Instrument that took the data', 'meta.id;instr'],
    observatory: ['Observatory that took the data', 'meta.id;instr.obsty'],
    observer: ['Who took the data', 'meta.id;obs.observer'],
    survey: ['Survey that took the data', 'meta.id'],
    source: ['Sources of the measurement', 'meta.bib'],
    reference: ['Sources of the measurement', 'meta.bib'],
  }),
);

const MAX_COLUMNS = 2000;

/** A table whose columns are the quantities that turn up. */
export class QuantityTable {
  rowCount = 0;
  private readonly quantities = new Map<string, { type: ColumnType; units: Set<string> }>();

  constructor(
    private readonly name: string,
    private readonly description: string,
  ) {}

  /** `values` and `units` may each be one or a list. */
  add(name: string, values: unknown, units?: unknown): void {
    const texts = listOf(values).flatMap((value) => textOf(value) ?? []);
    if (texts.length === 0 || name.trim() === '' || (this.quantities.size >= MAX_COLUMNS && !this.quantities.has(name)))
      return;
    const quantity = this.quantities.get(name) ?? { type: new ColumnType(), units: new Set() };
    this.quantities.set(name, quantity);
    for (const text of texts) quantity.type.add(text);
    for (const unit of listOf(units).flatMap((value) => textOf(value) ?? [])) quantity.units.add(unit);
  }

  /** Nothing if there are no rows. */
  tables(): Table[] {
    const columns = Array.from(this.quantities, ([name, { type, units }]): Column => {
      const [description, ucd, usualUnit] = MEANINGS.get(name) ?? [];
      const typed = type.describe();
      const unit = typed.arraysize === undefined ? (units.size === 0 ? usualUnit : commonUnit(units)) : undefined;
      return { name, description, ucd, unit, ...typed, isInferred: true };
    });
    const { name, description, rowCount } = this;
    return rowCount === 0 ? [] : [{ name, description, rowCount, columns }];
  }
}

/** Undefined if the values come in several units, or in one that VOUnits lacks. */
function commonUnit(written: ReadonlySet<string>): string | undefined {
  const standard = (unit: string): string | undefined => {
    if (/^(vega|ab|mag\(ab\))$/i.test(unit)) return 'mag';
    return scaleOf(unit)?.days === 1 ? 'd' : standardUnit(unit);
  };
  const [unit, ...others] = new Set(Array.from(written, standard));
  return unit !== undefined && others.length === 0 && ['valid', 'deprecated'].includes(checkUnit(unit).kind)
    ? unit
    : undefined;
}

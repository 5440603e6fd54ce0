/** The schema of the Open Astronomy Catalogs: each quantity is a list of values, of which the first is preferred. */
import { isObject, type JsonObject } from '../../../base/json.js';
import { BIBCODE, type Coordinates, type TransientCatalogue } from './catalogue.js';
import { listOf, objectsOf, textOf } from './json.js';
import type { QuantityTable } from './quantities.js';

const NOT_QUANTITIES = new Set(['schema', 'name', 'sources', 'errors', 'error', 'models', 'photometry', 'spectra']);

export function isOacEntry(entry: JsonObject): boolean {
  const hasValues = (key: string): boolean => objectsOf(entry[key]).some((quantity) => 'value' in quantity);
  return 'sources' in entry || typeof entry.schema === 'string' || ['ra', 'alias', 'discoverdate'].some(hasValues);
}

/** Each right ascension with the declination from the same sources, or else with the preferred one. */
function coordinatesOf(entry: JsonObject): Coordinates[] {
  const decs = objectsOf(entry.dec);
  const bySource = new Map(decs.toReversed().map((dec) => [dec.source, dec]));
  return objectsOf(entry.ra).map((ra) => {
    const dec = bySource.get(ra.source) ?? decs[0];
    // The catalogues mark decimal degrees as "floatdegrees"; "degrees" they write only for the declination.
    const unit = textOf(ra.u_value)?.replace('floatdegrees', 'deg');
    return { frame: 'ICRS', values: [ra.value, dec?.value], units: [unit, dec?.u_value] };
  });
}

/** Adds a row, and says whether it was observed: the catalogues also hold the output of models. */
function addMeasurement(table: QuantityTable, name: string, row: JsonObject): boolean {
  table.rowCount += 1;
  table.add('name', name);
  for (const [key, value] of Object.entries(row)) {
    if (!key.startsWith('u_')) table.add(key, value, row[`u_${key}`] ?? row[key.replace(/^e_(lower_|upper_)?/, 'u_')]);
  }
  return row.model === undefined && row.realization === undefined;
}

function addPhotometry(catalogue: TransientCatalogue, name: string, point: JsonObject): void {
  if (!addMeasurement(catalogue.photometry, name, point)) {
    catalogue.unused.add('of photometry not used: it comes from a model', name);
    return;
  }
  catalogue.addTime(name, 'photometry.time', point.time, textOf(point.u_time) ?? 'mjd');
  const numeric = ['frequency', 'energy', 'wavelength'].filter((key) => key in point);
  for (const key of numeric) catalogue.addSpectral(name, `photometry.${key}`, listOf(point[key]), point[`u_${key}`]);
  const band = textOf(point.band);
  if (band === undefined || numeric.length > 0) return;
  const facility = [point.telescope, point.instrument, point.observatory, point.bandset, point.system, point.survey];
  catalogue.addFilter(name, 'photometry.band', band, facility.map(textOf).join(' '));
}

function addSpectrum(catalogue: TransientCatalogue, name: string, spectrum: JsonObject): void {
  const isObserved = addMeasurement(catalogue.spectra, name, spectrum);
  const samples = listOf(spectrum.data).map(listOf);
  catalogue.spectra.add('wavelengths', samples[0]?.[0], spectrum.u_wavelengths);
  catalogue.spectra.add('fluxes', samples[0]?.[1], spectrum.u_fluxes);
  if (!isObserved) {
    catalogue.unused.add('of spectra not used: it comes from a model', name);
    return;
  }
  catalogue.addTime(name, 'spectra.time', spectrum.time, textOf(spectrum.u_time) ?? 'mjd');
  const wavelengths = samples.map(([wavelength]) => wavelength);
  if (samples.length > 0) catalogue.addSpectral(name, 'spectra.data', wavelengths, spectrum.u_wavelengths);
}

export function addOacEntry(catalogue: TransientCatalogue, key: string | undefined, entry: JsonObject): void {
  const name = textOf(entry.name) ?? key ?? 'an object without a name';
  catalogue.objects.rowCount += 1;
  catalogue.objects.add('name', name);
  for (const [quantity, values] of Object.entries(entry)) {
    if (NOT_QUANTITIES.has(quantity)) continue;
    const [preferred] = listOf(values);
    if (isObject(preferred)) catalogue.objects.add(quantity, preferred.value, preferred.u_value);
    else catalogue.objects.add(quantity, preferred);
  }

  catalogue.addPosition(name, 'ra and dec', coordinatesOf(entry));
  for (const quantity of ['discoverdate', 'maxdate']) {
    catalogue.addTime(name, quantity, objectsOf(entry[quantity])[0]?.value, 'date');
  }
  for (const point of objectsOf(entry.photometry)) addPhotometry(catalogue, name, point);
  for (const spectrum of objectsOf(entry.spectra)) addSpectrum(catalogue, name, spectrum);
  for (const source of objectsOf(entry.sources)) {
    const bibcode = textOf(source.bibcode) ?? BIBCODE.exec(textOf(source.name) ?? '')?.[0];
    const label = textOf(source.reference) ?? textOf(source.name);
    catalogue.cite({ name: label, bibcode, doi: textOf(source.doi), url: textOf(source.url) });
  }
}

import { counted } from '../../base/text.js';
import type { Interval } from '../../sky/interval.js';
import { spectralUnit } from '../../vocab/units/spectral.js';
import { energiesOf, ucdEnergies } from '../values/bands.js';
import { AMBIGUOUS, filterEnergies, filterOfMagnitude } from '../values/filters.js';
import { isMissing, toNumber } from '../values/numbers.js';
import { type Axis, shown, type TableScan } from './axis.js';
import { type DataColumn, findColumns, findRanges, type Found, namedColumn, namesOf, ROLES } from './roles.js';

function unitOf({ name, unit }: DataColumn): string | undefined {
  if (unit !== undefined) return spectralUnit(unit);
  // ObsCore fixes the unit of these two.
  return /^em_m(in|ax)$/i.test(name) ? 'm' : spectralUnit(/[_ ]([^_ ]+)$/.exec(name)?.[1]);
}

function ucdFor(unit: string): string {
  if (unit.endsWith('Hz')) return 'em.freq';
  if (unit.endsWith('**-1')) return 'em.wavenumber';
  return unit.endsWith('m') ? 'em.wl' : 'em.energy';
}

function rangeAxis(scan: TableScan, found: readonly Found[]): Axis[] {
  const { coverage, options } = scan.survey;
  const [unit, ...otherUnits] = new Set(found.map(({ column }) => options.spectralUnit ?? unitOf(column)));
  if (unit === undefined || otherUnits.length > 0) {
    scan.note(
      `${namesOf(found)} not used, for want of one unit of wavelength, frequency or energy; give --spectral-unit`,
    );
    return [];
  }
  const without = `without a spectral value in ${found.map(({ column }) => column.name).join(' and ')}`;
  let used = 0;
  const axis: Axis = {
    reads: found,
    add(row, rowNumber): void {
      const cells = found.flatMap(({ index }) => row[index]).filter((cell) => !isMissing(cell));
      const energies = energiesOf(
        cells.map((cell) => toNumber(cell) ?? NaN),
        unit,
      );
      if (energies === undefined) {
        const reason = cells.length === 0 ? 'it is missing' : 'it is not a positive number';
        scan.unused.add(`${without}: ${reason}`, rowNumber, shown(...cells.slice(0, 2)));
        return;
      }
      coverage.energies.add(energies);
      used += 1;
    },
    finish(): void {
      scan.note(`${counted(used, 'spectral value')} from ${namesOf(found)}, read as ${unit}`);
      const suffixes = found.length === 1 ? [''] : [';stat.min', ';stat.max'];
      found.forEach(({ index }, place) =>
        scan.meanings.set(index, { ucd: ucdFor(unit) + (suffixes[place] ?? ''), unit }),
      );
    },
  };
  return [axis];
}

/** Far more than a table has filters; it bounds what a wrongly named column costs. */
const MAX_REMEMBERED_FILTERS = 1000;

function bandAxis(scan: TableScan, found: Found): Axis {
  const { coverage, options } = scan.survey;
  const facilities = findColumns(scan.columns, ROLES.facility);
  const seen = new Map<string, Interval | string>();
  const known = new Set<string>();
  return {
    reads: [found, ...facilities],
    add(row, rowNumber): void {
      const name = shown(row[found.index]).trim();
      const facility = shown(...facilities.map(({ index }) => row[index])).trim() || scan.facility;
      const key = `${name} ${facility}`;
      const earlier = seen.get(key);
      const first = earlier ?? filterEnergies(name, facility);
      const energies = earlier === undefined && first === AMBIGUOUS ? filterEnergies(name, scan.facility) : first;
      if (seen.size < MAX_REMEMBERED_FILTERS) seen.set(key, energies);
      if (energies === AMBIGUOUS && options.facility === undefined) coverage.ambiguousFilters.add(name);
      if (typeof energies === 'string') {
        scan.unused.add(
          `without a band in ${found.column.name}: ${isMissing(name) ? 'it is missing' : energies}`,
          rowNumber,
          name,
        );
      } else if (earlier === undefined) {
        known.add(name);
        coverage.energies.add(energies);
      }
    },
    finish(): void {
      if (known.size === 0) return;
      scan.note(`the usual edges of the filters ${[...known].sort().join(', ')} from ${namesOf([found])}`);
      scan.meanings.set(found.index, { ucd: 'meta.id;instr.filter' });
    },
  };
}

/** A band from the UCD of each photometric column, or else from the name of a magnitude that has values. */
function addPhotometricBands({ columns, distributions, facility, survey, note }: TableScan): void {
  const photometric = columns.filter(({ ucd = '' }) => ucdEnergies(ucd).length > 0);
  for (const { ucd = '' } of photometric)
    for (const energies of ucdEnergies(ucd)) survey.coverage.energies.add(energies);
  if (photometric.length > 0) note(`bands from the UCDs of ${photometric.map(({ name }) => name).join(', ')}`);

  // Only WISE has a W3, and calls a magnitude mpro.
  const place = columns.some(({ name }) => /^w([34]_?mag|\dmpro)/i.test(name)) ? `${facility} WISE` : facility;
  const used: string[] = [];
  for (const [index, column] of columns.entries()) {
    const { name, ucd = 'phot.mag' } = column;
    const filter = /^phot[._]/i.test(ucd) && !photometric.includes(column) ? filterOfMagnitude(name) : undefined;
    const energies = filter === undefined || !distributions[index]?.count ? undefined : filterEnergies(filter, place);
    if (typeof energies === 'string') note(`no band from ${name}: ${energies}`);
    if (typeof energies !== 'object') continue;
    survey.coverage.energies.add(energies);
    used.push(`${filter} from ${name}`);
  }
  if (used.length > 0) note(`the usual edges of the filters ${used.join(', ')}`);
}

/** Numbers are preferred to the names of filters, and those to the bands of magnitudes. */
export function spectralAxes(scan: TableScan): Axis[] {
  const { columns } = scan;
  const { options, namedColumns } = scan.survey;
  const named = options.band === undefined ? undefined : namedColumn(columns, options.band, namedColumns);
  const axes = findRanges(columns, 'spectral', options.spectral, namedColumns).flatMap((found) =>
    rangeAxis(scan, found),
  );
  if (named !== undefined) axes.push(bandAxis(scan, named));
  if (axes.length > 0) return axes;

  const bands = findColumns(columns, ROLES.band);
  if (bands.length === 0) return [{ reads: [], add: () => undefined, finish: () => addPhotometricBands(scan) }];
  return bands.map((found) => bandAxis(scan, found));
}

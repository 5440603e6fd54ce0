import { counted } from '../../base/text.js';
import type { Cell } from '../../votable/types.js';
import { angleUnit, type AngleUnit, type Frame, PositionReader } from '../values/positions.js';
import { type Axis, shown, type TableScan } from './axis.js';
import { type DataColumn, findColumns, type Found, namedColumn, namesOf, plainName, ROLES } from './roles.js';
import { splitAngle } from './split-angle.js';

interface Pair {
  readonly longitude: Found;
  readonly latitude: Found;
  readonly frame: Frame;
}

/** Undefined for an equinox that we cannot convert from. */
function equatorialFrame({
  name,
  description = '',
  coordinateSystem: { system = '', equinox } = {},
}: DataColumn): Frame | undefined {
  const named = /(?<!\d)(1[89]\d\d|2000)(?!\d)/.exec(name)?.[0];
  // CDS names the equinox in the explanation alone. Beside J2000 or ICRS, a year is an epoch.
  const explained = /J2000|ICRS/.test(description)
    ? undefined
    : /(?:\bB|\(|equinox\W{1,3}[BJ]?)(1[89]\d\d)\b/i.exec(description)?.[1];
  const year = Number(/\d{4}(\.\d+)?/.exec(equinox ?? '')?.[0] ?? named ?? explained);
  if (/^ICRS$/i.test(system)) return 'ICRS';
  if (year === 1950 || (/FK4/i.test(system) && Number.isNaN(year))) return 'B1950';
  return year === 2000 || Number.isNaN(year) ? 'ICRS' : undefined;
}

function choosePair({ survey: { options, namedColumns }, columns, note }: TableScan): Pair | undefined {
  const candidates = (role: 'ra' | 'dec' | 'glon' | 'glat'): Found[] => {
    const name = options[role];
    const found =
      name === undefined ? findColumns(columns, ROLES[role]) : [namedColumn(columns, name, namedColumns) ?? []].flat();
    // A sign is no declination, with or without its other parts.
    return found
      .map((one) => splitAngle(columns, one)?.whole ?? one)
      .filter(({ column }) => !/^de\w*-$/i.test(column.name));
  };
  const [ras, decs] = [candidates('ra'), candidates('dec')];
  const inFrame = (frame: Frame): Pair | undefined => {
    const fits = ({ column }: Found): boolean => equatorialFrame(column) === frame;
    const [longitude, latitude] = [ras.find(fits), decs.find(fits)];
    return longitude && latitude && { longitude, latitude, frame };
  };
  const [[longitude], [latitude]] = [candidates('glon'), candidates('glat')];
  const galactic: Pair | undefined = longitude && latitude && { longitude, latitude, frame: 'galactic' };
  if (options.glon !== undefined || options.glat !== undefined) return galactic;

  const [point] = findColumns(columns, ROLES.point).filter(({ column }) => column.arraysize === '2');
  const inOneColumn: Pair | undefined = point && { longitude: point, latitude: point, frame: 'ICRS' };
  const pair = inFrame('ICRS') ?? inOneColumn ?? galactic ?? inFrame('B1950');
  if (pair === undefined && ras.length > 0 && decs.length > 0) {
    note(`${namesOf([...ras, ...decs])} are not used: only the equinoxes J2000 and B1950 are understood`);
  }
  return pair;
}

function unitOf({ unit, xtype, name }: DataColumn): AngleUnit | undefined {
  return (
    angleUnit(unit) ??
    angleUnit(xtype) ??
    angleUnit(/(deg|rad|hours?|hr|h)$/.exec(plainName(name).replace(/^(alpha|..)|[jb]?\d{4}/g, ''))?.[0])
  );
}

export function positionAxis(scan: TableScan): Axis | undefined {
  const pair = choosePair(scan);
  if (pair === undefined) return undefined;
  const { longitude, latitude, frame } = pair;
  const { coverage, options } = scan.survey;
  const declared = angleUnit(options.raUnit) ?? unitOf(longitude.column);
  const latitudeUnit = unitOf(latitude.column) ?? (declared === 'radians' ? declared : undefined);
  const reader = new PositionReader(frame, declared, latitudeUnit);
  const [splitLongitude, splitLatitude] = [longitude, latitude].map((found) => splitAngle(scan.columns, found));
  const reads = [...new Set([splitLongitude?.parts ?? longitude, splitLatitude?.parts ?? latitude].flat())];
  let used = 0;
  let greatest = 0;

  const add = (first: Cell | undefined, second: Cell | undefined, rowNumber: number): void => {
    const position = reader.read(first, second);
    if (typeof position === 'string') {
      scan.unused.add(`without a position: ${position}`, rowNumber, shown(first, second));
      return;
    }
    coverage.addPosition(position);
    used += 1;
    greatest = Math.max(greatest, position.ra);
  };

  const addNumbers: Axis['addNumbers'] = ([ras = [], decs = []], firstRowNumber) => {
    let [count, most] = [0, greatest];
    for (let row = 0; row < ras.length; row++) {
      const ra = ras[row] ?? NaN;
      const dec = decs[row] ?? NaN;
      // The reader has nothing to add to these, once it has seen one.
      if (used > 0 && ra >= 0 && ra <= 360 && Math.abs(dec) <= 90) {
        coverage.addCell(ra, dec);
        count += 1;
        if (ra > most) most = ra;
      } else add(ra, dec, firstRowNumber + row);
    }
    used += count;
    greatest = Math.max(greatest, most);
  };
  const isPlain =
    frame === 'ICRS' &&
    reads.length === 2 &&
    [declared, latitudeUnit].every((unit) => (unit ?? 'degrees') === 'degrees');

  return {
    reads,
    addNumbers: isPlain ? addNumbers : undefined,
    add(row, rowNumber): void {
      const cell = splitLongitude === undefined ? row[longitude.index] : splitLongitude.read(row);
      if (longitude === latitude && Array.isArray(cell)) add(cell[0], cell[1], rowNumber);
      else add(cell, splitLatitude === undefined ? row[latitude.index] : splitLatitude.read(row), rowNumber);
    },

    finish(): void {
      const forms = [...reader.forms].sort().join(' and ');
      const source = `${counted(used, 'position')} from ${namesOf(reads)}`;
      scan.note(used === 0 ? source : `${source}, read as ${frame}, in ${forms}`);
      const unit = forms === 'degrees' ? 'deg' : undefined;
      if (unit !== undefined && declared === undefined && frame === 'ICRS' && greatest <= 24) {
        scan.note(`${longitude.column.name} has no unit and stays below 24; if it is in hours, give --ra-unit h`);
      }
      if (used === 0 || reads.length > 2) return;
      const [first, second] = frame === 'galactic' ? ['galactic.lon', 'galactic.lat'] : ['eq.ra', 'eq.dec'];
      scan.meanings.set(longitude.index, { ucd: `pos.${first};meta.main`, unit });
      scan.meanings.set(latitude.index, { ucd: `pos.${second};meta.main`, unit });
    },
  };
}

/** Which columns hold positions, times and energies: by the user's word, else by UCD, else by usual names. */
import { translateUcd1 } from '../../vocab/ucd/ucd1.js';
import type { CoordinateSystem, TimeSystem } from '../../votable/types.js';
import type { Column } from '../tables.js';

export interface DataColumn extends Column {
  readonly coordinateSystem?: CoordinateSystem;
  readonly timeSystem?: TimeSystem;
  /** A PARAM: it has one value for all rows. */
  readonly isConstant?: boolean;
}

export interface Found {
  readonly column: DataColumn;
  readonly index: number;
  readonly by: 'as you named' | 'by UCD' | 'by name';
}

interface Role {
  readonly ucd: RegExp;
  /** For names in lower case and without anything but letters and digits. */
  readonly name: RegExp;
  /** Counts only where no column has a `name`. */
  readonly rarerName?: RegExp;
}

const FRAME = '(j?2000|icrs|b?1950)?(deg|degrees|rad|hms|dms|hh?|hr|hours?|dd?)?(j?2000|b?1950)?';
const SPECTRAL = '(wavelength|wave|wl|lambda|freq|frequency|nu|energy|em)';
const SPECTRAL_UNIT = '([numc]?m|aa?|angstrom|micron|[kmgt]?hz|[kmgt]?ev)?';

export const ROLES = {
  ra: {
    ucd: /^pos\.eq\.ra(;|$)/,
    name: new RegExp(`^(s?ra|alpha|rightascension)${FRAME}$`),
    rarerName: /^(target|coord|obj|src|plug)ra$|^ra(mean|stack|obj)$/,
  },
  dec: {
    ucd: /^pos\.eq\.dec(;|$)/,
    name: new RegExp(`^(s?dec?|decl|delta|declination)${FRAME}$`),
    rarerName: /^(target|coord|obj|src|plug)dec$|^dec(mean|stack|obj)$/,
  },
  glon: { ucd: /^pos\.galactic\.lon(;|$)/, name: /^(glong?|gal(actic)?(l|long?|longitude)|lii|l)(deg)?$/ },
  glat: { ucd: /^pos\.galactic\.lat(;|$)/, name: /^(glat|gal(actic)?(b|lat|latitude)|bii|b)(deg)?$/ },
  point: { ucd: /^pos\.eq(;meta\.main)?$/, name: /^$/ },
  timeStart: {
    ucd: /^time\.start|^time\.epoch;.*stat\.min/,
    name: /^(t|time|mjd|jd|date|obs)(min|start|beg|begin)$|^start(time|date|mjd|jd)$/,
  },
  timeEnd: {
    ucd: /^time\.end|^time\.epoch;.*stat\.max/,
    name: /^(t|time|mjd|jd|date|obs)(max|stop|end)$|^(end|stop)(time|date|mjd|jd)$/,
  },
  time: {
    ucd: /^time\.epoch(?!.*;stat\.(min|max|error))|^time(;obs.*|;meta\.main)?$|^vox:image_mjdateobs/,
    name: /^(obs|observation|disc|discovery)?([mhb]?jd(24\d{5,6})?|date|time|datetime|timestamp|epoch)(obs|utc?|tdb|mjd|jd)?$/,
  },
  spectralStart: {
    ucd: /^em\.(wl|freq|energy|wavenumber);.*stat\.min/,
    name: new RegExp(`^${SPECTRAL}(min|lo|low|start)${SPECTRAL_UNIT}$`),
  },
  spectralEnd: {
    ucd: /^em\.(wl|freq|energy|wavenumber);.*stat\.max/,
    name: new RegExp(`^${SPECTRAL}(max|hi|high|end|stop)${SPECTRAL_UNIT}$`),
  },
  spectral: {
    ucd: /^em\.(wl(\.central|\.effective)?|freq|energy|wavenumber)($|;(?!.*stat\.(min|max|error)))/,
    name: new RegExp(`^(?!em$)(obs)?${SPECTRAL}(eff|obs)?${SPECTRAL_UNIT}$`),
  },
  facility: {
    ucd: /^(meta\.id;)?instr(\.tel|\.obsty)?$/,
    name: /^(facility|telescope?|instrume(nt)?|observatory|mission)(name)?$/,
  },
  band: { ucd: /^(meta\.id;)?instr\.(filter|bandpass)$/, name: /^(band|filter|passband|filtername)$/ },
} as const satisfies Record<string, Role>;

export function plainName(name: string): string {
  return name.toLowerCase().replace(/[^a-z\d]/g, '');
}

export function isUsualName(name: string): boolean {
  const plain = plainName(name);
  return plain.length > 1 && Object.values(ROLES).some((role) => role.name.test(plain));
}

function ucdOf({ ucd = '' }: Column): string {
  return (translateUcd1(ucd) ?? ucd).toLowerCase().replace(/\s/g, '');
}

/** The columns that fit a role, the main one first. A name does not count against a UCD that says otherwise. */
export function findColumns(columns: readonly DataColumn[], role: Role): Found[] {
  const all = (by: Found['by'], fits: (column: Column) => boolean): Found[] =>
    columns.flatMap((column, index) => (fits(column) ? [{ column, index, by }] : []));
  const byUcd = all('by UCD', (column) => role.ucd.test(ucdOf(column)));
  const byName = [role.name, role.rarerName].map((pattern) =>
    all('by name', ({ name, ucd }) => !ucd && plainName(name) !== '' && pattern?.test(plainName(name)) === true),
  );
  const isField = ({ column }: Found): boolean => column.isConstant !== true;
  const found =
    [...[byUcd, ...byName].map((some) => some.filter(isField)), byUcd].find((some) => some.length > 0) ?? [];
  const isMain = ({ column }: Found): number => Number(ucdOf(column).includes('meta.main'));
  return found.sort((a, b) => isMain(b) - isMain(a));
}

/** The column of this name; case counts only where it tells two apart. Those found are added to `seen`. */
export function namedColumn(columns: readonly DataColumn[], name: string, seen: Set<string>): Found | undefined {
  const column =
    columns.find((candidate) => candidate.name === name) ??
    columns.find((candidate) => candidate.name.toLowerCase() === name.toLowerCase()) ??
    columns.find(
      (candidate) => candidate.unit !== undefined && plainName(candidate.name + candidate.unit) === plainName(name),
    );
  if (column === undefined) return undefined;
  seen.add(name);
  return { column, index: columns.indexOf(column), by: 'as you named' };
}

/** Single columns, and pairs of a start and an end. */
export function findRanges(
  columns: readonly DataColumn[],
  axis: 'time' | 'spectral',
  named: readonly string[] | undefined,
  seen: Set<string>,
): Found[][] {
  if (named !== undefined) {
    const found = named.flatMap((name) => namedColumn(columns, name, seen) ?? []);
    return found.length > 0 ? [found] : [];
  }
  const starts = findColumns(columns, ROLES[`${axis}Start`]);
  const ends = findColumns(columns, ROLES[`${axis}End`]);
  const singles = [...ends.slice(starts.length), ...findColumns(columns, ROLES[axis])];
  return [...starts.map((start, place) => [start, ...ends.slice(place, place + 1)]), ...singles.map((one) => [one])];
}

export function namesOf(found: readonly Found[]): string {
  return `${found.map(({ column }) => column.name).join(' and ')} (${found[0]?.by ?? ''})`;
}

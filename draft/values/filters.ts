/** What the names of filters, and of magnitude columns, say about wavelengths. */
import type { Interval } from '../../sky/interval.js';
import { energiesOf } from './bands.js';

type Edges = ReadonlyMap<string, Interval>;

/** Rough edges of common filters, in nm. Case counts: R is Johnson's or Cousins', r is Sloan's. */
// prettier-ignore
const FILTERS: Edges = new Map(Object.entries<Interval>({
  FUV: [134, 179], NUV: [177, 283], UVW2: [160, 230], UVM2: [195, 255], UVW1: [220, 300],
  U: [300, 400], B: [390, 500], V: [490, 600], R: [560, 750], I: [700, 920],
  u: [305, 400], g: [390, 555], r: [540, 700], i: [680, 845], z: [800, 1000], y: [920, 1050],
  G: [330, 1000], BP: [330, 680], RP: [630, 1000], c: [420, 650], o: [560, 820], w: [400, 830],
  Z: [830, 930], Y: [960, 1100], J: [1100, 1400], H: [1490, 1800], K: [1990, 2400], Ks: [1990, 2320],
  W3: [7500, 16500], W4: [19800, 25500], F850LP: [830, 1050],
}));

/** On Swift, these two are ultraviolet. */
const WISE: Edges = new Map([
  ['W1', [2750, 3870]],
  ['W2', [3960, 5340]],
]);

/** Webb's wide filters, at half power. */
// prettier-ignore
const WEBB: Edges = new Map(Object.entries<Interval>({
  F070W: [624, 781], F090W: [795, 1005], F115W: [1013, 1282], F150W: [1331, 1668], F200W: [1755, 2227],
  F277W: [2423, 3132], F356W: [3135, 3981], F444W: [3881, 4982], F150W2: [1007, 2380], F322W2: [2432, 4013],
  F560W: [5054, 6171], F770W: [6581, 8687], F1000W: [9023, 10891], F1130W: [10953, 11667], F1280W: [11588, 14115],
  F1500W: [13527, 16640], F1800W: [16519, 19502], F2100W: [18477, 23159], F2550W: [23301, 26733],
}));

// Hubble's names count nm, except in the infrared. There, and on Webb, they count tens of nm. Both have an F410M.
const IN_NM =
  /^F((170|185|218|220|225|250|255|275|300|330|336|380|390|435|438|439|450|475|555|569|606|622|625|675|702|775|791|814)W|(122|390|467|547|550|621|689|763|845|1042)M|[5-9]\d\dN|(2[3-9]|3[4-9]|43|48)\dN|469N)$/;
const IN_TENS = /^F([01]\d\d[WMN]|\d{4}W|2[0-5]\dM|2[01]\dN|205W|(300|335|360|380|430|460|480)M|(323|405|466|470)N)$/;

/** Half of the width, as a share of the wavelength. */
const HALF_WIDTHS: Readonly<Record<string, number>> = { W: 0.15, M: 0.06, N: 0.01 };

/** For a name that means different wavelengths on different telescopes. */
export const AMBIGUOUS = 'the name depends on the facility; give --facility';

const UNKNOWN = 'the filter is not known';

function numberedFilter(name: string, facility: string): Interval | string {
  const [, digits, width = ''] = /^F(\d{3,4})([WMN])$/.exec(name) ?? [];
  if (digits === undefined) return UNKNOWN;
  const onWebb = /jwst|webb|nircam|niriss|miri|nicmos/i.test(facility);
  const onHubble = /hst|hubble|wf[cp]|acs|stis/i.test(facility);
  const inNm = !onWebb && (IN_NM.test(name) || (onHubble && !/^F([01]\d\d\D|2[0-4]\dM|2[01]\dN|205W)$/.test(name)));
  if (!inNm && !onWebb && !IN_TENS.test(name)) return AMBIGUOUS;
  const [centre, half] = [Number(digits) * (inNm ? 1 : 10), HALF_WIDTHS[width] ?? 0];
  return [centre * (1 - half), centre * (1 + half)];
}

function edgesOf(name: string, facility: string): Interval | string {
  const onSwift = /swift|uvot/i.test(facility) || name === 'M2' ? FILTERS.get(`UV${name}`) : undefined;
  const edges = onSwift ?? FILTERS.get(name) ?? WEBB.get(name.toUpperCase());
  if (edges !== undefined) return edges;
  const onWise = WISE.get(name);
  if (onWise !== undefined) return /wise/i.test(facility) ? onWise : AMBIGUOUS;
  return numberedFilter(name.toUpperCase(), facility);
}

/** The energies of a filter, or why it has none. `facility` is any text that says where it was used. */
export function filterEnergies(written: string, facility = ''): Interval | string {
  // As in JWST/NIRCam.F200W.
  const [, place = '', name = written.trim()] =
    /^(.{1,60})[\s/._-](F\d{3,4}[WMN]2?|W[1-4])$/i.exec(written.trim()) ?? [];
  const edges = edgesOf(name.replace(/^([ugrizK])['′p]$|^([RI])_?[cC]$/, '$1$2'), place || facility);
  return typeof edges === 'string' ? edges : (energiesOf(edges, 'nm') ?? UNKNOWN);
}

const BAND = "([ubvrigzyjhk]'?|[ri]c|ks|[br]p|[fn]uv|uv[wm][12]|w[1-4]|f\\d{3,4}[wmn]2?)";
const KIND = '(?:[_ -]?(?:mean|psf|auto|aper|petro|kron|c?model|ab|vega))*';
const MAGNITUDES = [
  new RegExp(`^(?:phot_)?${BAND}${KIND}[_ -]?mag(?:nitude)?${KIND}$`, 'i'),
  new RegExp(`^${KIND}[_ -]?mag(?:nitude)?${KIND}[_ (-]{0,2}${BAND}\\)?${KIND}$`, 'i'),
  /^([jhk])_m$|^(w[1-4])mpro$/i,
];

/** The filter of a column such as B-Mag, mag_r or phot_g_mean_mag. */
export function filterOfMagnitude(column: string): string | undefined {
  const match = MAGNITUDES.find((pattern) => pattern.test(column))?.exec(column);
  const band = match?.[1] ?? match?.[2];
  if (band === undefined) return undefined;
  if (/^phot_g_/i.test(column)) return 'G';
  // In a name that is all capitals, G may be Gaia's or Sloan's, which lies within it.
  if (band === 'G' && column === column.toUpperCase()) return 'g';
  if (/^[ugrizy]'?$/.test(band)) return band;
  return band
    .toUpperCase()
    .replace(/^KS$/, 'Ks')
    .replace(/^([RI])C$/, '$1');
}

const ANGLE = /^(?:deg|rad|h\b|hour|hms|dms|"?[hd]:m)/i;
const SMALL_ANGLE = /^(?:mas|[mu]?arcsec|deg)/i;

/** A unit, if there is one, must bear the name out. */
const PLAIN_NAMES: readonly (readonly [names: string, ucd: string, unit: RegExp])[] = [
  ['ra raj2000 ra2000 ra_j2000 ra_icrs radeg ra_deg right_ascension', 'pos.eq.ra', ANGLE],
  ['dec decl dej2000 decj2000 dec2000 dec_j2000 de_icrs dedeg dec_deg declination', 'pos.eq.dec', ANGLE],
  ['pa posang pos_ang position_angle', 'pos.posAng', ANGLE],
  ['glon gal_lon', 'pos.galactic.lon', ANGLE],
  ['glat gal_lat', 'pos.galactic.lat', ANGLE],
  ['plx parallax', 'pos.parallax', SMALL_ANGLE],
  ['pmra pm_ra', 'pos.pm;pos.eq.ra', SMALL_ANGLE],
  ['pmde pmdec pm_dec', 'pos.pm;pos.eq.dec', SMALL_ANGLE],
  ['redshift', 'src.redshift', /^1$/],
];

const BY_NAME = new Map(
  PLAIN_NAMES.flatMap(([names, ucd, unit]) => names.split(' ').map((name) => [name, { ucd, unit }] as const)),
);

/** The UCD of a column whose name makes it plain. */
export function ucdOfName(name: string, unit: string | undefined): { ucd: string; isCertain: boolean } | undefined {
  const plain = BY_NAME.get(name.toLowerCase());
  if (plain === undefined || (unit !== undefined && !plain.unit.test(unit))) return undefined;
  // Without a unit, these two letters may stand for other things.
  return { ucd: plain.ucd, isCertain: unit !== undefined || name.toLowerCase() !== 'pa' };
}

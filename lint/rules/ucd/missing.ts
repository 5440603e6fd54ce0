import type { Field } from '../../../voresource/tableset/field.js';
import type { Edit } from '../../../xml/edit/edit.js';
import { insertAfter, replaceText } from '../../record/edits.js';
import type { RecordRule } from '../../record/subject.js';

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

/** VODataService has the UCD after the name, the description and the unit. */
function addUcd({ element, nameElement, descriptionElement, unitElement, ucdElement }: Field, ucd: string): Edit[] {
  if (ucdElement !== undefined) return replaceText(ucdElement, ucd);
  return insertAfter(unitElement ?? descriptionElement ?? nameElement ?? element, 'ucd', ucd);
}

export const rule: RecordRule = {
  name: 'ucd/missing',
  severity: 'warning',
  fixes: 'safe',
  summary: 'No UCD on a column whose name makes it plain',
  reason: 'Clients find positions and other common quantities by UCD, not by name.',
  hint: 'Add a ucd element to the column.',
  good: '<column><name>pa</name><unit>deg</unit><ucd>pos.posAng</ucd></column>',
  bad: '<column><name>pa</name><unit>deg</unit></column>',
  *check({ columns }) {
    for (const column of columns) {
      const { element, name, ucd, unit } = column;
      if (ucd !== undefined || name === undefined) continue;
      const plain = BY_NAME.get(name.toLowerCase());
      if (plain === undefined || (unit !== undefined && !plain.unit.test(unit))) continue;
      yield {
        at: element,
        fix: plain.ucd,
        edits: (): Edit[] => addUcd(column, plain.ucd),
        // Without a unit, these two letters may stand for other things.
        isUnsafe: unit === undefined && name.toLowerCase() === 'pa',
        message: `The column ${name} has no UCD.`,
        hint: `Add <ucd>${plain.ucd}</ucd>.`,
      };
    }
  },
};

import { MEGABYTE } from '../../base/bytes.js';
import type { Header } from '../../votable/fits/header.js';
import { type FitsTable, isFits, readFits } from '../../votable/fits/read.js';
import type { CoordinateSystem, Field, VotableTable } from '../../votable/types.js';
import { DraftError } from '../errors.js';
import { type Input, tableNameFor } from '../input.js';
import type { DataColumn } from '../rows/roles.js';
import type { Survey } from '../survey.js';
import type { Table } from '../tables.js';
import { type Declaration, DeclaredTable } from './declared-table.js';
import { withAstropyHeader } from './ecsv.js';
import type { Format, Outcome } from './format.js';
import { carriedTables, withCarried } from './votable.js';

const MAX_METADATA_BYTES = 64 * MEGABYTE;

/** FITS 4.0, section 9.2.2, and the keywords of Kepler and TESS. */
function timeOrigin(header: Header): string | undefined {
  for (const [key, zero] of [
    ['MJDREF', 2_400_000.5],
    ['JDREF', 0],
    ['BJDREF', 0],
  ] as const) {
    const whole = header.number(`${key}I`);
    const origin = whole === undefined ? header.number(key) : whole + (header.number(`${key}F`) ?? 0);
    if (origin) return String(zero + origin);
  }
  return undefined;
}

/** EPOCH is the old name of EQUINOX (section 8.3), but catalogues also give the date of their positions in it. */
function frameOf(header: Header): CoordinateSystem | undefined {
  const system = header.text('RADESYS') ?? header.text('RADECSYS');
  const equinox = header.text('EQUINOX') ?? /^B?1950(\.0*)?$/.exec(header.text('EPOCH') ?? '')?.[0];
  return (system ?? equinox) === undefined ? undefined : { system, equinox };
}

/** The headers' frame and origin of times hold for the columns that do not state their own. */
function inHeaderSystems(field: Field, header: Header, primary: Header): DataColumn {
  if (/\d{4}/.test(`${field.name} ${field.description}`)) return field;
  const coordinateSystem = frameOf(header) ?? frameOf(primary);
  const isRelative = /^(time|t?start|t?stop)$/i.test(field.name);
  const timeorigin = isRelative ? (timeOrigin(header) ?? timeOrigin(primary)) : undefined;
  if (timeorigin === undefined) return { ...field, coordinateSystem };
  const unit = field.unit ?? header.text('TIMEUNIT') ?? primary.text('TIMEUNIT') ?? 's';
  return { ...field, unit, timeSystem: { timeorigin } };
}

/** What has no keyword, astropy keeps in comments, as the header of an ECSV. A backslash continues a line. */
function astropyHeader({ comments }: Header): string {
  const lines = /--BEGIN-ASTROPY-SERIALIZED-COLUMNS--\n([^]*)\n--END-ASTROPY-SERIALIZED-COLUMNS--/.exec(
    comments.join('\n'),
  );
  return lines?.[1]?.replace(/(?<=^.{70})\\\n/gm, '') ?? '';
}

function declare({ path, note }: Input, header: Header, primary: Header, { fields }: FitsTable): Declaration {
  const facility = ['TELESCOP', 'INSTRUME'].map((key) => header.text(key) ?? primary.text(key) ?? '').join(' ');
  const columns = fields.map((field) => inHeaderSystems(field, header, primary));
  return withAstropyHeader(
    { name: header.text('EXTNAME') ?? tableNameFor(path), facility, columns },
    astropyHeader(header),
    note,
  );
}

async function read(input: Input, survey: Survey): Promise<Outcome> {
  const tables: Table[] = [];
  let primary: Header | undefined;
  let carried: VotableTable[] = [];
  for await (const hdu of readFits(input.bytes())) {
    const { index, header, table } = hdu;
    primary ??= header;
    if (header.text('COLFITS') === 'T') return "It is STILTS's colfits; write it as fits.";
    if (header.text('ZTABLE') === 'T') throw new DraftError('It has a compressed FITS table; unpack it with funpack.');
    // STILTS's FITS-plus has a VOTable for an image.
    if (index === 0 && header.text('VOTMETA') === 'T' && header.dataLength() < MAX_METADATA_BYTES) {
      carried = await carriedTables(hdu.data(), input.note);
    } else if (table === undefined && header.dataLength() > 0)
      input.note(`HDU ${index} is no table, and is passed over`);
    if (table === undefined || table.fields.length === 0) continue;

    const declaration = withCarried(declare(input, header, primary, table), carried[tables.length], input.note);
    // STILTS calls a table after the file that it came from.
    const name = /\/|\.(csv|fits?|vot|xml|txt|dat|ecsv|tbl)(\.gz)?$/i.test(declaration.name)
      ? tableNameFor(declaration.name)
      : declaration.name;
    const scan = new DeclaredTable(survey, { ...declaration, name }, input.note);
    const { scanner, onUnreadable } = scan;
    for (const [place, field] of table.fields.entries()) {
      if (field.arraysize === '*' && scanner.wants(place))
        scanner.note(`${field.name} is not read, as its length varies`);
    }
    for await (const batch of table.batches(onUnreadable)) scanner.addBatch(batch);
    tables.push(scan.finish());
  }
  return tables.length > 0 ? tables : 'It is a FITS file without a table.';
}

export const fits: Format = { extensions: ['fits', 'fit', 'fts'], sniff: ({ head }) => isFits(head), read };

import { csvFormat, TSV } from '../../votable/write/delimited.js';
import { FITS } from '../../votable/write/fits.js';
import type { Format } from '../../votable/write/format.js';
import { HTML } from '../../votable/write/html.js';
import { JSON_FORMAT } from '../../votable/write/json.js';
import { BINARY2, TABLEDATA, VOTABLE_MEDIA_TYPE } from '../../votable/write/votable.js';

export interface OutputFormat {
  readonly mime: string;
  readonly aliases: readonly string[];
  readonly ivoId?: string;
  readonly format: Format;
}

const TAPREGEXT = 'ivo://ivoa.net/std/TAPRegExt';
const TABLEDATA_TYPE = `${VOTABLE_MEDIA_TYPE};serialization=TABLEDATA`;

/** What RESPONSEFORMAT accepts and /capabilities declares. */
export const OUTPUT_FORMATS: readonly OutputFormat[] = [
  { mime: VOTABLE_MEDIA_TYPE, aliases: ['votable'], format: TABLEDATA },
  {
    mime: TABLEDATA_TYPE,
    aliases: ['votable/td'],
    ivoId: `${TAPREGEXT}#output-votable-td`,
    format: { ...TABLEDATA, mediaType: TABLEDATA_TYPE },
  },
  { mime: BINARY2.mediaType, aliases: ['votable/b2'], ivoId: `${TAPREGEXT}#output-votable-binary2`, format: BINARY2 },
  { mime: 'text/xml', aliases: [], format: { ...TABLEDATA, mediaType: 'text/xml' } },
  { mime: 'text/csv;header=present', aliases: ['csv', 'text/csv'], format: csvFormat() },
  { mime: 'text/csv;header=absent', aliases: [], format: csvFormat({ header: false }) },
  { mime: 'text/tab-separated-values', aliases: ['tsv'], format: TSV },
  { mime: 'application/json', aliases: ['json'], format: JSON_FORMAT },
  { mime: FITS.mediaType, aliases: ['fits'], format: FITS },
  { mime: 'text/html', aliases: ['html'], format: HTML },
];

/** Spaces and plus signs are dropped, because an unescaped `+` in a URL arrives as a space. */
function comparable(name: string): string {
  return name
    .toLowerCase()
    .replace(/[\s+"]/g, '')
    .replace(';charset=utf-8', '');
}

const BY_NAME = new Map(
  OUTPUT_FORMATS.flatMap(({ mime, aliases, format }) => [mime, ...aliases].map((name) => [comparable(name), format])),
);

export function findFormat(name: string): Format | undefined {
  return BY_NAME.get(comparable(name));
}

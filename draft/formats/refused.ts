/** Files that hold no table that we read. They are known by name, so that they are not taken for CSV. */
import { type Sample, xmlRootOf } from '../input.js';
import type { Format } from './format.js';

function refused(sniff: Format['sniff'], reason: string): Format {
  return { extensions: [], sniff, read: () => reason };
}

export const empty = refused(({ sample }) => /^\s*$/.test(sample), 'It is empty.');

const CONVERT = 'write the table as VOTable, FITS, ECSV or CSV first';

const SIGNATURES: readonly (readonly [RegExp, string])[] = [
  [/^PK\x03\x04/, 'a spreadsheet or a zip archive; save the table as CSV first'],
  [/^\xd0\xcf\x11\xe0/, 'an Excel or other Office file; save the table as CSV first'],
  [/^BZh\d1AY/, 'packed with bzip2; unpack it first'],
  [/^\xfd7zXZ/, 'packed with xz; unpack it first'],
  [/^\x28\xb5\x2f\xfd/, 'packed with zstd; unpack it first'],
  [/^\x1f\x9d/, 'packed with compress; unpack it first'],
  [/^[^]{257}ustar/, 'a tar archive; unpack it first'],
  [/^\x89HDF\r\n/, `HDF5; ${CONVERT}`],
  [/^(ARROW1|FEA1)/, `Feather (Arrow); ${CONVERT}`],
  [/^SQLite format 3/, `an SQLite database; ${CONVERT}`],
  [/^\x93NUMPY/, `a NumPy array; ${CONVERT}`],
  [/^(CDF[\x01\x02\x05]|\xcd\xf3\x00\x01)/, `CDF or netCDF; ${CONVERT}`],
  [/^#ASDF /, `ASDF; ${CONVERT}`],
  [/^%PDF-/, `a PDF; ${CONVERT}`],
  [/^XTENSION=/, 'a FITS extension without its primary header'],
];

export const binaries = SIGNATURES.map(([pattern, what]) =>
  refused(({ head }: Sample) => pattern.test(head.toString('latin1', 0, 300)), `It is ${what}.`),
);

export const binary = refused(
  ({ sample }) => /^([^\x00-\x08]{0,200}[\x00-\x08]){8}/.test(sample),
  'It is a binary file, but neither FITS nor Parquet.',
);

const TEXTS: readonly (readonly [RegExp, string])[] = [
  [/^[ \t]*\\(begin\{(tabular|(deluxe|long)?table)|startdata|documentclass)/m, 'a LaTeX table'],
  [/^\s*# +1 +[A-Z][^]*\n# +\d+ +[A-Z].*\s+[-\d]/, 'a SExtractor catalogue'],
  [/^#N +\w[^]*^#[UF] /m, "a table of IRAF's DAOPHOT"],
  [/^<HEADER>\s*$/m, "HEASARC's TDAT"],
  [/^READ [ST]ERR/im, 'a QDP table'],
  [/^ +1 +2 +3[ \d]*\s+(version|model)_number/, 'the output of MESA'],
  [/^PDS_VERSION_ID/, 'a PDS label'],
  [/^(%YAML|---\s*\n[\w-]+:)/, 'YAML'],
  [/^(CREATE TABLE|INSERT INTO) /m, 'an SQL dump'],
  [/^# ---\s+(# .*\s+)?# datatype:/m, 'an ECSV without its first line, # %ECSV 1.0'],
  [/^ *Bytes +Format +Units +Label/m, 'a CDS or AAS table without its line "Byte-by-byte Description of file"'],
];

export const otherTexts = TEXTS.map(([pattern, what]) =>
  refused(({ sample }) => pattern.test(sample), `It looks like ${what}, which is not read; ${CONVERT}.`),
);

export const otherXml: Format = {
  extensions: [],
  sniff: (sample) => xmlRootOf(sample) !== undefined,
  read: (input) =>
    `Its root element is ${xmlRootOf(input) || 'missing'}, so it is neither a VOTable nor a VOSI document.`,
};

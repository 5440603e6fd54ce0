/** Files that hold no table that we read. They are known by name, so that they are not taken for CSV. */
import { type Sample, xmlRootOf } from '../input.js';
import type { Format } from './format.js';

function refused(sniff: Format['sniff'], reason: string): Format {
  return { extensions: [], sniff, read: () => reason };
}

function startsWith(mark: string): Format['sniff'] {
  return ({ head }: Sample) => head.toString('latin1', 0, mark.length) === mark;
}

export const empty = refused(({ sample }) => /^\s*$/.test(sample), 'It is empty.');

export const fits = refused(startsWith('SIMPLE  ='), 'It is a FITS file; convert its table to VOTable or CSV first.');

export const zip = refused(
  startsWith('PK\x03\x04'),
  'It is a spreadsheet or a zip archive; save the table as CSV first.',
);

export const binary = refused(
  ({ sample }) => /^([^\x00-\x08]{0,200}[\x00-\x08]){8}/.test(sample),
  'It is a binary file, not a VOTable, CSV, TSV or JSON.',
);

export const otherXml: Format = {
  extensions: [],
  sniff: (sample) => xmlRootOf(sample) !== undefined,
  read: (input) =>
    `Its root element is ${xmlRootOf(input) || 'missing'}, so it is neither a VOTable nor a VOSI tables document.`,
};

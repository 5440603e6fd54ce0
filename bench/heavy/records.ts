import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { MEGABYTE } from '../../base/bytes.js';
import { Random } from '../registry/random.js';
import { AUTHORITY, recordXml } from '../registry/records.js';
import { phrase } from '../registry/words.js';
import { fill } from './request.js';

const UAT_TERMS = 2400;

export const LARGE_RECORDS = {
  moc: `ivo://${AUTHORITY}/large/moc`,
  edited: `ivo://${AUTHORITY}/large/edited`,
  largest: `ivo://${AUTHORITY}/large/largest`,
};

/** No two of its cells can be merged. */
export function largeMoc(cells: number): string {
  return `12/${Array.from({ length: cells }, (_, index) => 10_000_000 + 3 * index).join(' ')}`;
}

/** An ordinary record under this identifier, with `rest` for its coverage and tables. */
export function recordWith(identifier: string, rest: string): string {
  const xml = recordXml(17).replace(/(?<=<identifier>)[^<]*/, identifier);
  return `${xml.slice(0, xml.lastIndexOf('</capability>'))}</capability>${rest}</ri:Resource>`;
}

/** With an edition, one column in 200 has another description. */
export function wideRecord(identifier: string, bytes: number, edition = ''): string {
  const random = new Random(1);
  const column = (index: number): string =>
    `<column><name>c${index}</name><description>${phrase(random, 4, 12)}${index === 0 ? edition : ''}</description><unit>mag</unit><ucd>phot.mag;em.opt.V</ucd><dataType xsi:type="vs:VOTableType">float</dataType></column>\n`;
  const table = (index: number): string => `<table><name>wide.t${index}</name>${random.times(200, column)}</table>`;
  return recordWith(identifier, `<tableset><schema><name>wide</name>${fill(bytes, table)}</schema></tableset>`);
}

/** The largest record whose harvest is sure to stay within the bound on memory. */
const HARVESTED_BYTES = 20 * MEGABYTE;
export const EDITED_BYTES = 25 * MEGABYTE;

/** The wide one takes most of the time, so it comes only if it is needed. */
export function largeRecords(withWide: boolean): Map<string, string> {
  const { moc, edited } = LARGE_RECORDS;
  const records = new Map([[moc, recordWith(moc, `<coverage><spatial>${largeMoc(500_000)}</spatial></coverage>`)]]);
  return withWide ? records.set(edited, wideRecord(edited, HARVESTED_BYTES)) : records;
}

/** A fictional thesaurus of the real one's size, against which lint compares each unknown subject. */
export function writeThesaurus(folder: string): void {
  const random = new Random(2);
  const labels = Array.from({ length: UAT_TERMS }, () => phrase(random, 2, 3));
  const terms = Object.fromEntries(labels.map((label) => [label.toLowerCase().replaceAll(' ', '-'), { label }]));
  mkdirSync(folder);
  writeFileSync(join(folder, 'uat.desise'), JSON.stringify({ uri: 'http://www.ivoa.net/rdf/uat', terms }));
}

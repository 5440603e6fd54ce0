import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { DataOptions } from '../../draft/options.js';
import { draftRecord, type Facts } from '../../draft/record.js';
import { surveyFiles } from '../../draft/survey-files.js';
import { lintRecord } from '../../lint/lint-record.js';
import { cellAt } from '../../sky/healpix.js';
import { mocFromCells } from '../../sky/moc.js';
import { formatMoc } from '../../sky/moc-ascii.js';
import { parseRecord } from '../../voresource/read-record.js';
import { select, text } from '../../xml/tree.js';
import { scratchFolder } from '../support/scratch.js';

export const FACTS: Facts = {
  type: 'catalog',
  identifier: 'ivo://draft.example/stars',
  title: 'Fictional stars',
  description: 'A fictional catalogue of stars that exists only so that a record can be drafted from it.',
  subject: ['variable-stars'],
  publisher: 'Fictional Data Centre',
  email: 'help@example.org',
  referenceUrl: 'https://example.org/stars',
};

export const STARS = `name,ra,dec,date_obs,wavelength (nm),count
Zoë 1,10.6847,41.269,2020-01-05,550.5,1200
"B, faint",83.633,22.0145,2020-03-17,650,15
C,359.99,-0.5,2023-11-02,2200,
`;

export type Files = Record<string, string | Buffer>;

/** A new folder with these files; returns their paths. */
export function writeFiles(files: Files) {
  const folder = scratchFolder();
  return Object.entries(files).map(([name, content]) => {
    writeFileSync(join(folder, name), content);
    return join(folder, name);
  });
}

export async function surveyOf(paths: string[], options: Partial<DataOptions> = {}) {
  const notes: string[] = [];
  const survey = await surveyFiles(paths, { order: 6, timeGap: 365, ...options }, (note) => notes.push(note));
  return { survey, notes };
}

/** The draft from some files, or from the content of one CSV. */
export async function draftOf(data: string | Buffer | Files, options: Partial<DataOptions> = {}) {
  const files = typeof data === 'string' || Buffer.isBuffer(data) ? { 'stars.csv': data } : data;
  const { survey, notes } = await surveyOf(writeFiles(files), options);
  const xml = draftRecord(FACTS, survey, new Date('2024-05-01'));
  const { root } = parseRecord(xml);
  const values = (name: string) => select(root, 'coverage', name).map((element) => text(element)!.replace(/\s+/g, ' '));
  return {
    xml,
    notes: notes.join('\n'),
    tables: survey.tables,
    moc: values('spatial')[0],
    times: values('temporal'),
    /** In nm, rounded, from the shortest. */
    wavelengths: values('spectral')
      .flatMap((pair) => pair.split(' ').map((joule) => Number((1.98644586e-16 / Number(joule)).toPrecision(4))))
      .reverse(),
    wavebands: values('waveband'),
  };
}

export function mocAt(...positions: (readonly [number, number])[]) {
  return formatMoc(
    mocFromCells(
      6,
      positions.map(([ra, dec]) => cellAt(6, ra, dec)),
    ),
  );
}

/** The rules under which lint finds errors. */
export function errorsIn(xml: string | Buffer) {
  const { findings } = lintRecord(parseRecord(xml));
  return [...new Set(findings.filter(({ severity }) => severity === 'error').map(({ rule }) => rule))];
}

export function votable(fields: string, rows: readonly (readonly unknown[])[], before = '') {
  const data = rows.map((row) => `<TR>${row.map((cell) => `<TD>${cell}</TD>`).join('')}</TR>`).join('\n');
  return `<VOTABLE version="1.4" xmlns="http://www.ivoa.net/xml/VOTable/v1.3"><RESOURCE>${before}
    <TABLE name="main">${fields}<DATA><TABLEDATA>${data}</TABLEDATA></DATA></TABLE></RESOURCE></VOTABLE>`;
}

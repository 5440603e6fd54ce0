import { realpath } from 'node:fs/promises';
import { collect } from '../base/streams.js';
import { counted } from '../base/text.js';
import { DraftError, type Note } from './errors.js';
import { about, type DataFile, dataFiles, extensionOf } from './files.js';
import { CdsCatalogues } from './formats/cds-readme.js';
import type { Format, Outcome } from './formats/format.js';
import { inputFormats } from './formats/index.js';
import { withInput } from './input.js';
import type { DataOptions } from './options.js';
import { Sheet } from './sheet.js';
import { Survey } from './survey.js';
import { TableList } from './table-list.js';

function readFile({ path, isFound }: DataFile, formats: readonly Format[], survey: Survey): Promise<Outcome> {
  return withInput(path, survey.note, (input) => {
    const format = formats.find((candidate) => candidate.sniff(input));
    // Notes lie in folders under these names too.
    const isDoubtful = isFound && /^(txt|dat)$/.test(extensionOf(path)) && format?.isInferred === true;
    if (isDoubtful) return 'It does not declare its columns; name it to have them inferred.';
    return format?.read(input, survey) ?? 'Its format is not known.';
  });
}

function checkResult({ options, tables, capabilities, coverage }: Survey, paths: string): void {
  if (tables.length === 0 && capabilities.length === 0)
    throw new DraftError(`There is no table and no transient in ${paths}.`);
  if (tables.length > 0 && tables.every(({ rowCount }) => rowCount === 0)) {
    throw new DraftError(`There are no rows in ${paths}.`);
  }
  const asked = options.ra ?? options.dec ?? options.glon ?? options.glat ?? options.raUnit;
  if (asked !== undefined && coverage.cellCount === 0) {
    throw new DraftError(
      `Positions were asked for, but no row in ${paths} has a usable one. Check --ra and --dec, or --glon and --glat.`,
    );
  }
}

function nameTapTable({ options: { tapTable }, tables }: Survey): void {
  const [table, other] = tables;
  if (tapTable === undefined) return;
  if (table === undefined || other !== undefined)
    throw new DraftError(`--tap-table names one table, but the data has ${tables.length}.`);
  const schema = /^(.+)\.[^.]+$/.exec(tapTable)?.[1];
  tables[0] = { ...table, name: tapTable, schema: schema === undefined ? table.schema : { name: schema } };
}

function checkNamedColumns({ options, namedColumns, tables }: Survey): void {
  const { ra, dec, glon, glat, time, spectral, band } = options;
  const missing = [ra, dec, glon, glat, time, spectral, band].flat().find((name) => name && !namedColumns.has(name));
  if (missing === undefined) return;
  const names = [...new Set(tables.flatMap(({ columns }) => columns.map(({ name }) => name)))];
  const choice = names.length === 0 ? '' : ` The columns are ${names.slice(0, 60).join(', ')}.`;
  throw new DraftError(`No table has a column ${missing}.${choice}`);
}

/** Reads files and folders, and says through `note` what it infers. */
export async function surveyFiles(paths: readonly string[], options: DataOptions, note: Note): Promise<Survey> {
  const survey = new Survey(
    options,
    note,
    options.columns === undefined ? undefined : await Sheet.read(options.columns, note),
  );
  const catalogues = new CdsCatalogues();
  const formats = inputFormats(survey, catalogues);
  const extensions = formats.flatMap((format) => format.extensions);
  const list = new TableList(survey);
  // The sheet may lie among the data.
  const seen = new Set(options.columns === undefined ? [] : [await realpath(options.columns).catch(() => '')]);
  const files = await collect(dataFiles(paths, extensions, false, seen));
  for (const file of await catalogues.resolve(files, note)) {
    const tables = await about(file.path, () => readFile(file, formats, survey));
    if (typeof tables !== 'string') for (const table of tables) list.add(table, file.path);
    else if (file.isFound) note(`${file.path} is passed over. ${tables}`);
    else throw new DraftError(`${file.path}: ${tables}`);
  }
  checkNamedColumns(survey);
  for (const table of formats.flatMap((format) => format.finish?.() ?? [])) list.add(table, '');
  checkResult(survey, paths.join(', '));
  nameTapTable(survey);

  const { cellCount, order, times, ambiguousFilters } = survey.coverage;
  const [periods, ranges] = [times.list().length, survey.coverage.spectrum().length];
  note(
    cellCount > 0
      ? `spatial coverage: ${counted(cellCount, 'cell')} of order ${order}`
      : 'no spatial coverage; --ra and --dec, or --glon and --glat, name its columns',
  );
  note(
    periods > 0
      ? `temporal coverage: ${counted(periods, 'interval')}`
      : 'no temporal coverage; --time names its column',
  );
  const want =
    ambiguousFilters.size > 0
      ? `give --facility, since it decides the wavelengths of ${[...ambiguousFilters].slice(0, 10).join(', ')}`
      : '--spectral or --band names its column';
  note(ranges > 0 ? `spectral coverage: ${counted(ranges, 'interval')}` : `no spectral coverage; ${want}`);
  return survey;
}

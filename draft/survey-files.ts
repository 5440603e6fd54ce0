import { counted } from '../base/text.js';
import { DraftError } from './errors.js';
import { about, dataFiles } from './files.js';
import type { Format, Outcome } from './formats/format.js';
import { inputFormats } from './formats/index.js';
import { withInput } from './input.js';
import { type DataOptions, type Note, Survey } from './survey.js';
import { TableList } from './table-list.js';

function readFile(path: string, formats: readonly Format[], survey: Survey): Promise<Outcome> {
  return withInput(
    path,
    survey.note,
    (input) => formats.find((format) => format.sniff(input))?.read(input, survey) ?? 'Its format is not known.',
  );
}

function checkNamedColumns({ options, namedColumns, tables }: Survey): void {
  const { ra, dec, glon, glat, time, spectral, band } = options;
  const missing = [ra, dec, glon, glat, time, spectral, band].flat().find((name) => name && !namedColumns.has(name));
  if (missing === undefined) return;
  const names = [...new Set(tables.flatMap(({ columns }) => columns.map(({ name }) => name)))];
  const choice = names.length === 0 ? '' : ` The columns are ${names.slice(0, 60).join(', ')}.`;
  throw new DraftError(`No CSV, TSV or VOTable has a column ${missing}.${choice}`);
}

/** Reads files and folders, and says through `note` what it infers. */
export async function surveyFiles(paths: readonly string[], options: DataOptions, note: Note): Promise<Survey> {
  const survey = new Survey(options, note);
  const formats = inputFormats(survey);
  const extensions = formats.flatMap((format) => format.extensions);
  const list = new TableList(survey);
  for await (const file of dataFiles(paths, extensions)) {
    const tables = await about(file.path, () => readFile(file.path, formats, survey));
    if (typeof tables !== 'string') for (const table of tables) list.add(table, file.path);
    else if (file.isFound) note(`${file.path} is passed over. ${tables}`);
    else throw new DraftError(`${file.path}: ${tables}`);
  }
  checkNamedColumns(survey);
  for (const table of formats.flatMap((format) => format.finish?.() ?? [])) list.add(table, '');
  if (survey.tables.length === 0) throw new DraftError(`There is no table and no transient in ${paths.join(', ')}.`);

  const { cellCount, order, times, energies } = survey.coverage;
  const [periods, ranges] = [times.list().length, energies.list().length];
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
  note(
    ranges > 0
      ? `spectral coverage: ${counted(ranges, 'interval')}`
      : 'no spectral coverage; --spectral or --band names its column',
  );
  return survey;
}

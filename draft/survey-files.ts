import { MAX_RECORD_BYTES, MEGABYTE } from '../xml/limits.js';
import { parseXml } from '../xml/parse.js';
import { widerType } from './column-type.js';
import { surveyCsv } from './csv/read.js';
import { DraftError } from './errors.js';
import { about, type DataFile, dataFiles, openText, tableNameFor, wholeText } from './files.js';
import { type DataOptions, type Note, Survey } from './survey.js';
import type { Column, Table } from './tableset.js';
import { counted } from './tally.js';
import { TransientCatalogue } from './transients/catalogue.js';
import { addTransients } from './transients/read.js';
import { readTableset } from './vosi.js';
import { surveyVotable } from './votable.js';

const MAX_JSON_MEGABYTES = 256;

const OTHER_FORMATS: readonly (readonly [RegExp, string])[] = [
  [/^\s*$/, 'It is empty.'],
  [/^SIMPLE {2}=/, 'It is a FITS file; convert its table to VOTable or CSV first.'],
  [/^PK\x03\x04/, 'It is a spreadsheet or a zip archive; save the table as CSV first.'],
  [/^([^\x00-\x08]{0,200}[\x00-\x08]){8}/, 'It is a binary file, not a VOTable, CSV, TSV or JSON.'],
];

async function* asBytes(text: AsyncIterable<string>): AsyncGenerator<Buffer> {
  // The mark overrides the encoding that the document declares, from which it has been decoded already.
  yield Buffer.from('\ufeff');
  for await (const piece of text) yield Buffer.from(piece);
}

/** The tables in a file, or why it is not data. What JSON holds goes into `transients`. */
async function readFile({ path }: DataFile, survey: Survey, transients: TransientCatalogue): Promise<Table[] | string> {
  const note: Note = (message) => survey.note(`${path}: ${message}`);
  const { sample, text } = await openText(path, note);
  const refusal = OTHER_FORMATS.find(([pattern]) => pattern.test(sample))?.[1];
  if (refusal !== undefined) return refusal;

  if (/^\s*(\{|\[\s*[{[\]])/.test(sample) || /\.(nd)?jsonl?(\.gz)?$/i.test(path)) {
    const hasTransients = addTransients(transients, await wholeText(text, MAX_JSON_MEGABYTES));
    return hasTransients ? [] : "It has no object in the Open Astronomy Catalog's schema or in OTTER's.";
  }
  if (!/^\s*<[?!\w]/.test(sample))
    return [{ name: tableNameFor(path), ...(await surveyCsv(text, sample, survey, note)) }];

  const root = /<(?:[\w.-]+:)?([\w.-]+)/.exec(sample.replace(/<!--[^]*?(-->|$)/g, ''))?.[1];
  if (root === 'VOTABLE') return surveyVotable(asBytes(text), tableNameFor(path), survey, note);
  if (root !== 'tableset' && root !== 'table') {
    return `Its root element is ${root ?? 'missing'}, so it is neither a VOTable nor a VOSI tables document.`;
  }
  const tables = readTableset(parseXml(await wholeText(text, MAX_RECORD_BYTES / MEGABYTE)).root);
  note(`${counted(tables.length, 'table')} described, without rows to take coverage from`);
  return tables;
}

function joinColumns(one: Column, other: Column | undefined): Column {
  if (other === undefined || one.isInferred !== true) return one;
  const datatype = widerType(one.datatype, other.datatype);
  const xtype = one.xtype === other.xtype ? one.xtype : undefined;
  return { ...one, datatype, arraysize: one.arraysize ?? other.arraysize, xtype };
}

/** Files that hold the same columns are parts of one table, unless they give it different names. */
class TableList {
  private readonly places = new Map<string, number>();
  private readonly names = new Set<string>();

  constructor(private readonly survey: Survey) {}

  add(table: Table, path: string): void {
    const { tables, note } = this.survey;
    const ownName = table.name === tableNameFor(path) ? '' : table.name;
    const layout = table.columns.map(({ name, unit, datatype, isInferred }) => [name, unit, isInferred ?? datatype]);
    const key = JSON.stringify([table.schema?.name, ownName, layout]);
    const place = this.places.get(key) ?? tables.length;
    const earlier = tables[place];
    if (earlier !== undefined) {
      note(`${path}: taken as a part of the table ${earlier.name}, whose columns it has`);
      const columns = earlier.columns.map((column, index) => joinColumns(column, table.columns[index]));
      tables[place] = { ...earlier, columns, rowCount: (earlier.rowCount ?? 0) + (table.rowCount ?? 0) || undefined };
      return;
    }
    let name = table.name;
    for (let count = 2; this.names.has(name); count++) name = `${table.name}_${count}`;
    if (name !== table.name) note(`${path}: the name ${table.name} is taken, so the table is called ${name}`);
    this.names.add(name);
    this.places.set(key, place);
    tables.push({ ...table, name });
  }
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
  const transients = new TransientCatalogue(survey);
  const list = new TableList(survey);
  for await (const file of dataFiles(paths)) {
    const tables = await about(file.path, () => readFile(file, survey, transients));
    if (typeof tables !== 'string') for (const table of tables) list.add(table, file.path);
    else if (file.isFound) note(`${file.path} is passed over. ${tables}`);
    else throw new DraftError(`${file.path}: ${tables}`);
  }
  checkNamedColumns(survey);
  for (const table of transients.finish()) list.add(table, '');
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

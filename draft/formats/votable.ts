import { readVotable } from '../../votable/read.js';
import { textCellReader } from '../../votable/text-cells.js';
import {
  type Cell,
  type Field,
  type OnUnreadable,
  type Param,
  refuseCell,
  VotableError,
  type VotableTable,
} from '../../votable/types.js';
import { DraftError, type Note } from '../errors.js';
import { type Input, tableNameFor, xmlRootOf } from '../input.js';
import type { DataColumn } from '../rows/roles.js';
import type { Survey } from '../survey.js';
import type { Table } from '../tables.js';
import { isMissing } from '../values/numbers.js';
import { type Declaration, DeclaredTable } from './declared-table.js';
import type { Format } from './format.js';

function paramValue(param: Param): Cell {
  try {
    return textCellReader(param)(param.value);
  } catch (error) {
    if (error instanceof VotableError) return param.value;
    throw error;
  }
}

function dataColumn(field: Field | Param, { coordinateSystems, timeSystems }: VotableTable): DataColumn {
  // Before VOTable 1.3, a lone COOSYS held for all columns.
  const [only] = coordinateSystems.size === 1 && field.ref === undefined ? coordinateSystems.values() : [];
  const coordinateSystem = coordinateSystems.get(field.ref ?? '') ?? (/\d{4}/.test(field.name) ? undefined : only);
  return { ...field, coordinateSystem, timeSystem: timeSystems.get(field.ref ?? ''), isConstant: 'value' in field };
}

/** The tables of a VOTable that another format carries to describe its own. A broken one is only remarked on. */
export async function carriedTables(bytes: AsyncIterable<Buffer> | Buffer[], note: Note): Promise<VotableTable[]> {
  const tables: VotableTable[] = [];
  try {
    for await (const event of readVotable(bytes)) if (event.kind === 'table') tables.push(event.table);
    return tables;
  } catch (error) {
    if (!(error instanceof VotableError)) throw error;
    note(`its VOTable metadata is not used. ${error.message}`);
    return [];
  }
}

/** On the types, the format itself is right, since the rows are read by them. */
export function withCarried(own: Declaration, carried: VotableTable | undefined, note: Note): Declaration {
  if (carried === undefined) return own;
  if (carried.fields.length !== own.columns.length) {
    note(`its VOTable metadata is not used: it has ${carried.fields.length} columns instead of ${own.columns.length}`);
    return own;
  }
  const columns = carried.fields.map((field, index) => {
    const { name, datatype = field.datatype, arraysize, unit, description } = own.columns[index] ?? field;
    const type = field.datatype === 'unicodeChar' && datatype === 'char' ? field.datatype : datatype;
    const kept = { unit: field.unit ?? unit, description: field.description ?? description };
    return { ...dataColumn({ ...field, name }, carried), ...kept, datatype: type, arraysize };
  });
  const name = carried.name?.trim() || own.name;
  return { ...own, name, description: carried.description ?? own.description, utype: carried.utype, columns };
}

async function* asBytes(text: AsyncIterable<string>): AsyncGenerator<Buffer> {
  // The mark overrides the encoding that the document declares, from which it has been decoded already.
  yield Buffer.from('\ufeff');
  for await (const piece of text) yield Buffer.from(piece);
}

async function read({ path, text, note }: Input, survey: Survey): Promise<Table[]> {
  const scans = new Map<VotableTable, { scan: DeclaredTable; constants: Cell[] }>();
  // Rows are parsed ahead of the events that announce their table.
  let unreadable: Parameters<OnUnreadable>[] = [];
  const onUnreadable: OnUnreadable = (field, cell) => {
    // A dash or a limit such as >99 stands where a number would. A word shows that the type is wrong.
    if (!isMissing(cell) && /^\p{L}/u.test(cell)) refuseCell(field, cell);
    unreadable.push([field, cell]);
  };
  for await (const event of readVotable(asBytes(text()), Infinity, onUnreadable)) {
    const { table } = event;
    if (event.kind === 'table' && table.fields.length > 0) {
      const name = table.name?.trim() || table.id || tableNameFor(path);
      const columns = [...table.fields, ...table.params].map((field) => dataColumn(field, table));
      const scan = new DeclaredTable(
        survey,
        { name, description: table.description, utype: table.utype, columns },
        note,
      );
      scans.set(table, { scan, constants: table.params.map(paramValue) });
    }
    const { scan, constants = [] } = scans.get(table) ?? {};
    if (event.kind !== 'rows' || scan === undefined) continue;
    for (const row of event.rows) scan.scanner.add(constants.length === 0 ? row : row.concat(constants));
    const isOwn = ([field]: Parameters<OnUnreadable>): boolean => table.fields.some((own) => own === field);
    for (const cell of unreadable.filter(isOwn)) scan.onUnreadable(...cell);
    unreadable = unreadable.filter((cell) => !isOwn(cell));
  }
  if (scans.size === 0) throw new DraftError('The VOTable has no table with columns.');

  return Array.from(scans, ([table, { scan }]) => {
    survey.description ??= table.resourceDescription;
    if (table.queryStatus.has('ERROR')) throw new DraftError('It is the answer to a query that ended with an error.');
    const described = scan.finish();
    const isCut = table.queryStatus.has('OVERFLOW') && described.rowCount !== 0;
    if (isCut) {
      scan.scanner.note(
        'the service cut the rows short (OVERFLOW), so the coverage is only that of a part, and the number of rows and ' +
          'the statistics are left out; query again with a greater MAXREC',
      );
    }
    // A service describes a table by an answer without rows, which says nothing on their number.
    return { ...described, isCut, rowCount: isCut ? undefined : described.rowCount || undefined };
  });
}

export const votable: Format = {
  extensions: ['vot', 'votable', 'xml'],
  sniff: (sample) => xmlRootOf(sample) === 'VOTABLE',
  read,
};

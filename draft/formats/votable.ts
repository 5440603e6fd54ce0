import { readVotable } from '../../votable/read.js';
import { textCellReader } from '../../votable/text-cells.js';
import { type Cell, type Field, type Param, VotableError, type VotableTable } from '../../votable/types.js';
import { DraftError } from '../errors.js';
import { type Input, tableNameFor, xmlRootOf } from '../input.js';
import type { DataColumn } from '../rows/roles.js';
import { RowScanner } from '../rows/scanner.js';
import type { Survey } from '../survey.js';
import type { Table } from '../tables.js';
import { standardColumn } from '../values/declared.js';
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

async function* asBytes(text: AsyncIterable<string>): AsyncGenerator<Buffer> {
  // The mark overrides the encoding that the document declares, from which it has been decoded already.
  yield Buffer.from('\ufeff');
  for await (const piece of text) yield Buffer.from(piece);
}

async function read({ path, text, note }: Input, survey: Survey): Promise<Table[]> {
  const scans = new Map<VotableTable, { scanner: RowScanner; constants: Cell[]; name: string }>();
  for await (const event of readVotable(asBytes(text()))) {
    const { table } = event;
    if (event.kind === 'table' && table.fields.length > 0) {
      const name = table.name?.trim() || table.id || tableNameFor(path);
      const columns = [...table.fields, ...table.params].map((field) => dataColumn(field, table));
      const scanner = new RowScanner(survey, columns, (message) => note(`table ${name}: ${message}`));
      scans.set(table, { scanner, constants: table.params.map(paramValue), name });
    }
    const scan = scans.get(table);
    if (event.kind !== 'rows' || scan === undefined) continue;
    for (const row of event.rows) scan.scanner.add(scan.constants.length === 0 ? row : row.concat(scan.constants));
  }
  if (scans.size === 0) throw new DraftError('The VOTable has no table with columns.');

  return Array.from(scans, ([table, { scanner, name }]) => {
    scanner.finish();
    survey.description ??= table.resourceDescription ?? table.description;
    const columns = table.fields.map((field) => standardColumn(field, scanner.note));
    return {
      name,
      description: table.description,
      utype: table.utype,
      rowCount: scanner.rowCount || undefined,
      columns,
    };
  });
}

export const votable: Format = {
  extensions: ['vot', 'votable', 'xml'],
  sniff: (sample) => xmlRootOf(sample) === 'VOTABLE',
  read,
};

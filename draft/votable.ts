import { translateUcd1 } from '../vocab/ucd/ucd1.js';
import { checkUnit } from '../vocab/units/check.js';
import { readVotable } from '../votable/read.js';
import { textCellReader } from '../votable/text-cells.js';
import { type Cell, type Field, type Param, VotableError, type VotableTable } from '../votable/types.js';
import type { ByteSource } from '../xml/decode.js';
import { DraftError } from './errors.js';
import type { DataColumn } from './rows/roles.js';
import { RowScanner } from './rows/scanner.js';
import type { Note, Survey } from './survey.js';
import type { Column, Table } from './tableset.js';

/** Formats and dashes, which VizieR and others write where the unit belongs. */
const NO_UNIT = /^-*$|^["']?[hdy]+:m+(:[sd]+)?["']?$/i;

/** Puts a unit into VOUnits if its meaning is certain. The others stay, for lint to report. */
export function standardUnit(unit: string | undefined): string | undefined {
  if (unit === undefined || NO_UNIT.test(unit.trim())) return undefined;
  const verdict = checkUnit(unit.trim());
  return ('fix' in verdict ? verdict.fix : undefined) ?? unit.trim();
}

function toColumn(field: Field, note: Note): Column {
  const { name, description, datatype, arraysize, xtype, utype } = field;
  const unit = standardUnit(field.unit);
  const ucd = translateUcd1(field.ucd ?? '') ?? (field.ucd?.trim() || undefined);
  if (field.unit?.trim() && unit !== field.unit.trim())
    note(`the unit ${field.unit} of ${name} becomes ${unit ?? 'none'}`);
  if (field.ucd?.trim() && ucd !== field.ucd.trim()) note(`the UCD ${field.ucd} of ${name} becomes ${ucd ?? 'none'}`);
  return { name, description, unit, ucd, utype: utype || undefined, datatype, arraysize, xtype: xtype || undefined };
}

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

/** Reads the tables of a VOTable. One without a name is called `fallbackName`. */
export async function surveyVotable(
  bytes: ByteSource,
  fallbackName: string,
  survey: Survey,
  note: Note,
): Promise<Table[]> {
  const scans = new Map<VotableTable, { scanner: RowScanner; constants: Cell[]; name: string }>();
  for await (const event of readVotable(bytes)) {
    const { table } = event;
    if (event.kind === 'table' && table.fields.length > 0) {
      const name = table.name?.trim() || table.id || fallbackName;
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
    const columns = table.fields.map((field) => toColumn(field, scanner.note));
    return {
      name,
      description: table.description,
      utype: table.utype,
      rowCount: scanner.rowCount || undefined,
      columns,
    };
  });
}

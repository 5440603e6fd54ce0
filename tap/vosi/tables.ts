import { adqlName } from '../../adql/parse/keywords.js';
import { type ColumnDeclaration, isStandard, qualifiedName, type TableDeclaration } from '../../regtap/declaration.js';
import type { Column, Table } from '../../voresource/tableset/model.js';
import { tableElement, tablesetElement } from '../../voresource/tableset/write.js';
import { namespaceAttributes, XML_DECLARATION } from '../../xml/markup.js';
import { describeColumn } from '../columns.js';
import { isIndexed, SERVED_SCHEMAS } from '../tap-schema.js';

const NAMESPACES = { 'xmlns:vosi': 'http://www.ivoa.net/xml/VOSITables/v1.0', ...namespaceAttributes(['vs', 'xsi']) };

export type Detail = 'min' | 'max';

function toColumn(table: TableDeclaration, column: ColumnDeclaration): Column {
  return {
    ...describeColumn(column),
    name: adqlName(column.name),
    std: String(isStandard(table, column)),
    flags: [...(isIndexed(column) ? ['indexed'] : []), ...(table.primaryKey?.includes(column.name) ? ['primary'] : [])],
  };
}

function toTable(table: TableDeclaration): Table {
  return {
    name: qualifiedName(table),
    description: table.description,
    utype: table.utype,
    type: table.view === true ? 'view' : 'base_table',
    columns: table.columns.map((column) => toColumn(table, column)),
    foreignKeys: table.foreignKeys?.map(({ target, columns }) => ({
      target,
      columns: columns.map(([from, to]) => [adqlName(from), adqlName(to)]),
    })),
  };
}

export function servedTables(): Table[] {
  return SERVED_SCHEMAS.flatMap(({ name, description, utype, tables }) =>
    tables.map((table) => ({ ...toTable(table), schema: { name, description, utype } })),
  );
}

export function tablesetDocument(detail: Detail): string {
  const tables = servedTables().map((table) => (detail === 'max' ? table : { ...table, columns: [], foreignKeys: [] }));
  return `${XML_DECLARATION}${tablesetElement(tables, NAMESPACES, 'vosi:tableset')}\n`;
}

export function tableDocument(name: string): string | undefined {
  const table = servedTables().find((candidate) => candidate.name.toLowerCase() === name.toLowerCase());
  return table && `${XML_DECLARATION}${tableElement(table, 'vosi:table', NAMESPACES)}\n`;
}

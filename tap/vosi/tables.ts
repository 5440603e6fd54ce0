import { adqlName } from '../../adql/parse/keywords.js';
import {
  type ColumnDeclaration,
  type ForeignKey,
  qualifiedName,
  type TableDeclaration,
} from '../../regtap/declaration.js';
import { branch, leaf, xmlDocument } from '../../xml/markup.js';
import { describeColumn } from '../columns.js';
import { isIndexed, SERVED_SCHEMAS, SERVED_TABLES } from '../tap-schema.js';

const NAMESPACE = { 'xmlns:vosi': 'http://www.ivoa.net/xml/VOSITables/v1.0' };

export type Detail = 'min' | 'max';

function columnElement(table: TableDeclaration, column: ColumnDeclaration): string {
  const { datatype, arraysize, xtype } = describeColumn(column);
  return branch('column', { std: String(table.std) }, [
    leaf('name', adqlName(column.name)),
    leaf('description', column.description),
    leaf('unit', column.unit),
    leaf('ucd', column.ucd),
    leaf('utype', column.utype),
    leaf('dataType', datatype, { 'xsi:type': 'vs:VOTableType', arraysize, extendedType: xtype }),
    isIndexed(column) ? leaf('flag', 'indexed') : '',
    table.primaryKey?.includes(column.name) ? leaf('flag', 'primary') : '',
  ]);
}

function keyElement({ target, columns }: ForeignKey): string {
  const pairs = columns.map(([from, to]) =>
    branch('fkColumn', {}, [leaf('fromColumn', adqlName(from)), leaf('targetColumn', adqlName(to))]),
  );
  return branch('foreignKey', {}, [leaf('targetTable', target), ...pairs]);
}

function tableContent(table: TableDeclaration, detail: Detail): string[] {
  const head = [leaf('name', qualifiedName(table)), leaf('description', table.description), leaf('utype', table.utype)];
  if (detail === 'min') return head;
  return [
    ...head,
    ...table.columns.map((column) => columnElement(table, column)),
    ...(table.foreignKeys ?? []).map(keyElement),
  ];
}

function tableType(table: TableDeclaration): Record<string, string> {
  return { type: table.view === true ? 'view' : 'base_table' };
}

/** The content of a tableset. It uses the prefixes vs and xsi. */
export function schemaElements(detail: Detail = 'max'): string[] {
  return SERVED_SCHEMAS.map((schema) =>
    branch('schema', {}, [
      leaf('name', schema.name),
      leaf('description', schema.description),
      leaf('utype', schema.utype),
      ...schema.tables.map((table) => branch('table', tableType(table), tableContent(table, detail))),
    ]),
  );
}

export function tablesetDocument(detail: Detail): string {
  return xmlDocument('vosi:tableset', NAMESPACE, ['vs', 'xsi'], schemaElements(detail));
}

export function tableDocument(name: string): string | undefined {
  const table = SERVED_TABLES.find((candidate) => qualifiedName(candidate).toLowerCase() === name.toLowerCase());
  return (
    table && xmlDocument('vosi:table', { ...NAMESPACE, ...tableType(table) }, ['vs', 'xsi'], tableContent(table, 'max'))
  );
}

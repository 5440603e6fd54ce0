import { branch, leaf } from '../../xml/markup.js';
import type { Column, Described, ForeignKey, Table } from './model.js';
import { statisticsElement } from './statistics.js';

type Namespaces = Readonly<Record<string, string>>;

/** VODataService's name for the schema of tables that have none. */
const DEFAULT_SCHEMA: Described = { name: 'default' };

/** VODataService has no bounded variable length such as 8*. */
function arrayShape(arraysize: string | undefined): string | undefined {
  return arraysize?.replace(/\d+\*$/, '*');
}

function columnElement(column: Column): string {
  const { typeSystem = 'VOTableType', size, xtype: extendedType } = column;
  const arraysize = arrayShape(column.arraysize);
  return branch('column', { std: column.std }, [
    leaf('name', column.name),
    leaf('description', column.description),
    leaf('unit', column.unit),
    leaf('ucd', column.ucd),
    leaf('utype', column.utype),
    statisticsElement(column.statistics),
    leaf('dataType', column.datatype, { 'xsi:type': `vs:${typeSystem}`, arraysize, size, extendedType }),
    ...(column.flags ?? []).map((flag) => leaf('flag', flag)),
  ]);
}

function keyElement({ target, columns, description, utype }: ForeignKey): string {
  return branch('foreignKey', {}, [
    leaf('targetTable', target),
    ...columns.map(([from, to]) => branch('fkColumn', {}, [leaf('fromColumn', from), leaf('targetColumn', to)])),
    leaf('description', description),
    leaf('utype', utype),
  ]);
}

function describe({ name, title, description, utype }: Described): string[] {
  return [leaf('name', name), leaf('title', title), leaf('description', description), leaf('utype', utype)];
}

/** A VOSI document about one table has another name for the element, and declares the namespaces on it. */
export function tableElement(table: Table, name = 'table', namespaces: Namespaces = {}): string {
  return branch(name, { type: table.type, ...namespaces }, [
    ...describe(table),
    leaf('nrows', table.rowCount),
    ...table.columns.map(columnElement),
    ...(table.foreignKeys ?? []).map(keyElement),
  ]);
}

/** It uses the prefixes vs and xsi. */
export function tablesetElement(tables: readonly Table[], namespaces: Namespaces = {}, name = 'tableset'): string {
  const schemas = new Map<string, string[]>();
  for (const table of tables) {
    const { schema = DEFAULT_SCHEMA } = table;
    const content = schemas.get(schema.name) ?? describe(schema);
    schemas.set(schema.name, content);
    content.push(tableElement(table));
  }
  const elements = Array.from(schemas.values(), (content) => branch('schema', {}, content));
  return branch(name, namespaces, elements);
}

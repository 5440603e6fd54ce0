import { branch, leaf } from '../xml/markup.js';

/** A column in the terms of VODataService. */
export interface Column {
  readonly name: string;
  readonly description?: string;
  readonly unit?: string;
  readonly ucd?: string;
  readonly utype?: string;
  readonly datatype?: string;
  readonly arraysize?: string;
  readonly xtype?: string;
  /** The type system of `datatype`, if it is not VOTable's. */
  readonly typeSystem?: 'TAPType';
  readonly size?: string;
  readonly std?: string;
  readonly flags?: readonly string[];
  /** Whether the data is silent on the meaning, so that description, unit and UCD are ours. */
  readonly isInferred?: boolean;
}

export interface Described {
  readonly name: string;
  readonly title?: string;
  readonly description?: string;
  readonly utype?: string;
}

export interface ForeignKey {
  readonly target: string;
  readonly columns: readonly (readonly [from: string, to: string])[];
  readonly description?: string;
  readonly utype?: string;
}

export interface Table extends Described {
  readonly schema?: Described;
  readonly type?: string;
  readonly rowCount?: number;
  readonly columns: readonly Column[];
  readonly foreignKeys?: readonly ForeignKey[];
}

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

function tableElement(table: Table): string {
  return branch('table', { type: table.type }, [
    ...describe(table),
    leaf('nrows', table.rowCount),
    ...table.columns.map(columnElement),
    ...(table.foreignKeys ?? []).map(keyElement),
  ]);
}

/** It uses the prefixes vs and xsi. */
export function tablesetElement(tables: readonly Table[], namespaces: Readonly<Record<string, string>> = {}): string {
  const schemas = new Map<string, string[]>();
  for (const table of tables) {
    const { schema = DEFAULT_SCHEMA } = table;
    const content = schemas.get(schema.name) ?? describe(schema);
    schemas.set(schema.name, content);
    content.push(tableElement(table));
  }
  const elements = Array.from(schemas.values(), (content) => branch('schema', {}, content));
  return branch('tableset', namespaces, elements);
}

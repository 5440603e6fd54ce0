import type { ColumnDeclaration, ColumnType, ForeignKey } from '../declaration.js';

type Extras = Omit<ColumnDeclaration, 'name' | 'type' | 'description' | 'utype'>;

/** The name and the type stay literal, because db/schema/ makes the types of rows from them. */
type Column<Name extends string, Type extends ColumnType> = ColumnDeclaration & { name: Name; type: Type };

type ParameterColumn =
  | Column<'name' | 'unit', 'unicodeChar'>
  | Column<'std', 'smallint'>
  | Column<'ucd' | 'utype' | 'datatype' | 'extended_schema' | 'extended_type' | 'arraysize' | 'delim', 'char'>;

/** A column whose utype is an xpath into the record, as RegTAP has it; null where there is none. */
export function column<Name extends string, Type extends ColumnType>(
  name: Name,
  type: Type,
  xpath: string | null,
  description: string,
  extras: Extras = {},
): Column<Name, Type> {
  return { name, type, description, ...(xpath === null ? {} : { utype: `xpath:${xpath}` }), ...extras };
}

export const BTREE: Extras = { indexes: ['btree'] };
export const LOCAL: Extras = { local: true };
export const HASHLIST: Extras = { indexes: ['hashlist'] };
export const WORDS: Extras = { indexes: ['words'] };
export const STORED_WORDS: Extras = { indexes: ['words'], storedWords: true };
export const SEARCHED_TEXT: Extras = { indexes: ['words', 'trigrams'], storedWords: true };

export const PARENT_IVOID = column('ivoid', 'char', '/identifier', 'The resource that the row describes.', BTREE);

export function references(target: string, ...columns: readonly string[]): ForeignKey {
  return { target, columns: columns.map((name) => [name, name]) };
}

export const TO_RESOURCE = references('rr.resource', 'ivoid');

/** What table columns and interface parameters have in common. */
export function parameterColumns(what: 'column' | 'parameter'): ParameterColumn[] {
  // There are a million columns, but few parameters.
  const [name, ucd, unit]: Extras[] =
    what === 'column'
      ? [
          { indexes: ['btree', 'words', 'trigrams'], late: true },
          { indexes: ['btree', 'trigrams'], furtherKeys: ['ivoid', 'table_index'], late: true },
          { indexes: ['trigrams'] },
        ]
      : [BTREE, BTREE, {}];
  return [
    column('name', 'unicodeChar', 'name', `The ${what}'s name, in lower case.`, name),
    column('ucd', 'char', 'ucd', `The ${what}'s UCD, in lower case.`, ucd),
    column('unit', 'unicodeChar', 'unit', `The unit of the ${what}'s values.`, unit),
    column('utype', 'char', 'utype', `The ${what}'s role in a data model, in lower case.`, BTREE),
    column('std', 'smallint', '@std', `1 if a standard defines the ${what}, 0 if none does, NULL if not stated.`),
    column('datatype', 'char', 'dataType', 'The type of the values, in lower case.'),
    column('extended_schema', 'char', 'dataType/@extendedSchema', 'The schema in which extended_type is defined.'),
    column('extended_type', 'char', 'dataType/@extendedType', 'A more specific type, such as timestamp.'),
    column('arraysize', 'char', 'dataType/@arraysize', 'The array shape of a value, in VOTable notation.'),
    column('delim', 'char', 'dataType/@delim', 'What separates the elements of an array value.'),
  ];
}

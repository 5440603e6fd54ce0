import type { Field } from '../voresource/tableset/field.js';
import type * as vs from '../voresource/tableset/model.js';
import { type DescribedEntry, readTableset } from '../voresource/tableset/read.js';
import { readStatistics } from '../voresource/tableset/statistics.js';
import { DATATYPES } from '../votable/types.js';
import { attribute, type XmlElement } from '../xml/tree.js';
import type { Distribution } from './values/distribution.js';

export interface Column extends vs.Column {
  /** Whether the data is silent on the meaning, so that description, unit and UCD are ours. */
  readonly isInferred?: boolean;
  /** What the column was used as, for where nobody says what it means. */
  readonly guess?: Pick<vs.Column, 'ucd' | 'unit'>;
  readonly distribution?: Distribution;
}

export interface Table extends vs.Table {
  /** Whether the data is known to lack rows, so that nothing can be said of their number. */
  readonly isCut?: boolean;
  readonly columns: readonly Column[];
}

const TAP_TYPE = /^(BOOLEAN|SMALLINT|INTEGER|BIGINT|REAL|DOUBLE|TIMESTAMP|(VAR)?(CHAR|BINARY)|POINT|REGION|[BC]LOB)$/;

type Typed = Pick<Column, 'datatype' | 'typeSystem' | 'arraysize' | 'size' | 'xtype'>;

/** Services label types carelessly, so the name decides on the type system. */
function validType({ datatype = '', datatypeElement: element }: Field): Typed {
  const name = datatype.replace(/^adql:/i, '');
  const arraysize = /^(\d+x)*(\d+\*?|\*)$/.exec(attribute(element, 'arraysize') ?? '')?.[0];
  const shape = { arraysize, xtype: attribute(element, 'extendedType') };
  if (DATATYPES.some((known) => known === name)) return { datatype: name, ...shape };
  if (!TAP_TYPE.test(name.toUpperCase())) return {};
  const size = /^[1-9]\d*$/.exec(attribute(element, 'size') ?? '')?.[0];
  return { datatype: name.toUpperCase(), typeSystem: 'TAPType', size, ...shape };
}

function validColumn(field: Field, index: number): Column {
  const { name = `col${index + 1}`, description, unit, ucd, utype, flags } = field;
  const std = /^(true|false)$/.exec(field.std ?? '')?.[0];
  return { name, description, unit, ucd, utype, statistics: readStatistics(field), ...validType(field), std, flags };
}

function named({ name, title, description, utype }: DescribedEntry, fallback: string): vs.Described {
  return { name: name ?? fallback, title, description, utype };
}

/** The tables that a `tableset` or a `table` element describes, mended so that they are valid when written again. */
export function validTables(root: XmlElement): Table[] {
  return readTableset(root).tables.map((table) => ({
    ...named(table, 'table'),
    schema: table.schema && named(table.schema, 'default'),
    type: table.type,
    rowCount: table.rowCount,
    columns: table.columns.map(validColumn),
    foreignKeys: table.foreignKeys,
  }));
}

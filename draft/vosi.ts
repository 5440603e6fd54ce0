/** Tables as VODataService describes them: in a VOSI tables document, or in a record. */
import { DATATYPES } from '../votable/types.js';
import { attribute, child, children, text, type XmlElement } from '../xml/tree.js';
import type { Column, Described, ForeignKey, Table } from './tableset.js';

const TAP_TYPE = /^(BOOLEAN|SMALLINT|INTEGER|BIGINT|REAL|DOUBLE|TIMESTAMP|(VAR)?(CHAR|BINARY)|POINT|REGION|[BC]LOB)$/;

type Typed = Pick<Column, 'datatype' | 'typeSystem' | 'arraysize' | 'size' | 'xtype'>;

/** Services label types carelessly, so the name decides on the type system. */
function readType(element: XmlElement | undefined): Typed {
  const name = text(element)?.replace(/^adql:/i, '') ?? '';
  const arraysize = /^(\d+x)*(\d+\*?|\*)$/.exec(attribute(element, 'arraysize') ?? '')?.[0];
  const shape = { arraysize, xtype: attribute(element, 'extendedType') };
  if (DATATYPES.some((datatype) => datatype === name)) return { datatype: name, ...shape };
  if (!TAP_TYPE.test(name.toUpperCase())) return {};
  const size = /^[1-9]\d*$/.exec(attribute(element, 'size') ?? '')?.[0];
  return { datatype: name.toUpperCase(), typeSystem: 'TAPType', size, ...shape };
}

function readDescribed(element: XmlElement, fallbackName: string): Described {
  const [name = fallbackName, title, description, utype] = ['name', 'title', 'description', 'utype'].map((local) =>
    text(child(element, local)),
  );
  return { name, title, description, utype };
}

function readColumn(element: XmlElement, index: number): Column {
  return {
    ...readDescribed(element, `col${index + 1}`),
    unit: text(child(element, 'unit')),
    ucd: text(child(element, 'ucd')),
    ...readType(child(element, 'dataType')),
    std: /^(true|false)$/.exec(attribute(element, 'std') ?? '')?.[0],
    flags: children(element, 'flag').flatMap((flag) => text(flag) ?? []),
  };
}

function readKey(element: XmlElement): ForeignKey[] {
  const value = (parent: XmlElement, local: string): string => text(child(parent, local)) ?? '';
  const columns = children(element, 'fkColumn').map(
    (pair) => [value(pair, 'fromColumn'), value(pair, 'targetColumn')] as const,
  );
  const { description, utype } = readDescribed(element, '');
  return columns.length === 0 ? [] : [{ target: value(element, 'targetTable'), columns, description, utype }];
}

function readTable(element: XmlElement, schema?: Described): Table {
  const rows = text(child(element, 'nrows')) ?? '';
  return {
    ...readDescribed(element, 'table'),
    schema,
    type: attribute(element, 'type'),
    rowCount: /^\d{1,15}$/.test(rows) ? Number(rows) : undefined,
    columns: children(element, 'column').map(readColumn),
    foreignKeys: children(element, 'foreignKey').flatMap(readKey),
  };
}

/** The tables in a `tableset` element, or the one that a `table` element describes. */
export function readTableset(root: XmlElement): Table[] {
  if (root.local === 'table') return [readTable(root)];
  return children(root, 'schema').flatMap((element) => {
    const schema = readDescribed(element, 'default');
    return children(element, 'table').map((table) => readTable(table, schema));
  });
}

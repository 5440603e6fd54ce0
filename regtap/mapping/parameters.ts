import { type Field, readField } from '../../voresource/tableset/field.js';
import { attribute, children, type XmlElement } from '../../xml/tree.js';
import type { RowSet, Value } from './row-set.js';
import { key, lower, stdFlag } from './values.js';

/** The values that table columns and interface parameters share; the caller adds the rest. */
export class ParameterRow {
  [column: string]: Value;

  constructor(rows: RowSet, field: Field, path: string) {
    const { element, datatypeElement: dataType } = field;
    this.ivoid = rows.ivoid;
    this.name = key(rows, element, path, lower(field.name));
    this.ucd = key(rows, element, path, lower(field.ucd));
    this.unit = field.unit;
    this.utype = key(rows, element, path, lower(field.utype));
    this.std = stdFlag(rows, element, path, field.std);
    this.datatype = lower(field.datatype);
    this.extended_schema = attribute(dataType, 'extendedSchema');
    this.extended_type = attribute(dataType, 'extendedType');
    this.arraysize = attribute(dataType, 'arraysize');
    this.delim = attribute(dataType, 'delim');
  }
}

export function mapInterfaceParameters(
  rows: RowSet,
  table: string,
  intf: XmlElement,
  intfIndex: number,
  path: string,
): void {
  for (const param of children(intf, 'param').map(readField)) {
    const row = new ParameterRow(rows, param, path);
    row.intf_index = intfIndex;
    row.param_use = attribute(param.element, 'use');
    row.param_description = param.description;
    rows.add(table, row);
  }
}

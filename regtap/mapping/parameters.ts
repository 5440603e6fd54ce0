import { type Field, readField } from '../../voresource/tableset/field.js';
import { attribute, children, type XmlElement } from '../../xml/tree.js';
import type { RowSet, Value } from './row-set.js';
import { key, lower, stdFlag } from './values.js';

/** The values that table columns and interface parameters share; the caller adds the rest. */
export function parameterValues(rows: RowSet, field: Field, path: string): Record<string, Value> {
  const { element, datatypeElement: dataType } = field;
  return {
    ivoid: rows.ivoid,
    name: key(rows, element, path, lower(field.name)),
    ucd: key(rows, element, path, lower(field.ucd)),
    unit: field.unit,
    utype: key(rows, element, path, lower(field.utype)),
    std: stdFlag(rows, element, path, field.std),
    datatype: lower(field.datatype),
    extended_schema: attribute(dataType, 'extendedSchema'),
    extended_type: attribute(dataType, 'extendedType'),
    arraysize: attribute(dataType, 'arraysize'),
    delim: attribute(dataType, 'delim'),
  };
}

export function mapInterfaceParameters(
  rows: RowSet,
  table: string,
  intf: XmlElement,
  intfIndex: number,
  path: string,
): void {
  for (const param of children(intf, 'param').map(readField)) {
    rows.add(table, {
      ...parameterValues(rows, param, path),
      intf_index: intfIndex,
      param_use: attribute(param.element, 'use'),
      param_description: param.description,
    });
  }
}

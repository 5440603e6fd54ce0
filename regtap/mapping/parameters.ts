import { attribute, child, children, text, type XmlElement } from '../../xml/tree.js';
import type { RowSet, Value } from './row-set.js';
import { key, lower, stdFlag } from './values.js';

/** The values that table columns and interface parameters share; the caller adds the rest. */
export function parameterValues(rows: RowSet, element: XmlElement, path: string): Record<string, Value> {
  const dataType = child(element, 'dataType');
  return {
    ivoid: rows.ivoid,
    name: key(rows, element, path, lower(text(child(element, 'name')))),
    ucd: key(rows, element, path, lower(text(child(element, 'ucd')))),
    unit: text(child(element, 'unit')),
    utype: key(rows, element, path, lower(text(child(element, 'utype')))),
    std: stdFlag(rows, element, path),
    datatype: lower(text(dataType)),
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
  for (const param of children(intf, 'param')) {
    rows.add(table, {
      ...parameterValues(rows, param, path),
      intf_index: intfIndex,
      param_use: attribute(param, 'use'),
      param_description: text(child(param, 'description')),
    });
  }
}

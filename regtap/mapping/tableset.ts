import { attribute, child, children, select, text, type XmlElement } from '../../xml/tree.js';
import { parameterValues } from './parameters.js';
import type { RowSet } from './row-set.js';
import { joined, key, lower, typeName } from './values.js';

export function mapTableset(rows: RowSet, root: XmlElement): void {
  let schemaIndex = 0;
  // Counted through the whole resource, because table_column refers to a table by this number alone.
  let tableIndex = 0;
  for (const schema of select(root, 'tableset', 'schema')) {
    schemaIndex += 1;
    rows.add('rr.res_schema', {
      ivoid: rows.ivoid,
      schema_index: schemaIndex,
      schema_description: text(child(schema, 'description')),
      schema_name: lower(text(child(schema, 'name'))),
      schema_title: text(child(schema, 'title')),
      schema_utype: lower(text(child(schema, 'utype'))),
    });
    for (const table of children(schema, 'table')) {
      tableIndex += 1;
      mapTable(rows, table, '/tableset/schema/table', tableIndex, schemaIndex);
    }
  }
  // VODataService 1.0 has tables in the resource itself and in its catalogs; some publishers omit the schema.
  for (const path of [['table'], ['catalog', 'table'], ['tableset', 'table']]) {
    for (const table of select(root, ...path)) {
      tableIndex += 1;
      mapTable(rows, table, `/${path.join('/')}`, tableIndex, undefined);
    }
  }
}

function mapTable(
  rows: RowSet,
  table: XmlElement,
  path: string,
  tableIndex: number,
  schemaIndex: number | undefined,
): void {
  rows.add('rr.res_table', {
    ivoid: rows.ivoid,
    schema_index: schemaIndex,
    table_description: text(child(table, 'description')),
    table_name: key(rows, table, `${path}/name`, text(child(table, 'name'))),
    table_index: tableIndex,
    table_title: text(child(table, 'title')),
    table_type: lower(attribute(table, 'type')),
    table_utype: key(rows, table, `${path}/utype`, lower(text(child(table, 'utype')))),
  });
  const columnPath = `${path}/column`;
  for (const column of children(table, 'column')) {
    // Assigned rather than spread: this runs a million times in a harvest.
    const row = parameterValues(rows, column, columnPath);
    row.table_index = tableIndex;
    row.type_system = typeName(child(column, 'dataType'));
    row.flag = joined(children(column, 'flag'), '#');
    row.column_description = text(child(column, 'description'));
    rows.add('rr.table_column', row);
  }
}

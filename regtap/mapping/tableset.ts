import { readTableset, type TableEntry } from '../../voresource/tableset/read.js';
import { readStatistics } from '../../voresource/tableset/statistics.js';
import { child, text, type XmlElement } from '../../xml/tree.js';
import { ParameterRow } from './parameters.js';
import type { RowSet } from './row-set.js';
import { key, lower, typeName } from './values.js';

export function mapTableset(rows: RowSet, root: XmlElement): void {
  const { schemas, tables } = readTableset(root);
  for (const schema of schemas) {
    rows.add('rr.res_schema', {
      ivoid: rows.ivoid,
      schema_index: schema.index,
      schema_description: schema.description,
      schema_name: lower(schema.name),
      schema_title: schema.title,
      schema_utype: lower(schema.utype),
    });
  }
  // Counted through the whole resource, because table_column refers to a table by this number alone.
  tables.forEach((table, place) => mapTable(rows, table, place + 1));
}

function mapTable(rows: RowSet, table: TableEntry, tableIndex: number): void {
  const { element, path } = table;
  rows.add('rr.res_table', {
    ivoid: rows.ivoid,
    schema_index: table.schema?.index,
    table_description: table.description,
    table_name: key(rows, element, `${path}/name`, table.name),
    table_index: tableIndex,
    table_title: table.title,
    table_type: lower(table.type),
    table_utype: key(rows, element, `${path}/utype`, lower(table.utype)),
    nrows: table.rowCount ?? rejectRowCount(rows, table),
  });
  const columnPath = `${path}/column`;
  for (const column of table.columns) {
    const row = new ParameterRow(rows, column, columnPath);
    row.table_index = tableIndex;
    row.type_system = typeName(column.datatypeElement);
    row.flag = column.flags.length < 2 ? column.flags[0] : column.flags.join('#');
    row.column_description = column.description;
    rows.add('rr.table_column', row);
    const statistics = readStatistics(column);
    if (statistics === undefined) continue;
    rows.add('rr.g_num_stat', {
      ivoid: rows.ivoid,
      table_index: tableIndex,
      name: row.name,
      fill_factor: statistics.fillFactor,
      min_value: statistics.min,
      percentile03: statistics.percentile03,
      median: statistics.median,
      percentile97: statistics.percentile97,
      max_value: statistics.max,
    });
  }
}

function rejectRowCount(rows: RowSet, { element, path }: TableEntry): undefined {
  const count = child(element, 'nrows');
  const written = text(count);
  if (count === undefined || written === undefined) return undefined;
  return rows.reject(count, `${path}/nrows`, written, 'not a count of rows');
}

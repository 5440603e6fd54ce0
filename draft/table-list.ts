import { tableNameFor } from './input.js';
import type { Survey } from './survey.js';
import type { Column, Table } from './tables.js';
import { widerType } from './values/column-type.js';

function joinColumns(one: Column, other: Column | undefined): Column {
  if (other?.distribution !== undefined) one.distribution?.absorb(other.distribution);
  if (other === undefined || one.isInferred !== true) return one;
  const datatype = widerType(one.datatype, other.datatype);
  const xtype = one.xtype === other.xtype ? one.xtype : undefined;
  return { ...one, datatype, arraysize: one.arraysize ?? other.arraysize, xtype };
}

/** Files that hold the same columns are parts of one table, unless they give it different names. */
export class TableList {
  private readonly places = new Map<string, number>();
  private readonly names = new Set<string>();

  constructor(private readonly survey: Survey) {}

  add(table: Table, path: string): void {
    const { tables, note } = this.survey;
    const ownName = table.name === tableNameFor(path) ? '' : table.name;
    const layout = table.columns.map(({ name, unit, datatype, isInferred }) => [name, unit, isInferred ?? datatype]);
    const key = JSON.stringify([table.schema?.name, ownName, layout]);
    const place = this.places.get(key) ?? tables.length;
    const earlier = tables[place];
    if (earlier !== undefined) {
      note(`${path}: taken as a part of the table ${earlier.name}, whose columns it has`);
      const columns = earlier.columns.map((column, index) => joinColumns(column, table.columns[index]));
      const rowCount = earlier.rowCount === undefined ? table.rowCount : earlier.rowCount + (table.rowCount ?? 0);
      const isCut = earlier.isCut === true || table.isCut === true;
      tables[place] = { ...earlier, columns, isCut, rowCount: isCut ? undefined : rowCount };
      return;
    }
    let name = table.name;
    for (let count = 2; this.names.has(name); count++) name = `${table.name}_${count}`;
    if (name !== table.name) note(`${path}: the name ${table.name} is taken, so the table is called ${name}`);
    this.names.add(name);
    this.places.set(key, place);
    tables.push({ ...table, name });
  }
}

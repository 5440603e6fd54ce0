import type { Note } from '../errors.js';
import type { Column, Table } from '../tables.js';

/** The data decides on the type. On the meaning, it decides only where it speaks for itself. */
function mergeColumn(fresh: Column, old: Column | undefined): Column {
  if (old === undefined) return fresh;
  const [first, second] = fresh.isInferred === true ? [old, fresh] : [fresh, old];
  return {
    ...(fresh.datatype === undefined ? old : fresh),
    name: old.name,
    description: first.description ?? second.description,
    unit: first.unit ?? second.unit,
    ucd: first.ucd ?? second.ucd,
    utype: first.utype ?? second.utype,
    distribution: fresh.distribution,
    statistics: fresh.statistics ?? old.statistics,
    std: fresh.std ?? old.std,
    flags: fresh.flags ?? old.flags,
  };
}

function mergeTable(fresh: Table, old: Table, lose: Note): Table {
  const left = new Map(old.columns.map((column) => [column.name, column]));
  const columns = fresh.columns.map((column) => {
    const earlier = left.get(column.name) ?? left.get(`"${column.name}"`) ?? left.get(column.name.toLowerCase());
    left.delete(earlier?.name ?? '');
    return mergeColumn(column, earlier);
  });
  if (left.size > 0) lose(`removed from ${old.name}, since the data lacks them: ${[...left.keys()].join(', ')}`);
  return {
    name: old.name,
    schema: fresh.schema ?? old.schema,
    title: fresh.title ?? old.title,
    description: old.description ?? fresh.description,
    utype: fresh.utype ?? old.utype,
    type: fresh.type ?? old.type,
    rowCount: fresh.rowCount ?? old.rowCount,
    columns,
    foreignKeys: fresh.foreignKeys ?? old.foreignKeys?.filter((key) => key.columns.every(([from]) => !left.has(from))),
  };
}

/** The tables of the data, with what a person has written about them in the record. `lose` hears of what goes. */
export function mergeTables(fresh: readonly Table[], old: readonly Table[], note: Note, lose = note): Table[] {
  const left = new Map(old.map((table) => [table.name, table]));
  const byShortName = new Map(old.map(({ name }) => [name.slice(name.lastIndexOf('.') + 1).toLowerCase(), name]));
  const freshNames = new Set(fresh.map(({ name }) => name));
  const merged = fresh.map((table) => {
    const similar = fresh.length === 1 && old.length === 1 ? old[0]?.name : byShortName.get(table.name.toLowerCase());
    const earlier =
      left.get(table.name) ?? (similar === undefined || freshNames.has(similar) ? undefined : left.get(similar));
    if (earlier === undefined) return table;
    left.delete(earlier.name);
    if (earlier.name !== table.name) note(`the data's table ${table.name} is taken to be the record's ${earlier.name}`);
    return mergeTable(table, earlier, lose);
  });
  if (left.size > 0) lose(`tables removed, since the data lacks them: ${[...left.keys()].join(', ')}`);
  return merged;
}

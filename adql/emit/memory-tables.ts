import { RowPacker } from '../row-packer.js';
import { bind, join, raw, type Sql, sql } from '../sql.js';
import type { MemoryTable } from '../tables.js';
import { isNumberList, SQL_TYPES, type ValueType } from '../types.js';
import { positionalName } from './columns.js';

const emitted = new WeakMap<MemoryTable, Sql>();

/** One bound array for each column. Nothing is written, and PostgreSQL still knows the number of rows. */
export function emitMemoryTable(table: MemoryTable): Sql {
  const known = emitted.get(table) ?? translate(table);
  emitted.set(table, known);
  return known;
}

function translate({ columns, rows }: MemoryTable): Sql {
  const { literals } = 'literals' in rows ? rows : new RowPacker(columns.length).add(rows).finish();
  const arrays = columns.map(({ type }, index) => sql`unnest(${bindColumn(literals[index] ?? '{}', type)})`);
  const names = columns.map((_, index) => positionalName(index));
  const typed = columns.map(({ type }, index) => sql`${positionalName(index)}::${raw(SQL_TYPES[type])}`);
  return sql`SELECT ${join(typed)} FROM ROWS FROM (${join(arrays)}) AS cells (${join(names)})`;
}

function bindColumn(literal: string, type: ValueType): Sql {
  if (type === 'moc') return sql`spica.mocs_from_text(${bind(literal, 'text[]')})`;
  // An array of arrays would be flattened, so shapes travel as text.
  return bind(literal, isNumberList(type) ? 'text[]' : `${SQL_TYPES[type]}[]`);
}

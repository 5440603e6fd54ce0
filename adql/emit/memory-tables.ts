import { arrayLiteral, bind, join, raw, type Sql, sql } from '../sql.js';
import type { MemoryTable } from '../tables.js';
import { isNumberList, SQL_TYPES } from '../types.js';
import { positionalName } from './columns.js';

const emitted = new WeakMap<MemoryTable, Sql>();

/** One bound array for each column. Nothing is written, and PostgreSQL still knows the number of rows. */
export function emitMemoryTable(table: MemoryTable): Sql {
  const known = emitted.get(table) ?? translate(table);
  emitted.set(table, known);
  return known;
}

function translate({ columns, rows }: MemoryTable): Sql {
  const arrays = columns.map(({ type }, index) => {
    const cells = rows.map(({ [index]: cell = null }) =>
      cell !== null && typeof cell === 'object' ? arrayLiteral(cell) : cell,
    );
    // An array of arrays would be flattened, so shapes travel as text.
    return sql`unnest(${bind(cells, isNumberList(type) ? 'text[]' : `${SQL_TYPES[type]}[]`)})`;
  });
  const names = columns.map((_, index) => positionalName(index));
  const typed = columns.map(({ type }, index) => sql`${positionalName(index)}::${raw(SQL_TYPES[type])}`);
  return sql`SELECT ${join(typed)} FROM ROWS FROM (${join(arrays)}) AS cells (${join(names)})`;
}

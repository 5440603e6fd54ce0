import { copyIn } from '../../db/copy.js';
import type { Transaction } from '../../db/database.js';
import { anyOf } from '../../db/expressions.js';
import { qualifiedName, type TableDeclaration } from '../../regtap/declaration.js';
import type { Row } from '../../regtap/mapping/row-set.js';
import { column } from '../../regtap/tables/columns.js';
import { GLOTS_COLUMNS } from '../../regtap/tables/glots-tables.js';
import { physicalColumns, rowEncoder } from '../../store/derived/row-encoder.js';
import type { Column } from '../../voresource/tableset/model.js';
import type { TableList } from './table-list.js';

const part = { schema: 'spica', description: '', std: false, life: 'observed' } as const;

const LIVE_TABLE: TableDeclaration = {
  ...part,
  name: 'live_table',
  columns: ['ivoid', 'table_name', 'table_desc', 'table_utype'].map((name) => column(name, 'unicodeChar', null, '')),
};

const LIVE_COLUMN: TableDeclaration = {
  ...part,
  name: 'live_column',
  columns: [...GLOTS_COLUMNS, column('position', 'integer', null, '')],
};

const TRUTH = new Map(Object.entries({ true: 1, 1: 1, false: 0, 0: 0 }));

function columnRow(ivoid: string, table: string, position: number, one: Column): Row {
  const hasFlag = (pattern: RegExp): number => (one.flags?.some((flag) => pattern.test(flag)) === true ? 1 : 0);
  return {
    ivoid,
    table_name: table,
    position,
    column_name: one.name,
    column_desc: one.description,
    unit: one.unit,
    ucd: one.ucd?.toLowerCase(),
    utype: one.utype?.toLowerCase(),
    datatype: one.datatype?.toLowerCase(),
    arraysize: one.arraysize,
    principal: hasFlag(/^(primary|principal)$/i),
    indexed: hasFlag(/^indexed$/i),
    std: TRUTH.get(one.std ?? ''),
  };
}

/** Replaces a service's tables. One that came without columns keeps those that it had. */
export async function replaceLiveTables({ db, client }: Transaction, ivoid: string, list: TableList): Promise<void> {
  await client.query('SET LOCAL statement_timeout = 0');
  await db.deleteFrom('spica.live_table').where('ivoid', '=', ivoid).execute();
  const oldColumns = db.deleteFrom('spica.live_column').where('ivoid', '=', ivoid);
  await oldColumns.where((row) => row.not(row('table_name', '=', anyOf(list.bare)))).execute();
  let position = 0;
  for await (const parts of list.blocks()) {
    const tables = parts
      .filter(({ isMore }) => isMore !== true)
      .map((table) => ({
        ivoid,
        table_name: table.name,
        table_desc: table.description,
        table_utype: table.utype?.toLowerCase(),
      }));
    const columns = parts.flatMap((table) => table.columns.map((one) => columnRow(ivoid, table.name, ++position, one)));
    const copies = [[LIVE_TABLE, tables] as const, [LIVE_COLUMN, columns] as const].map(([table, rows]) => ({
      table: qualifiedName(table),
      columns: physicalColumns(table),
      tuples: [rowEncoder(table)(rows)],
    }));
    await copyIn(client, copies);
  }
}

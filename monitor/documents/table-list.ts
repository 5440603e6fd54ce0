import type { Column } from '../../voresource/tableset/model.js';
import { InvalidAnswer } from '../asking/faults.js';
import { Spool } from './spool.js';

export const MAX_TABLES_MEGABYTES = 2048;
const MAX_TABLES = 200_000;
/** A name is part of a key. */
const MAX_NAME_BYTES = 500;

/** A table, or with `isMore` further columns of one that came earlier. */
export interface TablePart {
  readonly name: string;
  readonly description?: string | undefined;
  readonly utype?: string | undefined;
  readonly columns: readonly Column[];
  readonly isMore?: boolean;
}

/** The tables that a service lists. Only their names are in memory. Whoever gets one closes it. */
export class TableList {
  /** Whether each has columns. */
  private readonly tables = new Map<string, boolean>();

  private constructor(
    readonly origin: 'vosi' | 'tap_schema',
    private readonly spool: Spool<TablePart>,
  ) {}

  /** Throws if `fill` does, or adds no table. */
  static async collect(origin: TableList['origin'], fill: (list: TableList) => Promise<void>): Promise<TableList> {
    const list = new TableList(origin, await Spool.open());
    try {
      await fill(list);
      if (list.size === 0) throw new InvalidAnswer('The service lists no tables.');
      return list;
    } catch (error) {
      await list.close();
      throw error;
    }
  }

  get size(): number {
    return this.tables.size;
  }

  /** The names of those whose columns have not come. */
  get bare(): string[] {
    return [...this.tables].flatMap(([name, hasColumns]) => (hasColumns ? [] : [name]));
  }

  /** Of two tables with one name the first counts, as a query can mean only one. */
  async add(table: TablePart): Promise<void> {
    if (this.tables.has(table.name)) return;
    const name = Buffer.from(table.name);
    if (name.length > MAX_NAME_BYTES) throw new InvalidAnswer(`A table's name is over ${MAX_NAME_BYTES} bytes long.`);
    if (this.size >= MAX_TABLES) throw new InvalidAnswer(`The service lists more than ${MAX_TABLES} tables.`);
    // The copy frees the text that the name was cut from.
    this.tables.set(name.toString(), table.columns.length > 0);
    await this.spool.add(table);
  }

  async addColumns(name: string, columns: readonly Column[]): Promise<void> {
    if (columns.length === 0 || !this.tables.has(name)) return;
    this.tables.set(name, true);
    await this.spool.add({ name, columns, isMore: true });
  }

  blocks(): AsyncGenerator<TablePart[]> {
    return this.spool.blocks();
  }

  close(): Promise<void> {
    return this.spool.close();
  }
}

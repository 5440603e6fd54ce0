import type { GeneratedAlways } from 'kysely';
import type { PublishedTable } from '../../regtap/schema.js';

/** What the driver makes of each declared type. */
interface Values {
  smallint: number;
  integer: number;
  bigint: string;
  real: number;
  double: number;
  char: string;
  unicodeChar: string;
  timestamp: Date;
  /** The text of a multirange. */
  moc: string;
}

/** These columns are never NULL. */
type Key<Table> = 'ivoid' | 'resid' | (Table extends { primaryKey: readonly (infer Name)[] } ? Name : never);

type Row<Table extends PublishedTable> = {
  [Column in Table['columns'][number] as Column['name']]:
    Values[Column['type']] | (Column['name'] extends Key<Table> ? never : null);
};

type Words<Name extends string> = Record<`${Name}_words`, GeneratedAlways<string | null>>;

/** The columns that TAP_SCHEMA does not list. */
interface Hidden {
  'rr.resource': Words<'res_title' | 'res_description' | 'creator_seq'>;
  'rr.res_role': Words<'role_name'>;
  'rr.registries': { ivoid: string | null };
  'rr.authorities': { ivoid: string | null };
  'rr.res_subject': Words<'res_subject'>;
  'rr.res_table': Words<'table_description'>;
  'rr.table_column': { column_ordinal: number | null };
  'rr.tap_table': Words<'table_description'>;
  'glots.tables': Words<'table_desc'>;
  'rr.stc_spatial': { coverage_cells: number[] | null; coverage_sketch: string | null };
}

type NameOf<Table extends PublishedTable> = `${Table['schema']}.${Table['name']}`;

/** The tables of rr, stdreg and lint, from their declarations in regtap/tables/. */
export type PublishedTables = {
  [Table in PublishedTable as NameOf<Table>]: Row<Table> &
    (NameOf<Table> extends keyof Hidden ? Hidden[NameOf<Table>] : unknown);
};

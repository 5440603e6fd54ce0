/** What a name resolver answered. A name that it does not know has no position. */
export interface ObjectNameTable {
  /** Its URL. */
  resolver: string;
  name: string;
  ra: number | null;
  dec: number | null;
  main_name: string | null;
  resolved_at: Date;
}

export interface ObjectNameTables {
  'spica.object_name': ObjectNameTable;
}

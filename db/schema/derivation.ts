/** The version of something that is derived for the whole database. */
export interface DigestTable {
  name: 'functions' | 'mapping' | 'rules' | 'completed';
  digest: string;
  /** The version of Spica that wrote it. */
  spica: string;
}

/** The digests of the code that last derived a record's rows and findings. */
export interface DerivationTable {
  ivoid: string;
  mapping: string;
  rules: string;
  failed: boolean;
}

/** How many rows of rr.table_column have one value in the column `counted`. */
export interface ColumnTallyTable {
  key: Buffer;
  counted: string;
  ucd: string | null;
  unit: string | null;
  datatype: string | null;
  uses: string;
}

export interface DerivationTables {
  'spica.digest': DigestTable;
  'spica.derivation': DerivationTable;
  'spica.table_column_tally': ColumnTallyTable;
  'spica.tap_table_tally': { svcid: string; counted: string; uses: string };
}

/** A MOC that was fetched from the footprint URL of a record. */
export interface FootprintTable {
  ivoid: string;
  url: string;
  /** The text of a multirange. */
  coverage: string;
  coverage_cells: number[];
  coverage_sketch: string | null;
  fetched_at: Date;
}

/** What the operator chose for all processes on this database. */
export interface SettingTable {
  name: 'derived-coverage';
  value: string;
}

export interface CoverageTables {
  'spica.footprint': FootprintTable;
  'spica.setting': SettingTable;
}

/** Tables in the terms of VODataService, as they are written into a record or a VOSI tables document. */

export interface Described {
  readonly name: string;
  readonly title?: string;
  readonly description?: string;
  readonly utype?: string;
}

/** How the numbers in a column are distributed, in the column's unit. */
export interface Statistics {
  readonly min?: number;
  readonly percentile03?: number;
  readonly median?: number;
  readonly percentile97?: number;
  readonly max?: number;
  /** The share of rows that have a value, from 0 to 1. */
  readonly fillFactor?: number;
}

export interface Column {
  readonly name: string;
  readonly description?: string;
  readonly unit?: string;
  readonly ucd?: string;
  readonly utype?: string;
  readonly statistics?: Statistics;
  readonly datatype?: string;
  readonly arraysize?: string;
  readonly xtype?: string;
  /** The type system of `datatype`, if it is not VOTable's. */
  readonly typeSystem?: 'TAPType';
  readonly size?: string;
  readonly std?: string;
  readonly flags?: readonly string[];
}

export interface ForeignKey {
  readonly target: string;
  readonly columns: readonly (readonly [from: string, to: string])[];
  readonly description?: string;
  readonly utype?: string;
}

export interface Table extends Described {
  readonly schema?: Described;
  readonly type?: string;
  readonly rowCount?: number;
  readonly columns: readonly Column[];
  readonly foreignKeys?: readonly ForeignKey[];
}

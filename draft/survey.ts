import type { XmlElement } from '../xml/tree.js';
import { Coverage } from './coverage/coverage.js';
import { finishTables } from './finish-tables.js';
import type { KindName } from './kinds.js';
import type { Sheet } from './sheet.js';
import type { Table } from './tables.js';
import type { TimeFormat } from './values/times.js';

/** What the user says about the data. Columns are given by name. */
export interface DataOptions {
  readonly type?: KindName;
  readonly order: number;
  /** In days. */
  readonly timeGap: number;
  readonly ra?: string;
  readonly dec?: string;
  readonly glon?: string;
  readonly glat?: string;
  readonly raUnit?: 'deg' | 'h' | 'rad';
  /** One column, or those of start and end; likewise `spectral`. */
  readonly time?: readonly string[];
  readonly timeFormat?: TimeFormat;
  /** The Julian Date that times count from. */
  readonly timeOrigin?: number;
  readonly spectral?: readonly string[];
  readonly spectralUnit?: string;
  readonly band?: string;
  /** The telescope or instrument, which settles what the name of a filter means. */
  readonly facility?: string;
  /** The path of a sheet. */
  readonly columns?: string;
  /** The name of the one table in a TAP service. */
  readonly tapTable?: string;
  readonly delimiter?: string;
  readonly decimal?: 'point' | 'comma';
}

/** A publication or service that the data cites. */
export interface Citation {
  readonly label: string;
  readonly uri?: string;
}

export type Note = (message: string) => void;

/** What has been learnt from the files so far. */
export class Survey {
  readonly coverage: Coverage;
  readonly tables: Table[] = [];
  readonly citations = new Map<string, Citation>();
  /** The columns that the options name and that some table has. */
  readonly namedColumns = new Set<string>();
  /** What the data says about itself as a whole. */
  description: string | undefined;
  /** From a VOSI capabilities document. */
  capabilities: readonly XmlElement[] = [];
  private finished: readonly Table[] | undefined;

  constructor(
    readonly options: DataOptions,
    readonly note: Note,
    readonly sheet?: Sheet,
  ) {
    this.coverage = new Coverage(options.order, options.timeGap);
  }

  /** As they go into a new record. */
  finishedTables(): readonly Table[] {
    return (this.finished ??= finishTables(this.tables, this));
  }
}

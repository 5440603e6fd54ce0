import type { XmlElement } from '../xml/tree.js';
import { Coverage } from './coverage/coverage.js';
import type { Note } from './errors.js';
import { finishTables } from './finish-tables.js';
import type { DataOptions } from './options.js';
import type { Sheet } from './sheet.js';
import type { Table } from './tables.js';

/** A publication or service that the data cites. */
export interface Citation {
  readonly label: string;
  readonly uri?: string;
}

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
    return (this.finished ??= finishTables(this.tables, this.sheet, this.note));
  }
}

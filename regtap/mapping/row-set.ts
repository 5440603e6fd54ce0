import type { PackedMoc } from '../../sky/packed-moc.js';
import type { XmlElement } from '../../xml/tree.js';

/** Timestamps are ISO strings in UTC, without a zone. A missing value is NULL. */
export type Value = string | number | PackedMoc | null | undefined;

export type Row = Readonly<Record<string, Value>>;

/** A value that could not go into its column, and is NULL there. */
export interface Problem {
  readonly path: string;
  /** In the canonical XML. */
  readonly line: number;
  readonly value: string;
  readonly message: string;
}

const MAX_SHOWN_LENGTH = 200;

/** Collects the rows of one record. */
export class RowSet {
  /** By qualified table name. */
  readonly tables = new Map<string, Row[]>();
  readonly problems: Problem[] = [];

  constructor(readonly ivoid: string) {}

  add(table: string, row: Row): void {
    const rows = this.tables.get(table);
    if (rows === undefined) this.tables.set(table, [row]);
    else rows.push(row);
  }

  /** Records a problem, and returns the NULL that takes the value's place. */
  reject(element: XmlElement, path: string, value: string, message: string): undefined {
    const shown = value.length > MAX_SHOWN_LENGTH ? `${value.slice(0, MAX_SHOWN_LENGTH)}…` : value;
    this.problems.push({ path, line: element.canonicalLine, value: shown, message });
    return undefined;
  }
}

import { remember } from '../../base/remember.js';
import type { Vocabularies } from '../../vocab/vocabularies.js';
import type { ResourceRecord } from '../../voresource/record.js';
import { type Field, readParameters } from '../../voresource/tableset/field.js';
import { readTableset, type TableEntry } from '../../voresource/tableset/read.js';
import { select, sharedName, text, type XmlElement } from '../../xml/tree.js';
import type { LineNumbering } from '../place.js';
import type { Problem, Rule } from '../rule.js';

export interface SchemaError {
  readonly message: string;
  /** The XPath of the element at fault. */
  readonly path: string;
}

/** Validates XML against the XSDs. */
export interface SchemaValidator {
  knows(namespace: string): boolean;
  /** Leaves out what follows only from a schema that it does not have. */
  validate(xml: string): SchemaError[];
}

export interface RecordProblem extends Problem {
  /** The element at fault; where something is missing, its parent. */
  readonly at: XmlElement;
  readonly attribute?: string | undefined;
  /** The child that is missing, or the attribute with an @ before it. */
  readonly lacks?: string | undefined;
  /** Where the line is not the element's; null if there is none. */
  readonly line?: number | null | undefined;
}

export type RecordRule = Rule<RecordSubject, RecordProblem>;

/** An element with its trimmed text, which may be empty. */
export interface Valued {
  readonly at: XmlElement;
  readonly value: string;
}

const stepsOf = remember((path) => path.split('/').map(sharedName));

/** A record as the rules see it. What several of them need is read once. */
export class RecordSubject {
  readonly root: XmlElement;
  readonly tables: readonly TableEntry[];
  readonly columns: readonly Field[];
  /** The columns and the parameters of interfaces. */
  readonly fields: readonly Field[];
  private readonly shared = new Map<string, readonly Valued[]>();

  constructor(
    readonly record: ResourceRecord,
    readonly vocabularies: Vocabularies,
    readonly now: Date,
    readonly lines: LineNumbering,
    readonly schemas: SchemaValidator | undefined,
  ) {
    this.root = record.root;
    this.tables = readTableset(this.root).tables;
    const columns: Field[] = [];
    for (const table of this.tables) for (const column of table.columns) columns.push(column);
    this.columns = columns;
    this.fields = readParameters(this.root).concat(this.columns);
  }

  /** The elements at a path such as `content/subject`. */
  values(path: string): readonly Valued[] {
    let found = this.shared.get(path);
    if (found === undefined) {
      found = select(this.root, ...stepsOf(path)).map((at) => ({ at, value: text(at) ?? '' }));
      this.shared.set(path, found);
    }
    return found;
  }
}

import type { Repair, XmlElement } from '../xml/tree.js';

export type RecordStatus = 'active' | 'inactive' | 'deleted';

/** A VOResource record, parsed once. Rows and findings are pure functions of it. */
export interface ResourceRecord {
  /** The identifier in lower case: the key of every table. */
  readonly ivoid: string;
  /** The identifier as the record spells it, trimmed. */
  readonly identifier: string;
  readonly status: RecordStatus;
  readonly root: XmlElement;
  /** Standalone XML with canonical prefixes and without an XML declaration. */
  readonly xml: string;
  readonly repairs: readonly Repair[];
  /** The identifier in the OAI-PMH header, if the record came with one. */
  readonly headerIdentifier?: string;
}

/** What one place in a file or in an OAI-PMH list turned out to hold. */
export type RecordEntry =
  | { readonly kind: 'record'; readonly record: ResourceRecord }
  /** An OAI-PMH header with status="deleted". */
  | { readonly kind: 'deletion'; readonly identifier: string }
  | UnusableEntry;

/** Broken beyond repair, past a limit, or no VOResource 1.x record. */
export interface UnusableEntry {
  readonly kind: 'unusable';
  readonly identifier: string | undefined;
  /** A stable name, such as `malformed-xml`, `too-large` or `voresource-0.10`. */
  readonly code: string;
  readonly reason: string;
  readonly line: number | undefined;
  readonly bytes: Uint8Array;
}

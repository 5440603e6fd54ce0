import type { GeneratedAlways } from 'kysely';
import type { DocumentKind, Protocol, ServiceState } from '../../voresource/probes/protocols.js';

interface ProbeTable {
  ivoid: string;
  intf_index: number | null;
  protocol: Protocol;
  url: string;
  request: string | null;
  host: string;
}

export interface ObservationTable {
  ivoid: string;
  protocol: Protocol;
  url: string;
  state: ServiceState;
  cause: string | null;
  http_status: number | null;
  response_ms: number | null;
  moved_to: string | null;
  /** When it last had its turn, even if that told nothing. */
  asked_at: Date;
  checked_at: Date | null;
  last_up_at: Date | null;
  /** On how many different days it has failed since it was last up or restricted. */
  failed_days: number;
  /** A letter for each of up to 30 days, the last for that of `checked_at`. */
  days: string;
}

/** The last good copy of what a service says about itself. */
export interface LiveDocumentTable {
  ivoid: string;
  kind: DocumentKind;
  /** Of the probe. */
  url: string;
  /** The request that the validators belong to. */
  fetched_from: string;
  fetched_at: Date;
  etag: string | null;
  last_modified: string | null;
  /** The capabilities in JSON; for tables, `vosi` or `tap_schema`; empty for a footprint, which has its own table. */
  content: string;
}

interface LiveTableTable {
  ivoid: string;
  table_name: string;
  table_desc: string | null;
  table_utype: string | null;
  table_desc_words: GeneratedAlways<string | null>;
}

interface LiveColumnTable {
  ivoid: string;
  table_name: string;
  /** Rises through a table's columns. */
  position: number;
  column_name: string;
  column_desc: string | null;
  unit: string | null;
  ucd: string | null;
  utype: string | null;
  datatype: string | null;
  arraysize: string | null;
  principal: number;
  indexed: number;
  std: number | null;
}

export interface ObservationTables {
  'spica.probe': ProbeTable;
  'spica.observation': ObservationTable;
  /** A view of every probe with what is known of it. Its `days` are always 30, and end today. */
  'spica.probe_state': Omit<ObservationTable, 'asked_at'> & { intf_index: number | null; availability: number | null };
  'spica.live_document': LiveDocumentTable;
  'spica.live_table': LiveTableTable;
  'spica.live_column': LiveColumnTable;
  'spica.asked_host': { host: string; day: string; requests: number; not_before: Date };
}

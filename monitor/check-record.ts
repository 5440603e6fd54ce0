import type { Moc } from '../sky/moc.js';
import type { LiveCapability, Outcome } from '../voresource/probes/observation.js';
import { type Probe, probesOf } from '../voresource/probes/probes.js';
import { isDocumentKind } from '../voresource/probes/protocols.js';
import type { XmlElement } from '../xml/tree.js';
import type { Asker } from './asking/asker.js';
import { faultOutcome, NO_WEB_URL } from './asking/faults.js';
import { Postponed } from './asking/turns.js';
import { type DocumentTarget, fetchDocument } from './documents/fetching.js';
import { readFootprint } from './documents/footprint.js';
import { fetchTables } from './documents/tables.js';
import { readCapabilities } from './documents/vosi.js';
import { checkService } from './liveness/check.js';

export interface CheckedProbe extends Probe {
  readonly outcome: Outcome;
  /** For the protocol `tables`, if it is up: the names of each table's columns. */
  readonly tables?: ReadonlyMap<string, readonly string[]>;
  /** For the protocol `capabilities`, if it is up. */
  readonly capabilities?: readonly LiveCapability[];
  /** For the protocol `footprint`, if it is up. */
  readonly footprint?: Moc;
}

async function tableColumns(asker: Asker, target: DocumentTarget): Promise<Map<string, string[]>> {
  const { content: list } = await fetchTables(asker, target);
  const tables = new Map<string, string[]>();
  try {
    for await (const parts of list.blocks()) {
      for (const { name, columns } of parts) {
        const names = tables.get(name) ?? [];
        for (const column of columns) names.push(column.name);
        tables.set(name, names);
      }
    }
    return tables;
  } finally {
    await list.close();
  }
}

async function check(asker: Asker, probe: Probe): Promise<CheckedProbe> {
  const { protocol, url, request } = probe;
  if (request === undefined) return { ...probe, outcome: NO_WEB_URL };
  const target = { url, request, source: null };
  try {
    if (!isDocumentKind(protocol)) return { ...probe, outcome: await checkService(asker, { ...target, protocol }) };
    const up = { ...probe, outcome: { state: 'up' } } as const;
    if (protocol === 'tables') return { ...up, tables: await tableColumns(asker, target) };
    if (protocol === 'footprint')
      return { ...up, footprint: (await fetchDocument(asker, target, readFootprint)).content };
    return { ...up, capabilities: (await fetchDocument(asker, target, readCapabilities)).content };
  } catch (error) {
    if (error instanceof Postponed) return { ...probe, outcome: { state: 'unchecked', cause: error.message } };
    return { ...probe, outcome: faultOutcome(error) };
  }
}

/** Makes all probes of one record, without a database. It has no source, so private addresses need `allowPrivate`. */
export function checkRecord(asker: Asker, root: XmlElement): Promise<CheckedProbe[]> {
  return Promise.all(probesOf(root).map((probe) => check(asker, probe)));
}

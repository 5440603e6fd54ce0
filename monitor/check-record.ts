import type { Moc } from '../sky/moc.js';
import type { LiveCapability, Outcome } from '../voresource/probes/observation.js';
import { type Probe, probesOf } from '../voresource/probes/probes.js';
import { isDocumentKind } from '../voresource/probes/protocols.js';
import type { XmlElement } from '../xml/tree.js';
import type { Asker } from './asking/asker.js';
import { faultOutcome, NO_WEB_URL, notAskedAfter } from './asking/faults.js';
import { Postponed } from './asking/turns.js';
import { type DocumentTarget, fetchDocument } from './documents/fetching.js';
import { readFootprint } from './documents/footprint.js';
import { fetchTables } from './documents/tables.js';
import { readCapabilities } from './documents/vosi.js';
import { checkService } from './liveness/check.js';

interface Answer {
  readonly outcome: Outcome;
  /** For the protocol `tables`, if it is up: the names of each table's columns. */
  readonly tables?: ReadonlyMap<string, readonly string[]>;
  /** For the protocol `capabilities`, if it is up. */
  readonly capabilities?: readonly LiveCapability[];
  /** For the protocol `footprint`, if it is up. */
  readonly footprint?: Moc;
}

export type CheckedProbe = Probe & Answer;

/** By request, so that records which call for the same one share it. */
export type Answers = Map<string, Promise<Answer>>;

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

async function ask(asker: Asker, { protocol, url, request }: Probe): Promise<Answer> {
  if (request === undefined) return { outcome: NO_WEB_URL };
  const target = { url, request, source: null };
  try {
    if (!isDocumentKind(protocol)) return { outcome: await checkService(asker, { ...target, protocol }) };
    const outcome = { state: 'up' } as const;
    if (protocol === 'tables') return { outcome, tables: await tableColumns(asker, target) };
    if (protocol === 'footprint')
      return { outcome, footprint: (await fetchDocument(asker, target, readFootprint)).content };
    return { outcome, capabilities: (await fetchDocument(asker, target, readCapabilities)).content };
  } catch (error) {
    return { outcome: error instanceof Postponed ? { state: 'unchecked', cause: error.message } : faultOutcome(error) };
  }
}

/** Makes all probes of one record, without a database. It has no source, so private addresses need `allowPrivate`. */
export function checkRecord(asker: Asker, root: XmlElement, answers: Answers = new Map()): Promise<CheckedProbe[]> {
  const probes = probesOf(root);
  const answerTo = (probe: Probe): Promise<Answer> => {
    const key = JSON.stringify([probe.protocol, probe.url, probe.request]);
    const answer = answers.get(key) ?? ask(asker, probe);
    answers.set(key, answer);
    return answer;
  };
  const check = async (probe: Probe): Promise<CheckedProbe> => {
    const service =
      isDocumentKind(probe.protocol) && probes.find(({ protocol, url }) => protocol === 'tap' && url === probe.url);
    const outcome = service ? notAskedAfter((await answerTo(service)).outcome) : undefined;
    return { ...probe, ...(outcome === undefined ? await answerTo(probe) : { outcome }) };
  };
  return Promise.all(probes.map(check));
}

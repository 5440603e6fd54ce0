import { counted } from '../../base/text.js';
import type { Database } from '../../db/database.js';
import type { Contact } from '../../harvester/connect.js';
import type { Finding } from '../../lint/finding.js';
import { OaiError } from '../../oai/client/errors.js';
import { type Candidate, lintCandidates } from '../../store/findings/lint-records.js';
import { type Identity, readIdentity } from '../../store/identity.js';
import type { IngestResult } from '../../store/ingest/ingest.js';
import { loadVocabularies } from '../../store/vocabularies/stored.js';
import { parseRecord } from '../../voresource/read-record.js';
import { attribute } from '../../xml/tree.js';
import { PublishError } from '../errors.js';
import { writeIdentity } from '../identity.js';
import { registryIdentifier, serviceIdentifier } from '../own-records.js';
import { commitOrRehearse } from '../rehearsal.js';
import { Estate } from './estate.js';
import { readPredecessor } from './predecessor.js';
import { dismissSources, successor } from './succession.js';

export interface AdoptOptions extends Contact {
  readonly baseUrl: string;
  readonly email?: string | undefined;
  readonly dryRun?: boolean | undefined;
  /** Sets records aside that cannot be read at all, where they would else stop the adoption. */
  readonly skipBroken?: boolean | undefined;
  readonly onRecord?: () => void;
}

export interface Adoption {
  readonly identity: Identity;
  /** The address at which harvesters know the registry. */
  readonly formerUrl: string;
  readonly results: readonly IngestResult[];
  /** What lint finds in the adopted records. */
  readonly findings: readonly Finding[];
  readonly remarks: readonly string[];
}

/** One at a time, since trees are far larger than their XML. */
function* candidates({ changes }: Estate): Generator<Candidate> {
  for (const { xml, status } of changes.values()) {
    if (xml === null || status === 'deleted') continue;
    yield { entry: { kind: 'record', record: parseRecord(xml.toString()) } };
  }
}

async function takeOver(database: Database, url: string, options: AdoptOptions): Promise<Adoption> {
  const estate = new Estate(url, await loadVocabularies(database.db));
  const predecessor = await readPredecessor(url, {
    ...options,
    onEntry: (entry) => {
      estate.add(entry);
      options.onRecord?.();
    },
  });
  const { registry, identify } = predecessor;
  const remarks = estate.broken.map(({ entry }) => `${entry.identifier ?? 'A record'} cannot be read: ${entry.reason}`);
  if (remarks.length > 0 && options.skipBroken !== true) {
    const advice = `Mend ${counted(remarks.length, 'broken record')} there, or go without by --skip-broken.`;
    throw new PublishError([advice, ...remarks].join('\n'));
  }
  const report = await lintCandidates(database, candidates(estate));

  return commitOrRehearse(database, options.dryRun, async (transaction) => {
    const { organisations, changes } = estate;
    const succession = { ...options, organisations, taken: new Set(changes.keys()) };
    const identity = successor(predecessor, succession, await readIdentity(transaction));
    for (const source of await dismissSources(transaction, predecessor)) {
      remarks.push(`${source.url} is no source any more, since its records are ours.`);
    }
    const entries = await estate.settle(transaction, predecessor, identity, (message) => remarks.push(message));
    const supplied = new Set([...changes.values()].flatMap(({ ivoid, status }) => (status === 'deleted' ? [] : ivoid)));
    const created = attribute(registry.root, 'created');
    const results = await writeIdentity(transaction, identity, { entries, supplied, created });
    for (const { entry, outcome, reason } of results) {
      if (outcome === 'refused' && entry.kind === 'change') remarks.push(`${entry.identifier} is left out. ${reason}`);
    }
    const rewritten = [registryIdentifier(identity), serviceIdentifier(identity)].map((name) => name.toLowerCase());
    const findings = report.findings.filter(({ ivoid }) => !rewritten.includes(ivoid ?? ''));
    return { identity, formerUrl: registry.harvestUrl ?? (identify.baseUrl || url), results, findings, remarks };
  });
}

/**
 * Takes over a running publishing registry: its identity, its records and its deletions, all of them or nothing.
 * Every record gets a new datestamp, so that a harvester which goes on from its last visit there misses none.
 * Doing it again brings what has changed there since.
 */
export async function adoptRegistry(database: Database, url: string, options: AdoptOptions): Promise<Adoption> {
  try {
    return await takeOver(database, url, options);
  } catch (cause) {
    if (!(cause instanceof OaiError || cause instanceof PublishError)) throw cause;
    throw new PublishError(`${url} was not adopted, and nothing was changed. ${cause.message}`, { cause });
  }
}

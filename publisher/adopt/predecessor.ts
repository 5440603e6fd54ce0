/** Reads all that a running publishing registry has, before anything is changed here. */
import { connect, type Contact } from '../../harvester/connect.js';
import { readRegistryRecord, type RegistryRecord } from '../../harvester/authorities/registry-record.js';
import { lacksSet } from '../../harvester/run/list-reader.js';
import { keyOf } from '../../harvester/run/listed.js';
import type { OaiIdentity } from '../../oai/client/answers.js';
import type { OaiClient } from '../../oai/client/client.js';
import { OaiError } from '../../oai/client/errors.js';
import type { OaiHeader, OaiMetadata, OaiRecord } from '../../oai/client/record.js';
import { MANAGED_SET } from '../../oai/protocol.js';
import { authorityOf } from '../../vocab/ivoid.js';
import { entryFromOai, unwrapped } from '../../voresource/read-entry.js';
import type { RecordEntry } from '../../voresource/record.js';
import type { XmlElement } from '../../xml/tree.js';
import { PublishError } from '../errors.js';

export interface Predecessor {
  readonly url: string;
  readonly identify: OaiIdentity;
  /** Its vg:Registry record. */
  readonly registry: RegistryRecord & { readonly root: XmlElement };
  /** In lower case. */
  readonly authorities: readonly string[];
}

export interface ReadingOptions extends Contact {
  /** A record may come twice; the later one counts. */
  readonly onEntry: (entry: RecordEntry) => void;
}

function registryIn(metadata: OaiMetadata | undefined): Predecessor['registry'] | undefined {
  const record = readRegistryRecord(metadata);
  return record && metadata && { ...record, root: unwrapped(metadata.read()).root };
}

/** An old registry may show its record only in the list. */
async function findRegistry(client: OaiClient, identify: OaiIdentity): Promise<Predecessor['registry']> {
  const described = identify.descriptions.map(registryIn).find((record) => record !== undefined);
  if (described !== undefined) return described;
  for await (const { metadata } of client.listRecords()) {
    const record = registryIn(metadata);
    if (record?.harvestUrl !== undefined && [client.baseUrl, identify.baseUrl].includes(record.harvestUrl))
      return record;
  }
  throw new PublishError('It shows no vg:Registry record of its own, so its identifier and authorities are unknown.');
}

/** Reads the set ivo_managed, or without one whatever lies under the registry's authorities. */
async function readRecords(
  client: OaiClient,
  isOwn: (header: OaiHeader) => boolean,
  take: (record: OaiRecord) => void,
): Promise<string | undefined> {
  let hasSet = false;
  try {
    for await (const record of client.listRecords({ set: MANAGED_SET })) {
      hasSet = true;
      take(record);
    }
  } catch (error) {
    if (hasSet || !lacksSet(error)) throw error;
  }
  if (hasSet) return MANAGED_SET;
  for await (const record of client.listRecords()) if (isOwn(record.header)) take(record);
  return undefined;
}

/** Throws unless the registry has given every record. */
export async function readPredecessor(url: string, options: ReadingOptions): Promise<Predecessor> {
  const { onEntry, warn } = options;
  const shortLists: string[] = [];
  const client = connect(
    { url, discovered_from: null },
    {
      ...options,
      warn: (code, message) => (code === 'short-list' ? void shortLists.push(message) : warn?.(code, message)),
    },
  );
  const identify = await client.identify();
  const registry = await findRegistry(client, identify);
  const home = authorityOf(registry.ivoid);
  if (home === undefined) throw new PublishError(`Its own identifier, ${registry.ivoid}, is no IVOID.`);
  const authorities = registry.claims.length > 0 ? registry.claims : [home];
  const isOwn = ({ identifier }: OaiHeader): boolean => authorities.includes(authorityOf(identifier) ?? '');
  const seen = new Set<string>();
  const take = (record: OaiRecord): void => {
    seen.add(keyOf(record.header.identifier));
    onEntry(entryFromOai(record));
  };
  const set = await readRecords(client, isOwn, take);

  // A list can shift or end early, so the headers are the second witness.
  const wasShort = shortLists.length > 0;
  const missed = new Map<string, OaiHeader>();
  try {
    for (const listed of new Set([undefined, set])) {
      shortLists.length = 0;
      for await (const header of client.listIdentifiers({ set: listed })) {
        // A record may leave its sets when it is deleted.
        const belongs = listed !== undefined || (isOwn(header) && (header.deleted || set === undefined));
        if (belongs && !seen.has(keyOf(header.identifier))) missed.set(keyOf(header.identifier), header);
      }
    }
  } catch (error) {
    if (wasShort || !(error instanceof OaiError)) throw error;
    warn?.('comparison', `Its list of records could not be checked against its identifiers. ${error.message}`);
  }
  if (wasShort && shortLists[0] !== undefined) throw new PublishError(shortLists[0]);
  for (const { identifier, deleted } of missed.values()) {
    if (identifier === '') continue;
    if (deleted) onEntry({ kind: 'deletion', identifier });
    else take(await client.getRecord(identifier));
  }
  if (seen.size === 0) throw new PublishError('It lists no records.');
  return { url, identify, registry, authorities };
}

import { errorMessage } from '../../base/errors.js';
import type { Database, Transaction } from '../../db/database.js';
import { HttpError } from '../../http/error.js';
import type { OaiClient } from '../../oai/client/client.js';
import { OaiError } from '../../oai/client/errors.js';
import type { OaiRecord } from '../../oai/client/record.js';
import { baseUrlOf } from '../../oai/client/request-url.js';
import { inWritersTurn } from '../../store/write-lock.js';
import { setClaims, settleClaims } from '../authorities/claims.js';
import { lacksSet } from '../run/list-reader.js';
import { readRegistryRecord, type RegistryRecord } from '../authorities/registry-record.js';
import { delist } from './delisting.js';
import { listSources, requestFullRuns, SourceError } from './sources.js';
import type { Source } from '../../db/schema/sources.js';
import type { Warn } from '../warnings.js';

export const ROFR_URL = 'http://rofr.ivoa.net/oai';

const MAX_PUBLISHERS = 1000;
const MAX_URL_LENGTH = 2000;

export interface Publishers {
  /** By ivoid. */
  readonly found: Map<string, RegistryRecord & { readonly url: string }>;
  /** Whether a registry that is not among them can be taken as no longer listed. */
  isWhole: boolean;
}

/**
 * The set ivo_publishers is unreliable, so every vg:Registry record with a harvest capability counts as well. Throws
 * if there is nobody but the Registry of Registries itself, which is known by its URL or by `ownIvoid`.
 */
export async function findPublishers(client: OaiClient, warn: Warn, ownIvoid?: string | null): Promise<Publishers> {
  const publishers: Publishers = { found: new Map(), isWhole: true };
  const failures: unknown[] = [];
  for (const set of [undefined, 'ivo_publishers']) {
    try {
      for await (const record of client.listRecords({ set })) addPublisher(publishers, record, warn);
    } catch (error) {
      if (set === undefined || !lacksSet(error)) failures.push(error);
    }
  }
  if ([...publishers.found.values()].every(({ url, ivoid }) => url === client.baseUrl || ivoid === ownIvoid)) {
    if (failures.length > 0) throw failures[0];
    throw new SourceError('It lists no publishing registry but itself, in the set ivo_publishers or outside it.');
  }
  for (const failure of failures) warn('discovery', `The list of publishers may be short. ${errorMessage(failure)}`);
  publishers.isWhole &&= failures.length === 0;
  return publishers;
}

/** Asks for the registries that were not in the lists, which can shift or end early like any other. */
export async function recallPublishers(
  database: Database,
  rofr: Source,
  client: OaiClient,
  publishers: Publishers,
  warn: Warn,
): Promise<void> {
  const urls = new Set([...publishers.found.values()].map(({ url }) => url));
  for (const { url, ivoid, discovered_from: from, delisted } of await listSources(database)) {
    if (from !== rofr.url || delisted || ivoid === null || urls.has(url) || publishers.found.has(ivoid)) continue;
    try {
      addPublisher(publishers, await client.getRecord(ivoid), warn);
    } catch (error) {
      if (!(error instanceof OaiError)) throw error;
      // A Registry of Registries need not serve these records singly, so the lists decide.
      if (error.code !== 'idDoesNotExist') return;
    }
  }
}

function addPublisher(publishers: Publishers, { header, metadata }: OaiRecord, warn: Warn): void {
  const record = header.deleted ? undefined : readRegistryRecord(metadata);
  if (record?.isActive !== true || record.harvestUrl === undefined) return;
  const leaveOut = (reason: string): void => warn('discovery', `${record.ivoid} was left out: ${reason}`);
  if (publishers.found.size >= MAX_PUBLISHERS && !publishers.found.has(record.ivoid)) {
    publishers.isWhole = false;
    return leaveOut(`no more than ${MAX_PUBLISHERS} registries are taken from one list.`);
  }
  try {
    const url = baseUrlOf(record.harvestUrl);
    if (url.length > MAX_URL_LENGTH) return leaveOut(`its URL is longer than ${MAX_URL_LENGTH} characters.`);
    publishers.found.set(record.ivoid, { ...record, url });
  } catch (error) {
    if (!(error instanceof HttpError)) throw error;
    leaveOut(error.message);
  }
}

/**
 * Adds the registries that are new, follows those that have moved, and marks those that are no longer listed.
 * Sources that the operator added or removed are left alone. Returns how many were added.
 */
export function updatePublishers(
  database: Database,
  rofr: Source,
  publishers: Publishers,
  warn: Warn,
  isAccepted = false,
): Promise<number> {
  return inWritersTurn(database, async (transaction) => {
    const { db } = transaction;
    const sources = await listSources(transaction);
    const removed = await db.selectFrom('spica.removed_source').selectAll().execute();
    const takenUrls = new Set([...sources, ...removed].map(({ url }) => url));
    const listedUrls = new Set([...publishers.found.values()].map(({ url }) => url));
    const unlisted = new Set(sources.filter((source) => source.discovered_from === rofr.url));
    const total = [...unlisted].filter(({ delisted }) => !delisted).length;
    let added = 0;
    for (const record of publishers.found.values()) {
      const { url, ivoid, title, claims } = record;
      const known =
        sources.find((source) => source.url === url) ??
        sources.find((source) => source.ivoid === ivoid && !listedUrls.has(source.url));
      if (known !== undefined && unlisted.delete(known)) {
        await follow(transaction, known, record, takenUrls.has(url) ? known.url : url);
      } else if (known === undefined && !takenUrls.has(url) && !removed.some((source) => source.ivoid === ivoid)) {
        const source = { url, ivoid, title, claims: [...claims], discovered_from: rofr.url };
        await db
          .insertInto('spica.source')
          .values({ ...source, kind: 'publisher' })
          .execute();
        added += 1;
      }
      takenUrls.add(url);
    }
    const leaving = [...unlisted].filter(({ delisted }) => !delisted);
    if (publishers.isWhole) await delist(transaction, rofr, { leaving, total, isAccepted }, warn);
    await settleClaims(transaction);
    return added;
  });
}

async function follow(transaction: Transaction, source: Source, record: RegistryRecord, url: string): Promise<void> {
  const update = transaction.db.updateTable('spica.source').where('id', '=', source.id);
  if (source.delisted || !source.describes_itself) await setClaims(transaction, source.id, record.claims);
  if (source.delisted || source.delisting_held) await update.set({ delisted: false, delisting_held: false }).execute();
  if (source.url === url) return;
  // Failures and datestamps at the old address say nothing about the new one.
  await update.set({ url, failures: 0 }).execute();
  await requestFullRuns(transaction, [source.id]);
}

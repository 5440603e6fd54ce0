import type { Db } from '../../db/schema/index.js';
import { type EffectiveInterface, mergeParameters, standardsOf } from '../../voresource/effective-parameters.js';
import { parseRecord } from '../../voresource/read-record.js';
import type { XmlElement } from '../../xml/tree.js';
import { readRecord } from './records.js';

async function readTree(db: Db, identifier: string): Promise<XmlElement | undefined> {
  const stored = await readRecord(db, identifier);
  return stored === undefined || stored.xml === null || stored.status === 'deleted'
    ? undefined
    : parseRecord(stored.xml).root;
}

/** For each interface of a stored service that has any, its own parameters merged with those of its standard. */
export async function effectiveParameters(db: Db, identifier: string): Promise<EffectiveInterface[]> {
  const service = await readTree(db, identifier);
  if (service === undefined) return [];
  const standards = new Map<string, XmlElement | undefined>();
  for (const ivoid of standardsOf(service)) standards.set(ivoid, await readTree(db, ivoid));
  return mergeParameters(service, standards);
}

import { beforeAll, beforeEach } from 'vitest';
import type { Database } from '../../db/database.js';
import type { SourceKind } from '../../db/schema/sources.js';
import type { ClientOptions } from '../../harvester/connect.js';
import { harvestSource, harvestSources, type HarvestOptions, type SourceOptions } from '../../harvester/harvest.js';
import type { RunReport } from '../../harvester/run/run.js';
import { addSource } from '../../harvester/sources/add-source.js';
import { findSource } from '../../harvester/sources/sources.js';
import { readStatus } from '../../harvester/status.js';
import { createTestDatabase, sqlRows } from '../support/database.js';
import { FakeRegistry, type Misbehaviour } from '../support/fake-registry.js';

/** No waiting between attempts, no proxy, and no host but those with a loopback address in their URL. */
export const CLIENT: ClientOptions = {
  retries: 2,
  sleep: async () => {},
  http: { env: {}, lookup: (host) => Promise.reject(new Error(`${host} is not on loopback`)) },
};

type Located = { url: string };

export class Harvester {
  database!: Database;

  static async create() {
    return Object.assign(new Harvester(), { database: await createTestDatabase() });
  }

  async add({ url }: Located, kind?: SourceKind) {
    return addSource(this.database, url, { kind, client: CLIENT });
  }

  /** A registry that is already a source. */
  async registry(authority: string, records = 0, kind?: SourceKind, misbehave?: Misbehaviour) {
    const registry = Object.assign(await FakeRegistry.start(authority, records), { misbehave });
    await this.add(registry, kind);
    // The Identify that adding it took.
    registry.requests.shift();
    return registry;
  }

  source({ url }: Located) {
    return findSource(this.database, url);
  }

  async harvest(registry: Located, options: SourceOptions = {}) {
    const client = { ...CLIENT, ...options.client, http: { ...CLIENT.http, ...options.client?.http } };
    return harvestSource(this.database, await this.source(registry), { ...options, client });
  }

  harvestAll(options: HarvestOptions = {}) {
    return harvestSources(this.database, { client: CLIENT, ...options });
  }

  /** The titles in rr.resource, by ivoid. */
  async titles(): Promise<Record<string, string>> {
    return Object.fromEntries(await this.rows('SELECT ivoid, res_title FROM rr.resource ORDER BY 1'));
  }

  async ivoids() {
    return Object.keys(await this.titles());
  }

  rows(sql: string, values: unknown[] = []) {
    return sqlRows(this.database, sql, values);
  }

  async status({ url }: Located) {
    return (await readStatus(this.database)).sources.find((source) => source.url === url)!;
  }

  /** Much quicker than a new database. */
  async clear() {
    const tables = await this.rows(`SELECT schemaname || '.' || tablename FROM pg_tables
      WHERE schemaname IN ('spica', 'rr', 'stdreg', 'lint', 'monitor', 'glots') AND tablename !~ 'kysely|vocabulary'`);
    await this.database.pool.query(tables.map(([table]) => `DELETE FROM ${table}`).join('; '));
  }
}

/** One database for the test file, which each test finds empty. */
export function useHarvester() {
  const harvester = new Harvester();
  beforeAll(async () => void (harvester.database = await createTestDatabase()));
  beforeEach(() => harvester.clear());
  return harvester;
}

export function warningsOf({ warnings }: RunReport, code: string) {
  return warnings.filter((warning) => warning.code === code).flatMap(({ messages }) => messages);
}

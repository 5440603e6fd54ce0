import type { Database } from '../../db/database.js';
import { packagePath } from '../../package-info.js';
import { adoptIdentity } from '../../publisher/identity.js';
import { readVotable } from '../../votable/read.js';
import type { Cell, Field } from '../../votable/types.js';
import { type ServerOptions, startServer } from '../../web/server.js';
import { createTestDatabase, storeFiles } from './database.js';
import { afterFile } from './scratch.js';

/** A database that holds the records in examples/. */
export async function createExampleDatabase() {
  const database = await createTestDatabase();
  await storeFiles(database, [packagePath('examples')]);
  return database;
}

/** The real server on a free port, closed when the test file is done. */
export async function startTestServer(database: Database, options: Partial<ServerOptions> = {}) {
  const { url, close } = await startServer(database, { host: '127.0.0.1', port: 0, ...options });
  afterFile(close);

  const sync = (query: string, parameters: Record<string, string> = {}, init: RequestInit = {}) =>
    fetch(`${url}/tap/sync`, {
      method: 'POST',
      body: new URLSearchParams({ LANG: 'ADQL', QUERY: query, ...parameters }),
      ...init,
    });

  /** The rows of a query that must succeed. */
  async function rows(query: string): Promise<unknown[][]> {
    const response = await sync(query, { FORMAT: 'json' });
    const body = await response.text();
    if (!response.ok) throw new Error(`${query}\n${body}`);
    return JSON.parse(body).data;
  }
  return { url, close, database, sync, rows };
}

export type TestServer = Awaited<ReturnType<typeof startTestServer>>;

/** The table in a VOTable. */
export async function tableOf(source: Response | string) {
  const text = typeof source === 'string' ? source : await source.text();
  let fields: readonly Field[] | undefined;
  let rows: Cell[][] = [];
  for await (const event of readVotable([Buffer.from(text)])) {
    fields = event.table.fields;
    if (event.kind === 'rows') rows = rows.concat(event.rows);
  }
  if (fields === undefined) throw new Error(`No table in ${text}`);
  return { fields, rows, text };
}

/** The example records and an identity of our own, served ten records a page. */
export async function startInitialisedServer() {
  const server = await startTestServer(await createExampleDatabase(), { oaiLimits: { maxRecords: 10 } });
  await adoptIdentity(server.database, {
    title: 'A fictional registry',
    email: 'help@example.org',
    baseUrl: server.url,
    organisation: undefined,
    fullRegistry: true,
    authorities: ['own.example'],
  });
  return server;
}

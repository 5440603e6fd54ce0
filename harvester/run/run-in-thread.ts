import type { Database } from '../../db/database.js';
import { backgroundTask, type BackgroundContext } from '../../jobs/threads/background.js';
import type { ClientOptions } from '../connect.js';
import { runSource } from '../harvest.js';
import type { RunReport } from './run.js';

interface Order {
  readonly source: RunReport['source'];
  readonly client: ClientOptions | undefined;
}

interface Warning {
  readonly code: string;
  readonly message: string;
}

/** As `runSource`, with the warnings as reports. */
export function runReporting(
  database: Database,
  { source, client }: Order,
  { signal, report }: BackgroundContext<Warning>,
): Promise<RunReport> {
  return runSource(database, source, { client, signal, onWarning: (_, code, message) => report({ code, message }) });
}

/** Parsing and linting one large record takes seconds, which a server's visitors must not wait for. */
export const runInThread = backgroundTask('harvester/run/run-in-thread', runReporting);

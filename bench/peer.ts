import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import type { Database } from '../db/database.js';
import { isStandard, qualifiedName } from '../regtap/declaration.js';
import { PUBLISHED_TABLES } from '../regtap/schema.js';
import { runCommand } from './processes.js';
import { ask, download } from './queries.js';

export interface PeerCommands {
  /** Gets the ListRecords pages as arguments, and prints `seconds=N`. */
  readonly peerParse?: string;
  /** Gets a folder with one CSV file for each RegTAP table. */
  readonly peerLoad?: string;
  /** Gets settings for the peer's PostgreSQL as NAME=VALUE; with none, it goes back to its defaults. */
  readonly peerTune?: string;
}

const START_SECONDS = 60;

const SHARED_SETTINGS = [
  'shared_buffers',
  'work_mem',
  'effective_cache_size',
  'random_page_cost',
  'jit',
  'max_parallel_workers_per_gather',
];

/** The memory and planner settings under which our queries run. */
export async function ourSettings({ pool }: Database): Promise<string[]> {
  const { rows } = await pool.query<{ setting: string }>(
    "SELECT name || '=' || current_setting(name) AS setting FROM unnest($1::text[]) AS name",
    [SHARED_SETTINGS],
  );
  return rows.map(({ setting }) => setting);
}

/** Returns once the peer answers again. */
export async function tunePeer(program: string, tapUrl: string, settings: readonly string[]): Promise<void> {
  await runCommand(program, settings);
  for (let waited = 0; ; waited++) {
    try {
      return void (await ask(tapUrl, 'SELECT TOP 1 ivoid FROM rr.resource'));
    } catch (error) {
      if (waited === START_SECONDS) throw error;
      await sleep(1000);
    }
  }
}

/** Writes our rows as the files that the peer loads. */
export async function exportRows(tapUrl: string, folder: string): Promise<void> {
  mkdirSync(folder, { recursive: true });
  for (const table of PUBLISHED_TABLES.filter(
    ({ schema, std, name }) => schema === 'rr' && std && name !== 'tap_table',
  )) {
    const columns = table.columns.filter((column) => isStandard(table, column)).map(({ name }) => name);
    const form = new URLSearchParams({
      LANG: 'ADQL',
      FORMAT: 'csv',
      MAXREC: '20000000',
      QUERY: `SELECT ${columns.join(', ')} FROM ${qualifiedName(table)}`,
    });
    writeFileSync(join(folder, `${table.name}.csv`), await download(`${tapUrl}/sync`, form));
  }
}

/** The seconds that the peer takes to parse the pages and to load the rows; NaN for what it has no program for. */
export async function feedPeer(
  folder: string,
  pages: readonly string[],
  { peerParse, peerLoad }: PeerCommands,
): Promise<{ parse: number; load: number }> {
  const parsed = peerParse === undefined ? '' : (await runCommand(peerParse, pages)).output;
  const load = peerLoad === undefined ? NaN : (await runCommand(peerLoad, [folder])).seconds;
  return { parse: Number(/seconds=([\d.]+)/.exec(parsed)?.[1]), load };
}

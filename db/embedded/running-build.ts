import { resolve } from 'node:path';
import type { Database } from '../database.js';
import { BuildChoice, NPM_BUILD } from './build-choice.js';
import { wayToVersion } from './installed.js';

export interface RunningBuild {
  /** As the server tells it, such as `18.1`. */
  readonly version: string;
  readonly build: 'installed' | 'npm' | 'external';
  /** The folder with the programs of an installed build. */
  readonly bin: string | null;
  /** One sentence. */
  readonly summary: string;
  /** How to get a better build; null if there is no need. */
  readonly advice: string | null;
}

/** Which PostgreSQL serves this database. It names paths and may run programs, so it is for the operator alone. */
export async function describePostgres({ pool, settings }: Database): Promise<RunningBuild> {
  const { rows } = await pool.query<{ server_version: string }>('SHOW server_version');
  const version = rows[0]?.server_version.split(' ')[0] ?? '';
  const plain = { version, bin: null, advice: null };
  if (settings.databaseUrl !== undefined) {
    return { ...plain, build: 'external', summary: `PostgreSQL ${version} runs as an external server.` };
  }
  const bin = new BuildChoice(resolve(settings.dataDir, 'postgres')).kept;
  if (bin !== NPM_BUILD)
    return { ...plain, build: 'installed', bin, summary: `PostgreSQL ${version} runs from ${bin}.` };
  return {
    ...plain,
    build: 'npm',
    summary: `PostgreSQL ${version} runs from the npm package, a third party's build with old libraries.`,
    advice: `For a public registry, stop "spica serve", then ${wayToVersion(Number.parseInt(version, 10))}.`,
  };
}

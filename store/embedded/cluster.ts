import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, renameSync, rmSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { text } from 'node:stream/consumers';
import { DatabaseSetupError } from '../errors.js';
import { clusterPathForServer, giveTo, INITDB_ID, type Launcher, SERVER_ID, spawnOptions } from './launcher.js';

export const CLUSTER_USER = 'spica';

const STAGING_PREFIX = 'new-cluster-';

/** Creates the cluster if there is none, and makes sure that these programs can serve it. */
export async function prepareCluster(cluster: string, launcher: Launcher): Promise<void> {
  if (!existsSync(cluster)) await createCluster(cluster, launcher);
  const version = readFileSync(join(cluster, 'PG_VERSION'), 'utf8').trim();
  if (version !== launcher.version) {
    throw new DatabaseSetupError(
      `The database in ${cluster} belongs to PostgreSQL ${version}, but this Spica embeds PostgreSQL ` +
        `${launcher.version}. Run "spica dump" with the Spica that made it, then "spica restore" into a new data folder.`,
    );
  }
  giveTo(cluster, SERVER_ID);
}

/** Builds the cluster under another name first, so that a kill never leaves half of one. */
async function createCluster(cluster: string, launcher: Launcher): Promise<void> {
  const home = dirname(cluster);
  for (const name of readdirSync(home).filter((entry) => entry.startsWith(STAGING_PREFIX))) {
    rmSync(join(home, name), { recursive: true, force: true, maxRetries: 20 });
  }
  const staging = mkdtempSync(join(home, STAGING_PREFIX));
  const built = join(staging, 'cluster');
  mkdirSync(built, { mode: 0o700 });
  giveTo(built, INITDB_ID);

  const initdb = spawn(
    join(launcher.bin, 'initdb'),
    [
      `--pgdata=${clusterPathForServer(built)}`,
      `--username=${CLUSTER_USER}`,
      '--encoding=UTF8',
      '--locale-provider=builtin',
      '--builtin-locale=C.UTF-8',
      '--locale=C',
      // The text search parser takes its idea of a letter from the C library.
      ...(hasUtf8Locale() ? ['--lc-ctype=C.UTF-8'] : []),
      // Only a socket inside the 0700 cluster folder leads in.
      '--auth-local=trust',
      '--auth-host=reject',
      '--no-instructions',
    ],
    { ...spawnOptions(built, INITDB_ID), stdio: ['ignore', 'ignore', 'pipe'] },
  );
  const [complaints] = await Promise.all([text(initdb.stderr), once(initdb, 'close')]);
  if (initdb.exitCode !== 0) {
    throw new DatabaseSetupError(`The embedded database could not be created in ${home}: ${complaints.trim()}`);
  }
  renameSync(built, cluster);
  rmSync(staging, { recursive: true });
}

function hasUtf8Locale(): boolean {
  return ['/usr/lib/locale/C.utf8', '/usr/lib/locale/C.UTF-8', '/usr/share/locale/C.UTF-8'].some(existsSync);
}

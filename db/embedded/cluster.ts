import { once } from 'node:events';
import { existsSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, renameSync, rmSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { errorMessage } from '../../base/errors.js';
import { DatabaseSetupError } from '../errors.js';
import { giveTo, INITDB_ID, type Launcher, SERVER_ID, spawnOnCluster } from './launcher.js';

export const CLUSTER_USER = 'spica';

const STAGING_PREFIX = 'new-cluster-';
const FIRST_WITH_BUILTIN_LOCALE = 17;

/** Creates the cluster if there is none, and hands it to the server's user. */
export async function prepareCluster(cluster: string, launcher: Launcher): Promise<void> {
  if (!existsSync(cluster)) await createCluster(cluster, launcher);
  giveTo(cluster, SERVER_ID);
}

/** The major version of PostgreSQL that it belongs to. */
export function clusterVersion(cluster: string): string {
  return readFileSync(join(cluster, 'PG_VERSION'), 'utf8').trim();
}

/** Older versions need the locale C.UTF-8 from the system, which macOS may lack. */
export function hasLocaleFor(major: number): boolean {
  return major >= FIRST_WITH_BUILTIN_LOCALE || process.platform === 'linux' || hasUtf8Locale();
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

  const initdb = spawnOnCluster(launcher, built, {
    program: 'initdb',
    args: [
      `--username=${CLUSTER_USER}`,
      '--encoding=UTF8',
      ...localeOptions(launcher),
      // Only a socket inside the 0700 cluster folder leads in.
      '--auth-local=trust',
      '--auth-host=reject',
      '--no-instructions',
    ],
    stdio: ['ignore', 'ignore', 'pipe'],
  });
  let complaints = '';
  initdb.stderr?.setEncoding('utf8').on('data', (text: string) => (complaints += text));
  await once(initdb, 'close').catch((error: unknown) => (complaints += errorMessage(error)));
  if (initdb.exitCode !== 0) {
    throw new DatabaseSetupError(`The embedded database could not be created in ${home}: ${complaints.trim()}`);
  }
  renameSync(built, cluster);
  rmSync(staging, { recursive: true });
}

function localeOptions({ version }: Launcher): string[] {
  if (Number(version) < FIRST_WITH_BUILTIN_LOCALE) return ['--locale=C.UTF-8'];
  // The text search parser takes its idea of a letter from the C library.
  const letters = hasUtf8Locale() ? ['--lc-ctype=C.UTF-8'] : [];
  return ['--locale-provider=builtin', '--builtin-locale=C.UTF-8', '--locale=C', ...letters];
}

function hasUtf8Locale(): boolean {
  return ['/usr/lib/locale/C.utf8', '/usr/lib/locale/C.UTF-8', '/usr/share/locale/C.UTF-8'].some(existsSync);
}

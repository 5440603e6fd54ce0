import { spawnSync, type SpawnOptions } from 'node:child_process';
import { chmodSync, lchownSync, mkdtempSync, readdirSync, rmSync, statSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { DatabaseSetupError } from '../errors.js';
import { copyBinaries, installedBinaries, restoreLibraryLinks } from './binaries.js';

/**
 * PostgreSQL refuses to run as root. Under root the server gets an id that no account has (Debian and systemd leave
 * this range unassigned), because whoever shared its id could read its files and memory.
 */
export const SERVER_ID = 65_531;

/** initdb insists on an id with an account, so it alone runs as `nobody`. */
export const INITDB_ID = 65_534;

export const isRoot = (): boolean => process.geteuid?.() === 0;

/** How to run PostgreSQL's programs in a cluster folder. */
export interface Launcher {
  readonly bin: string;
  /** A temporary copy of the programs, to be removed when the server has stopped. */
  readonly copy: string | undefined;
  readonly version: string;
}

/**
 * The cluster as the server sees it. A child process enters its folder before it gives up root, so through
 * /proc/self/cwd it reaches a cluster below a folder that it may not enter, such as a 0700 home.
 */
export function clusterPathForServer(cluster: string): string {
  return isRoot() && process.platform === 'linux' ? '/proc/self/cwd' : cluster;
}

export function spawnOptions(cwd: string, id: number): SpawnOptions {
  // Nothing is inherited: PG* variables would redirect the server, and the locale would shape the cluster.
  const env = { PATH: '/usr/bin:/bin', LC_ALL: 'C', TZ: 'UTC' };
  return isRoot() ? { cwd, env, uid: id, gid: id } : { cwd, env };
}

export function giveTo(folder: string, id: number): void {
  if (!isRoot() || statSync(folder).uid === id) return;
  for (const path of filesBelow(folder)) lchownSync(path, id, id);
  lchownSync(folder, id, id);
}

/** Uses the installed programs if the server's user can run them, and else a copy in a folder that it can reach. */
export function prepareLauncher(): Launcher {
  const installed = installedBinaries();
  let outcome = restoreLibraryLinks(installed) ? probe(installed) : { failure: `${installed} is read-only` };
  if ('version' in outcome) return { bin: join(installed, 'bin'), copy: undefined, version: outcome.version };

  for (const parent of new Set(['/var/tmp', tmpdir(), '/tmp'])) {
    const copy = tryCopy(installed, parent);
    if (copy === undefined) continue;
    outcome = probe(copy);
    if ('version' in outcome) return { bin: join(copy, 'bin'), copy, version: outcome.version };
    rmSync(copy, { recursive: true, force: true });
  }
  throw new DatabaseSetupError(
    `The embedded PostgreSQL cannot run here (${outcome.failure}). Set SPICA_DATABASE_URL to a PostgreSQL 15 or later.`,
  );
}

function tryCopy(installed: string, parent: string): string | undefined {
  let copy: string | undefined;
  try {
    copy = mkdtempSync(join(parent, 'spica-postgres-'));
    copyBinaries(installed, copy);
    for (const path of [...filesBelow(copy), copy]) chmodSync(path, 0o755);
    return copy;
  } catch {
    if (copy !== undefined) rmSync(copy, { recursive: true, force: true });
    return undefined;
  }
}

function filesBelow(folder: string): string[] {
  return readdirSync(folder, { recursive: true, encoding: 'utf8' }).map((name) => join(folder, name));
}

function probe(binaries: string): { version: string } | { failure: string } {
  const result = spawnSync(join(binaries, 'bin', 'postgres'), ['--version'], spawnOptions('/', SERVER_ID));
  const version = result.status === 0 ? /\d+/.exec(String(result.stdout))?.[0] : undefined;
  return version === undefined ? { failure: result.error?.message ?? String(result.stderr).trim() } : { version };
}

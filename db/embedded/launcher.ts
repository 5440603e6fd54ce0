import { type ChildProcess, type IOType, spawn, spawnSync, type SpawnOptions } from 'node:child_process';
import {
  chmodSync,
  closeSync,
  existsSync,
  lchownSync,
  mkdtempSync,
  openSync,
  readdirSync,
  rmSync,
  statSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { DatabaseSetupError } from '../errors.js';
import { checkServerVersion } from '../server-version.js';
import { copyBinaries, installedBinaries, restoreLibraryLinks } from './binaries.js';

/**
 * PostgreSQL refuses to run as root. Under root the server gets an id that no account has (Debian and systemd leave
 * this range unassigned), because whoever shared its id could read its files and memory.
 */
export const SERVER_ID = 65_531;

/** initdb insists on an id with an account, so it alone runs as `nobody`. */
export const INITDB_ID = 65_534;

const PROGRAM_IDS = { initdb: INITDB_ID, postgres: SERVER_ID };

/**
 * PostgreSQL has no bound on a process's memory, but it survives a refused allocation, where the kernel's killer would
 * take all sessions down. Shared memory does not count. A lower limit that is already in force stays.
 */
const BOUND_MEMORY = `[ "$(ulimit -d)" -lt ${2 ** 20} ] 2>/dev/null || ulimit -d ${2 ** 20}; exec "$@"`;

export const isRoot = (): boolean => process.geteuid?.() === 0;

/** How to run PostgreSQL's programs in a cluster folder. */
export interface Launcher {
  readonly bin: string;
  /** A temporary copy of the programs, to be removed when the server has stopped. */
  readonly copy: string | undefined;
  readonly version: string;
}

interface Invocation {
  readonly program: keyof typeof PROGRAM_IDS;
  readonly args: readonly string[];
  readonly stdio: readonly [IOType | number, IOType | number, IOType | number];
  readonly detached?: boolean;
}

/**
 * Starts a program on a cluster. Under root it gets an open handle, through which it reaches a cluster below a folder
 * that it may not enter, such as a 0700 home. Its working folder would not do: PostgreSQL 15 leaves that at its start.
 */
export function spawnOnCluster(launcher: Launcher, cluster: string, invocation: Invocation): ChildProcess {
  const { program, args, stdio, detached = false } = invocation;
  const start = (path: string, cwd: string, ...handles: number[]): ChildProcess =>
    spawn('/bin/sh', ['-c', BOUND_MEMORY, 'sh', join(launcher.bin, program), '-D', path, ...args], {
      ...spawnOptions(cwd, PROGRAM_IDS[program]),
      stdio: [...stdio, ...handles],
      detached,
    });
  if (!isRoot() || process.platform !== 'linux') return start(cluster, cluster);
  const handle = openSync(cluster, 'r');
  try {
    return start(`/proc/self/fd/${stdio.length}`, '/', handle);
  } finally {
    closeSync(handle);
  }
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

/** For an installed build. It is never copied, since it may find its files by absolute paths. */
export function chosenLauncher(bin: string): Launcher {
  const outcome = probe(bin);
  if ('failure' in outcome) {
    const access =
      isRoot() && existsSync(join(bin, 'postgres')) ? ' Under root, every user must be allowed to run them.' : '';
    throw new DatabaseSetupError(`PostgreSQL's programs in ${bin} cannot run (${outcome.failure}).${access}`);
  }
  checkServerVersion(Number(outcome.version));
  return { bin, copy: undefined, version: outcome.version };
}

/** Uses npm's programs in place if the server's user can run them, and else a copy in a folder that it can reach. */
export function packagedLauncher(): Launcher {
  const installed = installedBinaries();
  const bin = join(installed, 'bin');
  let outcome = restoreLibraryLinks(installed) ? probe(bin) : { failure: `${installed} is read-only` };
  if ('version' in outcome) return { bin, copy: undefined, version: outcome.version };

  for (const parent of new Set(['/var/tmp', tmpdir(), '/tmp'])) {
    const copy = tryCopy(installed, parent);
    if (copy === undefined) continue;
    outcome = probe(join(copy, 'bin'));
    if ('version' in outcome) return { bin: join(copy, 'bin'), copy, version: outcome.version };
    rmSync(copy, { recursive: true, force: true });
  }
  throw new DatabaseSetupError(`npm's PostgreSQL cannot run here (${outcome.failure}).`);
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

/** The major version, and the minor one unless this is a beta or a development build. */
export function probe(bin: string): { version: string; minor: string | undefined } | { failure: string } {
  const program = join(bin, 'postgres');
  if (!existsSync(program)) return { failure: 'there is no program postgres' };
  const result = spawnSync(program, ['--version'], spawnOptions('/', SERVER_ID));
  const [, version, minor] = (result.status === 0 ? /(\d+)(?:\.(\d+))?/.exec(String(result.stdout)) : null) ?? [];
  return version === undefined
    ? { failure: result.error?.message ?? String(result.stderr).trim() }
    : { version, minor };
}

/** The builds of PostgreSQL that are installed on this machine. */
import { spawnSync } from 'node:child_process';
import { existsSync, readdirSync } from 'node:fs';
import { basename, delimiter, dirname, isAbsolute, join } from 'node:path';
import { MINIMUM_SERVER_VERSION } from '../server-version.js';
import { hasLocaleFor } from './cluster.js';
import { INITDB_ID, probe, spawnOptions } from './launcher.js';

export interface InstalledBuild {
  readonly bin: string;
  readonly major: number;
  readonly minor: number;
}

/** Debian's, Red Hat's, Alpine's and Homebrew's: the start of a folder's name, and what follows the version. */
const VERSIONED_FOLDERS: readonly (readonly [start: string, below: string])[] = [
  ['/usr/lib/postgresql/', 'bin'],
  ['/usr/pgsql-', 'bin'],
  ['/usr/libexec/postgresql', ''],
  ['/opt/homebrew/opt/postgresql@', 'bin'],
  ['/usr/local/opt/postgresql@', 'bin'],
  ['/home/linuxbrew/.linuxbrew/opt/postgresql@', 'bin'],
];

function versionsOf([start, below]: readonly [string, string]): string[] {
  const parent = dirname(`${start}0`);
  const prefix = basename(`${start}0`).slice(0, -1);
  try {
    return readdirSync(parent).flatMap((name) => (name.startsWith(prefix) ? join(parent, name, below) : []));
  } catch {
    return [];
  }
}

/** Those named after a version come first: an upgrade does not put another major version there. */
function usualFolders(): string[] {
  const { CONDA_PREFIX: conda = '', PATH: path = '' } = process.env;
  const folders = [...VERSIONED_FOLDERS.flatMap(versionsOf), join(conda, 'bin'), ...path.split(delimiter)];
  return folders.filter((folder) => isAbsolute(folder));
}

/** Some distributions pack the extensions apart. Every build has initdb, but not pg_config. */
function hasTrigrams(bin: string): boolean {
  const { stderr } = spawnSync(join(bin, 'initdb'), ['--show', '--pgdata=/'], spawnOptions('/', INITDB_ID));
  const share = /^share_path=(.+)$/m.exec(String(stderr))?.[1];
  return share !== undefined && existsSync(join(share, 'extension', 'pg_trgm.control'));
}

/** The released builds that Spica can run on, the newest first. */
export function installedBuilds(folders: readonly string[] = usualFolders()): InstalledBuild[] {
  const builds = [...new Set(folders)].flatMap((bin) => {
    const outcome = existsSync(join(bin, 'postgres')) ? probe(bin) : undefined;
    if (outcome === undefined || 'failure' in outcome || outcome.minor === undefined) return [];
    const major = Number(outcome.version);
    const isFit = major >= MINIMUM_SERVER_VERSION && hasLocaleFor(major) && hasTrigrams(bin);
    return isFit ? { bin, major, minor: Number(outcome.minor) } : [];
  });
  return builds.sort((a, b) => b.major - a.major || b.minor - a.minor);
}

/** How to install PostgreSQL here: any version that fits, or this major version. */
export function installCommand(major?: number): string {
  const conda = `"micromamba create -p /opt/postgresql -c conda-forge postgresql=${major ?? 18}"`;
  if (process.platform === 'darwin') return `"brew install postgresql@${major ?? 18}"`;
  if (existsSync('/etc/alpine-release')) return `"apk add postgresql${major ?? ''} postgresql${major ?? ''}-contrib"`;
  // A distribution has just one version of its own.
  if (major !== undefined) {
    return existsSync('/etc/debian_version') ? `"apt install postgresql-${major}" if apt has it, or ${conda}` : conda;
  }
  if (existsSync('/etc/debian_version')) return '"apt install postgresql"';
  if (existsSync('/etc/redhat-release')) return '"dnf install postgresql-server postgresql-contrib"';
  return `${conda}, and activate that environment`;
}

/** What to do to run a cluster of this major version on an installed build. */
export function wayToVersion(major: number): string {
  const build = installedBuilds().find((candidate) => candidate.major === major);
  return build === undefined
    ? `install PostgreSQL ${major} with ${installCommand(major)}, and run "spica status --postgres-bin FOLDER" once, ` +
        'with the folder that holds its postgres and initdb'
    : `run "spica status --postgres-bin ${build.bin}" once`;
}

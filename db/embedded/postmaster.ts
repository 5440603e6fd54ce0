import { closeSync, existsSync, openSync, readFileSync, renameSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { totalmem } from 'node:os';
import { basename, join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { DatabaseSetupError } from '../errors.js';
import { BuildChoice } from './build-choice.js';
import { prepareCluster } from './cluster.js';
import { type Launcher, spawnOnCluster } from './launcher.js';
import { mayBePostgres } from './processes.js';

export const SOCKET_NAME = '.s.PGSQL.5432';

const POLL_MS = 10;
const MAX_LOG_BYTES = 5_000_000;
const ORPHAN_PATIENCE_MS = 120_000;

/** Higher than any system's process ids. */
const IMPOSSIBLE_PID = 2 ** 31 - 1;

function serverSettings(): Record<string, string> {
  const memoryMb = Math.min(totalmem(), process.constrainedMemory() || Infinity) / 2 ** 20;
  return {
    listen_addresses: '',
    // Relative to the cluster, since a socket's path is limited to about 100 bytes.
    unix_socket_directories: '.',
    unix_socket_permissions: '0700',
    max_connections: '200',
    shared_buffers: `${Math.round(Math.min(memoryMb / 8, 2048))}MB`,
    // A checkpoint during a first harvest would have the tables logged a second time when they are vacuumed.
    max_wal_size: '4GB',
    // A large load ends with its own VACUUM ANALYZE. One every minute before that is wasted.
    autovacuum_naptime: '5min',
    // Nothing replicates from here, and at this level a new index is written once instead of twice.
    wal_level: 'minimal',
    max_wal_senders: '0',
    // Containers often have only 64 MB of POSIX shared memory.
    dynamic_shared_memory_type: 'sysv',
    log_checkpoints: 'off',
    log_min_error_statement: 'panic',
  };
}

/** The PostgreSQL server process of one cluster. Callers hold the folder lock. */
export class Postmaster {
  readonly cluster: string;
  readonly build: BuildChoice;
  private readonly log: string;
  private readonly copyNote: string;
  private readonly pidFile: string;

  constructor(home: string, postgresBin: string | undefined) {
    this.build = new BuildChoice(home, postgresBin);
    this.cluster = join(home, 'cluster');
    this.log = join(home, 'postgres.log');
    this.copyNote = join(home, 'programs-copied-to');
    this.pidFile = join(this.cluster, 'postmaster.pid');
  }

  /** Returns once a server, whoever started it, has finished starting. */
  async ensureRunning(): Promise<void> {
    if (await this.becomesReady()) return;
    this.removeProgramCopy();
    const launcher = existsSync(this.cluster) ? this.build.forCluster(this.cluster) : this.build.forNewCluster();
    if (launcher.copy !== undefined) writeFileSync(this.copyNote, launcher.copy);
    try {
      await prepareCluster(this.cluster, launcher);
      await this.build.keepUnlessFailing(() => this.startPatiently(launcher));
    } catch (error) {
      this.removeProgramCopy();
      throw error;
    }
  }

  /** A server that has not even begun to stop after `timeoutMs` hangs. It stops when it wakes. */
  async stop(timeoutMs: number): Promise<void> {
    const pid = this.runningPid();
    const deadline = performance.now() + timeoutMs;
    if (pid !== undefined) process.kill(pid, 'SIGINT');
    while (pid !== undefined && mayBePostgres(pid, this.cluster)) {
      if (performance.now() > deadline && this.isReady()) return;
      await sleep(POLL_MS);
    }
    this.removeProgramCopy();
  }

  /** After a kill, the old server's children hold its shared memory until they notice. */
  private async startPatiently(launcher: Launcher): Promise<void> {
    const deadline = Date.now() + ORPHAN_PATIENCE_MS;
    for (;;) {
      const complaint = await this.start(launcher);
      if (complaint === undefined) return;
      if (!complaint.includes('pre-existing shared memory block') || Date.now() > deadline) {
        throw new DatabaseSetupError(`The embedded PostgreSQL did not start. From ${this.log}:\n${complaint}`);
      }
      await sleep(200);
    }
  }

  /** Returns what the server logged if it ended instead of becoming ready. */
  private async start(launcher: Launcher): Promise<string | undefined> {
    this.disownStaleLockFiles();
    if (existsSync(this.log) && statSync(this.log).size > MAX_LOG_BYTES) renameSync(this.log, `${this.log}.old`);
    const log = openSync(this.log, 'a', 0o600);
    const logStart = statSync(this.log).size;
    const settings = Object.entries(serverSettings()).flatMap(([name, value]) => ['-c', `${name}=${value}`]);
    const server = spawnOnCluster(launcher, this.cluster, {
      program: 'postgres',
      args: settings,
      // Its own session keeps it clear of this command's Ctrl-C: other commands may be using it.
      detached: true,
      stdio: ['ignore', log, log],
    });
    closeSync(log);
    server.unref();
    let failure: string | undefined;
    server.on('error', (error) => (failure = error.message));
    server.on('exit', () => (failure = ''));
    while (failure === undefined) {
      if (await this.becomesReady()) return undefined;
      await sleep(POLL_MS);
    }
    return failure || readFileSync(this.log).subarray(logStart).toString().trim();
  }

  private async becomesReady(): Promise<boolean> {
    while (this.runningPid() !== undefined) {
      if (this.isReady()) return true;
      await sleep(POLL_MS);
    }
    return false;
  }

  private isReady(): boolean {
    return this.pidFileLines()[7]?.trim() === 'ready';
  }

  private runningPid(): number | undefined {
    const pid = Number(this.pidFileLines()[0]);
    return mayBePostgres(pid, this.cluster) ? pid : undefined;
  }

  private pidFileLines(): string[] {
    try {
      return readFileSync(this.pidFile, 'utf8').split('\n');
    } catch {
      return [];
    }
  }

  /**
   * PostgreSQL takes a zombie, or a stranger with the old id, for a live server. The file itself must stay: it names
   * the shared memory by which PostgreSQL checks that no child of the old server is still writing.
   */
  private disownStaleLockFiles(): void {
    if (existsSync(this.pidFile)) {
      writeFileSync(this.pidFile, [IMPOSSIBLE_PID, ...this.pidFileLines().slice(1)].join('\n'));
    }
    rmSync(join(this.cluster, `${SOCKET_NAME}.lock`), { force: true });
  }

  private removeProgramCopy(): void {
    if (!existsSync(this.copyNote)) return;
    const copy = readFileSync(this.copyNote, 'utf8');
    if (basename(copy).startsWith('spica-postgres-')) rmSync(copy, { recursive: true, force: true });
    rmSync(this.copyNote);
  }
}

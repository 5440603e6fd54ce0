import { accessSync, constants, mkdirSync, mkdtempSync, rmSync, statSync, symlinkSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import pg from 'pg';
import { errorMessage } from '../../base/errors.js';
import { DatabaseSetupError } from '../errors.js';
import { DEFAULT_TIMEOUT_SECONDS } from '../watchdog.js';
import { NPM_BUILD } from './build-choice.js';
import { CLUSTER_USER } from './cluster.js';
import { withFolderLock } from './folder-lock.js';
import { isRoot } from './launcher.js';
import { Postmaster, SOCKET_NAME } from './postmaster.js';

const LEASE_NAME = 'spica lease';
const MAX_SOCKET_PATH_BYTES = 100;
const RETRY_MS = 100;
const CONNECT_PATIENCE_MS = 60_000;

/**
 * One command's hold on the embedded server of a data folder.
 *
 * The hold is an idle connection. PostgreSQL thus knows who still needs it, even after a kill, and we learn at once
 * when the server dies and can start it again.
 */
export class EmbeddedLease {
  readonly connection: pg.ClientConfig;
  private readonly postmaster: Postmaster;
  private readonly shortcut: string | undefined;
  private client: pg.Client | undefined;
  private recovery: Promise<void> = Promise.resolve();
  private released = false;
  private releasing: Promise<void> | undefined;

  private constructor(
    private readonly home: string,
    postgresBin: string | undefined,
    private readonly timeoutMs: number,
  ) {
    this.postmaster = new Postmaster(home, postgresBin);
    let host = this.postmaster.cluster;
    if (Buffer.byteLength(join(host, SOCKET_NAME)) > MAX_SOCKET_PATH_BYTES) {
      this.shortcut = mkdtempSync('/tmp/spica-socket-');
      host = join(this.shortcut, 'cluster');
      symlinkSync(this.postmaster.cluster, host);
    }
    // All spelt out, so that PG* variables meant for another server have no effect.
    this.connection = { host, port: 5432, user: CLUSTER_USER, database: 'postgres', ssl: false, options: ' ' };
  }

  static async acquire(
    dataDir: string,
    postgresBin?: string,
    timeoutSeconds = DEFAULT_TIMEOUT_SECONDS,
  ): Promise<EmbeddedLease> {
    const home = prepareHome(dataDir);
    // Letting go stops a server that a killed command has left, so that the second try starts the named build.
    for (let tries = 2; ; tries -= 1) {
      const lease = await EmbeddedLease.take(home, postgresBin, 1000 * timeoutSeconds);
      const { isPending, kept } = lease.postmaster.build;
      if (!isPending) return lease;
      await lease.release();
      if (tries > 1) continue;
      throw new DatabaseSetupError(
        `The database is running on ${kept === NPM_BUILD ? "npm's PostgreSQL" : kept}, so it cannot change to ` +
          `${postgresBin}. Stop "spica serve" and the other commands first, or leave out --postgres-bin.`,
      );
    }
  }

  private static async take(home: string, postgresBin: string | undefined, timeoutMs: number): Promise<EmbeddedLease> {
    const lease = new EmbeddedLease(home, postgresBin, timeoutMs);
    try {
      await lease.connect();
    } catch (error) {
      lease.removeShortcut();
      throw error;
    }
    return lease;
  }

  /** Stops the server if no other command holds it. One that is known to hang is not asked, and stays. */
  release(isHung = false): Promise<void> {
    this.released = true;
    this.releasing ??= this.letGo(isHung);
    return this.releasing;
  }

  private async letGo(isHung: boolean): Promise<void> {
    await this.recovery;
    if (!isHung) {
      await withFolderLock(this.home, async () => {
        // The name goes first: a connection stays listed for a moment after its end, and would keep the server alive.
        const others = await this.client
          ?.query("SET application_name = ''")
          .then(() => this.client?.query('SELECT FROM pg_stat_activity WHERE application_name = $1', [LEASE_NAME]))
          .catch(() => undefined);
        await this.client?.end();
        if (others?.rowCount === 0) await this.postmaster.stop(this.timeoutMs);
      });
    }
    this.client?.connection.stream.destroy();
    this.removeShortcut();
  }

  private async connect(): Promise<void> {
    await withFolderLock(this.home, async () => {
      const deadline = Date.now() + CONNECT_PATIENCE_MS;
      for (;;) {
        await this.postmaster.ensureRunning();
        const asked = performance.now();
        try {
          return await this.hold();
        } catch (cause) {
          // The server refuses connections while it recovers from the death of one of its children.
          const isRefusal = performance.now() - asked < this.timeoutMs / 2;
          if (isRefusal && Date.now() < deadline) await sleep(RETRY_MS);
          else
            throw new DatabaseSetupError(`The embedded PostgreSQL does not answer: ${errorMessage(cause)}`, { cause });
        }
      }
    });
  }

  private async hold(): Promise<void> {
    const client = new pg.Client({
      ...this.connection,
      application_name: LEASE_NAME,
      connectionTimeoutMillis: this.timeoutMs,
      query_timeout: this.timeoutMs,
    });
    // Every error ends the connection, which is handled below.
    client.on('error', () => undefined);
    await client.connect();
    this.client = client;
    client.once('end', () => {
      if (!this.released) this.recovery = this.recover();
    });
  }

  private async recover(): Promise<void> {
    do {
      try {
        return await this.connect();
      } catch {
        // Meanwhile, whatever needs the database fails with an error of its own.
        await sleep(10 * RETRY_MS);
      }
    } while (!this.released);
  }

  private removeShortcut(): void {
    if (this.shortcut !== undefined) rmSync(this.shortcut, { recursive: true, force: true });
  }
}

function prepareHome(dataDir: string): string {
  if (process.platform === 'win32') {
    throw new DatabaseSetupError('The embedded database needs Linux or macOS. Set SPICA_DATABASE_URL, or use WSL.');
  }
  const home = resolve(dataDir, 'postgres');
  try {
    mkdirSync(dirname(home), { recursive: true });
    mkdirSync(home, { recursive: true, mode: 0o700 });
    accessSync(home, constants.R_OK | constants.W_OK | constants.X_OK);
  } catch (cause) {
    throw new DatabaseSetupError(`The data folder ${dirname(home)} cannot be used: ${errorMessage(cause)}`, { cause });
  }
  const owner = statSync(home).uid;
  if (isRoot() && owner !== 0) {
    throw new DatabaseSetupError(
      `The database in ${home} belongs to the user with id ${owner}. Run Spica as that user, or it would lock them out.`,
    );
  }
  return home;
}

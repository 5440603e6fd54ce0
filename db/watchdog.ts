import { Socket } from 'node:net';
import pg from 'pg';
import { noteSocketError } from './errors.js';

/** Leaves time to answer a visitor within ten seconds. */
export const DEFAULT_TIMEOUT_SECONDS = 7;

/** Time is counted in looks, so that neither a busy process nor a jump of the clock is blamed on the server. */
const LOOKS_TO_TIMEOUT = 28;
const LOOKS_TO_PROBE = 7;

interface Watched {
  /** Undefined once it is connected. */
  looksConnecting: number | undefined;
  /** At the last look. A listener for data would disturb COPY, which takes the socket over. */
  bytesRead: number;
}

/**
 * Notices a server that hangs instead of refusing. No deadline for statements could, since some rightly take an hour:
 * so when all connections wait in silence, a new one asks for a sign of life. Without one, they all fail, and new ones
 * fail at once until the server answers again.
 */
export class Watchdog {
  /** For pools, whose connections are then watched. */
  readonly Client: typeof pg.Client;
  private readonly clients = new Map<pg.Client, Watched>();
  private readonly timer: NodeJS.Timeout;
  private probe: pg.Client | undefined;
  private silentLooks = 0;
  private hung = false;

  constructor(
    readonly connection: pg.ClientConfig,
    private readonly seconds = DEFAULT_TIMEOUT_SECONDS,
  ) {
    const watch = (client: pg.Client): void => this.watch(client);
    this.Client = class extends pg.Client {
      constructor(config?: string | pg.ClientConfig) {
        super(config);
        watch(this);
      }
    };
    this.timer = setInterval(() => this.look(), (1000 * seconds) / LOOKS_TO_TIMEOUT).unref();
  }

  get isHung(): boolean {
    return this.hung;
  }

  /** For when the pools have ended. A hung server never closes its side, which would keep this process alive. */
  close(): void {
    clearInterval(this.timer);
    this.probe?.connection.stream.destroy();
    for (const { connection } of this.clients.keys()) connection.stream.end(() => connection.stream.destroy());
  }

  private watch(client: pg.Client): void {
    const watched: Watched = { looksConnecting: 0, bytesRead: 0 };
    this.clients.set(client, watched);
    client.connection.on('error', noteSocketError).once('end', () => this.clients.delete(client));
    client.once('connect', () => (watched.looksConnecting = undefined));
    // By then, the pool has begun to connect.
    if (this.hung) process.nextTick(() => this.fail(client));
  }

  private noteAnswers(): void {
    for (const [{ connection }, watched] of this.clients) {
      const bytesRead = connection.stream instanceof Socket ? connection.stream.bytesRead : 0;
      if (watched.looksConnecting === undefined && bytesRead !== watched.bytesRead) this.silentLooks = 0;
      watched.bytesRead = bytesRead;
    }
  }

  private look(): void {
    this.noteAnswers();
    const isWaiting = [...this.clients.keys()].some((client) => !('readyForQuery' in client && client.readyForQuery));
    this.silentLooks = isWaiting || this.hung ? this.silentLooks + 1 : 0;
    for (const [client, watched] of this.clients) {
      // A server may go on with its sessions, and yet let nobody in.
      const isShutOut = watched.looksConnecting !== undefined && ++watched.looksConnecting >= LOOKS_TO_TIMEOUT;
      if (!isShutOut && this.silentLooks < LOOKS_TO_TIMEOUT) continue;
      this.hung = true;
      this.fail(client);
    }
    if (this.hung || this.silentLooks >= LOOKS_TO_PROBE) this.ask();
  }

  private fail(client: pg.Client): void {
    client.connection.stream.destroy(new Error(`it has not answered for ${this.seconds} s`));
  }

  private ask(): void {
    if (this.probe !== undefined) return;
    const patience = 1000 * this.seconds;
    const probe = new pg.Client({
      ...this.connection,
      application_name: 'spica probe',
      connectionTimeoutMillis: patience,
      query_timeout: patience,
    });
    this.probe = probe.on('error', () => undefined);
    // A pooler lets us in by itself, so it takes a query. The server's refusal is a sign of life as well.
    void probe
      .connect()
      .then(() => probe.query('SELECT'))
      .then(
        () => true,
        (error: unknown) => error instanceof pg.DatabaseError,
      )
      .then((isAlive) => {
        void probe.end();
        this.probe = undefined;
        if (!isAlive) return;
        this.hung = false;
        this.silentLooks = 0;
      });
  }
}

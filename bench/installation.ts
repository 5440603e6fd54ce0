import { connect } from '../db/connect.js';
import type { Database } from '../db/database.js';
import { type Finished, startSpica } from './processes.js';

/** A data folder, and the real commands on it. */
export class Installation {
  constructor(readonly dataDir: string) {}

  run(...args: string[]): Promise<Finished> {
    return startSpica(this.dataDir, ...args).finished;
  }

  /** A look behind the commands. */
  async inspect<T>(work: (database: Database) => Promise<T>): Promise<T> {
    const database = await connect({ dataDir: this.dataDir });
    return work(database).finally(() => database.close());
  }

  /** Adds the source, if one is given, and serves the registry during `work`. Returns the server's peak memory. */
  async serve(sourceUrl: string | undefined, work: (url: string) => Promise<void>): Promise<number> {
    const server = startSpica(this.dataDir, 'serve', '--no-harvest', '--port', '0');
    try {
      const url = /http:\S+/.exec(await server.firstLine)?.[0] ?? '';
      if (sourceUrl !== undefined) await this.run('sources', 'add', sourceUrl);
      await work(url);
    } catch (error) {
      await server.stop();
      throw error;
    }
    return (await server.stop()).megabytes;
  }
}

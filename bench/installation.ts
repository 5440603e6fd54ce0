import { type Finished, startSpica } from './processes.js';

/** A data folder, and the real commands on it. */
export class Installation {
  constructor(readonly dataDir: string) {}

  run(...args: string[]): Promise<Finished> {
    return startSpica(this.dataDir, ...args).finished;
  }

  /** Sets up an empty registry with one source, and serves it during `work`. Returns the server's peak memory. */
  async serve(sourceUrl: string, work: (url: string) => Promise<void>): Promise<number> {
    const server = startSpica(this.dataDir, 'serve', '--no-harvest', '--port', '0');
    try {
      const url = /http:\S+/.exec(await server.firstLine)?.[0] ?? '';
      await this.run('sources', 'add', sourceUrl);
      await work(url);
    } catch (error) {
      await server.stop();
      throw error;
    }
    return (await server.stop()).megabytes;
  }
}

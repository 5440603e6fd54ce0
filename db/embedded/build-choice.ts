import { existsSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { chosenLauncher, type Launcher, packagedLauncher } from './launcher.js';

/**
 * Which build of PostgreSQL serves a cluster: the one that was named last, and else npm's.
 *
 * The choice is kept with the cluster, because other builds compress records with LZ4, which npm's cannot read.
 */
export class BuildChoice {
  private readonly note: string;
  private readonly named: string | undefined;

  constructor(home: string, postgresBin: string | undefined) {
    this.note = join(home, 'postgres-bin');
    this.named = postgresBin === undefined ? undefined : resolve(postgresBin);
  }

  launcher(): Launcher {
    const bin = this.named ?? this.kept();
    return bin === undefined ? packagedLauncher() : chosenLauncher(bin);
  }

  /** The note comes first: the server would outlive a kill, and other commands would write to it. */
  async keepUnlessFailing(start: () => Promise<void>): Promise<void> {
    const earlier = this.kept();
    if (this.named === undefined || this.named === earlier) return start();
    this.keep(this.named);
    try {
      await start();
    } catch (error) {
      if (earlier === undefined) rmSync(this.note);
      else this.keep(earlier);
      throw error;
    }
  }

  private kept(): string | undefined {
    return existsSync(this.note) ? readFileSync(this.note, 'utf8').trimEnd() : undefined;
  }

  private keep(bin: string): void {
    writeFileSync(`${this.note}.new`, `${bin}\n`, { flush: true });
    renameSync(`${this.note}.new`, this.note);
  }
}

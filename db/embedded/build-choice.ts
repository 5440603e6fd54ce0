import { existsSync, readFileSync, realpathSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { DatabaseSetupError } from '../errors.js';
import { MINIMUM_SERVER_VERSION } from '../server-version.js';
import { clusterVersion } from './cluster.js';
import { installCommand, installedBuilds, wayToVersion } from './installed.js';
import { chosenLauncher, type Launcher, packagedLauncher } from './launcher.js';

/** Stands for npm's build wherever a folder with programs is named. */
export const NPM_BUILD = 'npm';

function located(bin: string): string {
  return bin !== NPM_BUILD && existsSync(bin) ? realpathSync(bin) : bin;
}

function launcherOf(bin: string, advice: () => string): Launcher {
  try {
    return bin === NPM_BUILD ? packagedLauncher() : chosenLauncher(bin);
  } catch (cause) {
    if (!(cause instanceof DatabaseSetupError)) throw cause;
    throw new DatabaseSetupError(`${cause.message} ${advice()}`, { cause });
  }
}

/**
 * Which build of PostgreSQL serves a cluster: the one that was named last, and else the one that made it.
 *
 * The choice is kept with the cluster, because other builds compress records with LZ4, which npm's cannot read.
 */
export class BuildChoice {
  private readonly note: string;
  private readonly named: string | undefined;

  constructor(home: string, postgresBin?: string) {
    this.note = join(home, 'postgres-bin');
    this.named = postgresBin === undefined || postgresBin === NPM_BUILD ? postgresBin : resolve(postgresBin);
  }

  /** The build that the cluster ran on last, or is running on. */
  get kept(): string {
    return existsSync(this.note) ? readFileSync(this.note, 'utf8').trimEnd() : NPM_BUILD;
  }

  /** Whether another build was named than that. */
  get isPending(): boolean {
    return this.named !== undefined && located(this.named) !== located(this.kept);
  }

  /** The note comes before the cluster, which would else pass for one of npm's after a kill. */
  forNewCluster(): Launcher {
    const bin = this.named ?? installedBuilds()[0]?.bin ?? NPM_BUILD;
    const launcher = launcherOf(bin, () =>
      bin === NPM_BUILD
        ? `Install PostgreSQL ${MINIMUM_SERVER_VERSION} or later, with pg_trgm: ${installCommand()}. ` +
          'Or name its programs with --postgres-bin, or a server with --database-url.'
        : 'Name the folder that holds postgres and initdb with --postgres-bin.',
    );
    this.keep(bin);
    return launcher;
  }

  /** Throws unless there are programs of the cluster's major version. */
  forCluster(cluster: string): Launcher {
    const bin = this.named ?? this.kept;
    const version = clusterVersion(cluster);
    const advice = (): string => {
      const asBefore = this.isPending ? 'leave out --postgres-bin, or else ' : '';
      return `Nothing was changed. To open the database, ${asBefore}${wayToVersion(Number(version))}.`;
    };
    if (bin === NPM_BUILD && this.isPending) {
      throw new DatabaseSetupError(
        `npm's PostgreSQL cannot read what the one in ${this.kept} has compressed. Restore a dump into a new data folder.`,
      );
    }
    const launcher = launcherOf(bin, advice);
    if (launcher.version === version) return launcher;
    if (launcher.copy !== undefined) rmSync(launcher.copy, { recursive: true, force: true });
    throw new DatabaseSetupError(
      `The database in ${cluster} belongs to PostgreSQL ${version}, but the programs in ${launcher.bin} are version ` +
        `${launcher.version}. ${advice()} To change the version after that, run "spica dump", then "spica restore" ` +
        'into a new data folder.',
    );
  }

  /** The note comes first: the server would outlive a kill, and other commands would write to it. */
  async keepUnlessFailing(start: () => Promise<void>): Promise<void> {
    const earlier = this.kept;
    if (this.named === undefined || this.named === earlier) return start();
    this.keep(this.named);
    try {
      await start();
    } catch (error) {
      this.keep(earlier);
      throw error;
    }
  }

  private keep(bin: string): void {
    if (bin === NPM_BUILD) return rmSync(this.note, { force: true });
    writeFileSync(`${this.note}.new`, `${bin}\n`, { flush: true });
    renameSync(`${this.note}.new`, this.note);
  }
}

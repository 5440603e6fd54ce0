import type { Command } from 'commander';
import { errorMessage } from '../base/errors.js';
import type { Database, DatabaseSettings } from '../db/database.js';
import { isConnectionLoss } from '../db/errors.js';
import { onAbruptExit } from './shutdown.js';
import { note } from './terminal.js';

/** The command was called wrongly; it exits with 2. Any other error exits with 1. */
export class UsageError extends Error {
  override readonly name = 'UsageError';
}

export interface Settings extends DatabaseSettings {
  /** Undefined leaves the database's choice as it is. */
  readonly derivedCoverage?: boolean | undefined;
}

/** The global options, with their variables and defaults applied. */
export function settingsOf(command: Command): Settings {
  const options = command.optsWithGlobals<{
    data: string;
    postgresBin?: string;
    databaseUrl?: string;
    readDatabaseUrl?: string;
    databaseTimeout?: number;
    derivedCoverage?: boolean;
  }>();
  // A variable that is set but empty counts as unset.
  return {
    dataDir: options.data || DEFAULT_DATA_DIR,
    postgresBin: options.postgresBin || undefined,
    databaseUrl: options.databaseUrl || undefined,
    readDatabaseUrl: options.readDatabaseUrl || undefined,
    databaseTimeout: options.databaseTimeout,
    derivedCoverage: options.derivedCoverage,
  };
}

export const DEFAULT_DATA_DIR = './spica-data';

/** What a command does about rows that another version derived. With `ignore`, it shows none or makes them itself. */
type WhenBehind = 'warn' | 'catch up' | 'ignore';

/** Opens the database for the time of `work`, and lets go of it even if the command is interrupted. */
export async function withDatabase<T>(
  { derivedCoverage, ...settings }: Settings,
  work: (database: Database) => Promise<T>,
  whenBehind: WhenBehind = 'warn',
): Promise<T> {
  // Loaded late, so that commands without a database start quickly.
  const { openDatabase } = await import('../store/open.js');
  const opening = openDatabase(settings);
  const withdraw = onAbruptExit(async () => (await opening).abandon());
  const database = await opening.catch(explainLoss);
  try {
    const isChanged = derivedCoverage !== undefined && (await chooseCoverage(database, derivedCoverage));
    if (whenBehind === 'catch up' || (isChanged && whenBehind === 'warn'))
      await (await import('./catching-up.js')).catchUpNow(database);
    if (whenBehind !== 'ignore') await (await import('./backlog.js')).noteBacklog(database);
    return await work(database);
  } catch (error) {
    return explainLoss(error);
  } finally {
    await database.close();
    withdraw();
  }
}

async function chooseCoverage(database: Database, isOn: boolean): Promise<boolean> {
  const isChanged = await (await import('../store/derived/coverage.js')).setDerivedCoverage(database, isOn);
  const until = isOn ? '' : ', until a command is given --derived-coverage';
  if (isChanged) note(`spica: Derived coverage is ${isOn ? 'on' : 'off'} for this database${until}.`);
  return isChanged;
}

function explainLoss(error: unknown): never {
  if (!isConnectionLoss(error)) throw error;
  throw new Error(`The database went away: ${errorMessage(error)}`, { cause: error });
}

import type { Database, Transaction } from '../../db/database.js';
import { listSources } from './sources.js';

/** Whether the sources reach the whole VO: through a Registry of Registries, or through another full registry. */
export async function harvestsWholeVo(database: Database | Transaction): Promise<boolean> {
  return (await listSources(database)).some(({ kind }) => kind !== 'publisher');
}

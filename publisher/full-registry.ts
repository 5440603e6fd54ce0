import type { Database, Transaction } from '../db/database.js';
import { harvestsWholeVo } from '../harvester/sources/sources.js';
import { type Identity, readIdentity } from '../store/identity.js';

/** Whether we hold the whole VO: as the operator said, or else as the sources suggest. */
export async function isFullRegistry(database: Database | Transaction, identity?: Identity): Promise<boolean> {
  return (identity ?? (await readIdentity(database)))?.fullRegistry ?? (await harvestsWholeVo(database));
}

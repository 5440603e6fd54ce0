import type { Database, Transaction } from '../db/database.js';
import type { Db } from '../db/schema/index.js';

export type { Basis, OpenList, Source, SourceKind } from '../db/schema/sources.js';

export function tables({ db }: Database | Transaction): Db {
  return db;
}

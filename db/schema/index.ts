import type { Kysely } from 'kysely';
import type { ChangeTables } from './changes.js';
import type { CoverageTables } from './coverage.js';
import type { DerivationTables } from './derivation.js';
import type { FindingTables } from './findings.js';
import type { HealthTables } from './health.js';
import type { IdentityTables } from './identity.js';
import type { JobTables } from './jobs.js';
import type { ObservationTables } from './observations.js';
import type { ObjectNameTables } from './object-names.js';
import type { PublishedTables } from './published.js';
import type { RecordTables } from './records.js';
import type { SearchTables } from './search.js';
import type { SourceTables } from './sources.js';
import type { VocabularyTables } from './vocabularies.js';

/** Every table and view that the migrations make. A test holds the two equal. */
export interface Schema
  extends
    ChangeTables,
    CoverageTables,
    DerivationTables,
    FindingTables,
    HealthTables,
    IdentityTables,
    JobTables,
    ObservationTables,
    ObjectNameTables,
    PublishedTables,
    RecordTables,
    SearchTables,
    SourceTables,
    VocabularyTables {}

/** The query builder, on the pool or in a transaction. */
export type Db = Kysely<Schema>;

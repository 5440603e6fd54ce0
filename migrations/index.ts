import type { Migration } from 'kysely';
import * as records from './0001-records.js';
import * as regtap from './0002-regtap.js';
import * as geometry from './0003-geometry.js';
import * as adqlFunctions from './0004-adql-functions.js';
import * as lint from './0005-lint.js';
import * as tapJobs from './0006-tap-jobs.js';
import * as identity from './0007-identity.js';
import * as harvester from './0008-harvester.js';
import * as cheaperLoads from './0009-cheaper-loads.js';
import * as confirmedDeletions from './0010-confirmed-deletions.js';
import * as changeLog from './0011-change-log.js';
import * as digests from './0012-digests.js';
import * as coverageOrigin from './0013-coverage-origin.js';
import * as monitor from './0014-monitor.js';
import * as health from './0015-health.js';
import * as gavoColumns from './0016-gavo-columns.js';
import * as adoption from './0017-adoption.js';
import * as objectNames from './0018-object-names.js';
import * as validation from './0019-validation.js';
import * as columnOrigin from './0020-column-origin.js';
import * as coverageSketch from './0021-coverage-sketch.js';
import * as columnTally from './0022-column-tally.js';
import * as resourceWords from './0023-resource-words.js';
import * as serviceTally from './0024-service-tally.js';

/** A released migration never changes, so each holds literal SQL and imports no declaration. */
export const MIGRATIONS: Record<string, Migration> = {
  '0001-records': records,
  '0002-regtap': regtap,
  '0003-geometry': geometry,
  '0004-adql-functions': adqlFunctions,
  '0005-lint': lint,
  '0006-tap-jobs': tapJobs,
  '0007-identity': identity,
  '0008-harvester': harvester,
  '0009-cheaper-loads': cheaperLoads,
  '0010-confirmed-deletions': confirmedDeletions,
  '0011-change-log': changeLog,
  '0012-digests': digests,
  '0013-coverage-origin': coverageOrigin,
  '0014-monitor': monitor,
  '0015-health': health,
  '0016-gavo-columns': gavoColumns,
  '0017-adoption': adoption,
  '0018-object-names': objectNames,
  '0019-validation': validation,
  '0020-column-origin': columnOrigin,
  '0021-coverage-sketch': coverageSketch,
  '0022-column-tally': columnTally,
  '0023-resource-words': resourceWords,
  '0024-service-tally': serviceTally,
};

import type { SchemaDeclaration, TableDeclaration } from './declaration.js';
import { CAPABILITY_TABLES } from './tables/capability-tables.js';
import { COVERAGE_TABLES } from './tables/coverage-tables.js';
import { GLOTS_TABLES } from './tables/glots-tables.js';
import { LINT_TABLES } from './tables/lint-tables.js';
import { LOCAL_TABLES } from './tables/local-tables.js';
import { MONITOR_TABLES } from './tables/monitor-tables.js';
import { RESOURCE_TABLES } from './tables/resource-tables.js';
import { SOURCE_TABLES } from './tables/source-tables.js';
import { STANDARDS_TABLES } from './tables/standards-tables.js';
import { TABLESET_TABLES } from './tables/tableset-tables.js';

export const REGTAP_DATA_MODEL = 'ivo://ivoa.net/std/regtap#1.2';

const SCHEMAS = [
  {
    name: 'rr',
    description: 'The resource records of the Virtual Observatory, in the tables of RegTAP 1.2.',
    utype: REGTAP_DATA_MODEL,
    tables: [
      ...RESOURCE_TABLES,
      ...CAPABILITY_TABLES,
      ...TABLESET_TABLES,
      ...COVERAGE_TABLES,
      ...LOCAL_TABLES,
      ...SOURCE_TABLES,
    ],
  },
  {
    name: 'stdreg',
    description: 'The versions, schemas, keys and interfaces of standards, from their StandardsRegExt records.',
    tables: STANDARDS_TABLES,
  },
  { name: 'lint', description: 'Flaws in the resource records.', tables: LINT_TABLES },
  {
    name: 'monitor',
    description: "What this registry knows beyond the records' own statements.",
    tables: MONITOR_TABLES,
  },
  { name: 'glots', description: 'The tables and columns of all TAP services.', tables: GLOTS_TABLES },
] as const;

/** Each declaration with its literal names, for db/schema/. */
export type PublishedTable = (typeof SCHEMAS)[number]['tables'][number];

/** Everything that ADQL can name, apart from TAP_SCHEMA and uploads. */
export const PUBLISHED_SCHEMAS: readonly SchemaDeclaration[] = SCHEMAS;

export const PUBLISHED_TABLES: readonly TableDeclaration[] = PUBLISHED_SCHEMAS.flatMap((schema) => schema.tables);

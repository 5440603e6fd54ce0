import { FACTS_TABLE, REFERENCE_TABLE } from '../lint/references.js';
import { type Life, qualifiedName, type TableDeclaration } from '../regtap/declaration.js';
import { PROBE_TABLE } from '../regtap/mapping/probes.js';
import { PUBLISHED_TABLES } from '../regtap/schema.js';
import { FILTER_VALUES_TABLE } from './derived/filter-values.js';

/** The tables without a `TableDeclaration`. Each stands after those that its foreign keys refer to. */
const PRIVATE_TABLES: Readonly<Record<string, Life>> = {
  'spica.identity': 'primary',
  'spica.own_authority': 'primary',
  'spica.shared_authority': 'primary',
  'spica.vocabulary_file': 'primary',
  'spica.vocabulary_term': 'primary',
  'spica.setting': 'primary',
  'spica.timetable': 'primary',
  'spica.source': 'primary',
  'spica.removed_source': 'primary',
  'spica.authority': 'primary',
  'spica.harvest_run': 'observed',
  'spica.held_deletion': 'observed',
  'spica.source_header': 'observed',
  'spica.open_list': 'transient',
  'spica.listed': 'transient',
  'spica.record': 'primary',
  'spica.record_version': 'primary',
  'spica.withheld': 'primary',
  'spica.withheld_version': 'primary',
  'spica.change': 'primary',
  'spica.set_aside': 'primary',
  'spica.footprint': 'observed',
  'spica.authority_score': 'observed',
  'spica.job_outcome': 'observed',
  'spica.validation': 'derived',
  'spica.record_score': 'derived',
  'spica.lint_pending': 'derived',
  'spica.derivation': 'derived',
  'spica.table_column_tally': 'derived',
  'spica.tap_table_tally': 'derived',
  'spica.resource_words': 'derived',
  // It describes this database's functions and indexes, which a restore leaves as they are.
  'spica.digest': 'transient',
  'spica.observation': 'observed',
  'spica.live_document': 'observed',
  'spica.live_table': 'observed',
  'spica.live_column': 'observed',
  'spica.asked_host': 'transient',
  'spica.alert': 'transient',
  'spica.object_name': 'transient',
  'spica.job': 'transient',
  'spica.job_upload': 'transient',
  'spica.job_result': 'transient',
};

const DECLARED_TABLES = [...PUBLISHED_TABLES, REFERENCE_TABLE, FACTS_TABLE, FILTER_VALUES_TABLE, PROBE_TABLE].filter(
  ({ view }) => view !== true,
);

/** The tables in which every row follows from the one record that its `ivoid` names. */
export const RECORD_TABLES: readonly TableDeclaration[] = DECLARED_TABLES.filter(
  ({ life, spansRecords }) => life === 'derived' && spansRecords !== true,
);

/** The qualified names of the tables with one of these lives, in an order that satisfies the foreign keys. */
export function tablesLiving(...lives: readonly Life[]): string[] {
  return [
    ...Object.entries(PRIVATE_TABLES).flatMap(([name, life]) => (lives.includes(life) ? [name] : [])),
    ...DECLARED_TABLES.filter(({ life }) => lives.includes(life)).map(qualifiedName),
  ];
}

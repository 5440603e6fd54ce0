import { qualifiedName } from '../../regtap/declaration.js';
import { PUBLISHED_TABLES } from '../../regtap/schema.js';
import { nearest } from '../../vocab/nearest.js';
import { QueryFault } from '../errors.js';
import { quoteAdvice } from '../parse/stray-characters.js';
import type { Name, Value } from '../parse/syntax.js';
import { didYouMean, spell } from './names.js';

interface Meaning {
  /** The likeliest first. */
  readonly columns: readonly string[];
  readonly condition?: string;
}

const role = (name: string): Meaning => ({ columns: ['role_name'], condition: `base_role = '${name}'` });

/** What people call things that RegTAP names otherwise. */
const MEANINGS: ReadonlyMap<string, Meaning> = new Map([
  ['publisher', role('publisher')],
  ['contributor', role('contributor')],
  ['contact', role('contact')],
  ['creator', role('creator')],
  ['author', role('creator')],
  ['subject', { columns: ['res_subject'] }],
  ['keyword', { columns: ['res_subject'] }],
  ['identifier', { columns: ['ivoid'] }],
  ['id', { columns: ['ivoid'] }],
  ['title', { columns: ['res_title', 'table_title', 'schema_title'] }],
  ['url', { columns: ['access_url', 'reference_url'] }],
  ['bibcode', { columns: ['source_value'] }],
  ['doi', { columns: ['alt_identifier'] }],
]);

const ALL_COLUMNS = PUBLISHED_TABLES.flatMap(({ columns }) => columns.map(({ name }) => name));

function tablesWith(column: string): string[] {
  return PUBLISHED_TABLES.filter(({ columns }) => columns.some(({ name }) => name === column)).map(qualifiedName);
}

function adviseMeaning({ columns, condition }: Meaning, inScope: readonly string[]): string {
  const [likeliest = ''] = columns;
  const near = columns.find((column) => inScope.includes(column));
  const proviso = condition === undefined ? '' : `, where ${condition}`;
  const far = `${likeliest} in ${tablesWith(likeliest)[0]}${proviso}? NATURAL JOIN brings that table in.`;
  if (near === undefined) return `Did you mean ${far}`;
  return near === likeliest ? `Did you mean ${near}${proviso}?` : `Did you mean ${near}? Or ${far}`;
}

/** For a name that is none of the columns `inScope`. */
export function columnAdvice({ text, delimited }: Name, inScope: readonly string[]): string | undefined {
  const lower = text.toLowerCase();
  const otherCase = inScope.some((column) => column.toLowerCase() === lower);
  if (otherCase) return `${didYouMean(text, inScope) ?? ''} In double quotes, the case of a name counts.`.trim();
  if (delimited) return `Double quotes make a name. ${didYouMean(text, inScope) ?? quoteAdvice(text)}`;
  const tables = tablesWith(lower);
  const others = tables.length > 1 ? `, as ${tables.length > 2 ? 'do others' : `does ${tables[1]}`}` : '';
  const home = tables.length === 0 ? undefined : `The table ${tables[0]} has a column of that name${others}.`;
  // Without an ivoid, the query is about an upload or a subquery, and RegTAP's names are no help.
  if (!inScope.includes('ivoid')) return didYouMean(text, inScope) ?? home;
  const meaning = MEANINGS.get(nearest(lower.replace(/s$/, ''), MEANINGS.keys(), lower.length > 4 ? 1 : 0) ?? '');
  if (meaning !== undefined) return adviseMeaning(meaning, inScope);
  if (home !== undefined) return home;
  const elsewhere = nearest(lower, ALL_COLUMNS, lower.length > 4 ? 1 : 0);
  return didYouMean(text, inScope) ?? (elsewhere && adviseMeaning({ columns: [elsewhere] }, inScope));
}

/** Resolves what a string is compared with. An unknown name there is most often a text without its single quotes. */
export function asComparedText<T>(value: Value, resolve: (value: Value) => T): T {
  try {
    return resolve(value);
  } catch (error) {
    if (value.kind !== 'column' || !(error instanceof QueryFault)) throw error;
    const { qualifier, name } = value;
    if (error.code !== (qualifier.length > 0 ? 'unknown-table' : 'unknown-column')) throw error;
    const advice = quoteAdvice(spell([...qualifier, name]));
    const mayBeColumn = qualifier.length > 0 ? ALL_COLUMNS.includes(name.text) : /_|ivoid/i.test(name.text);
    const first = name.delimited ? 'Double quotes make a name.' : mayBeColumn ? error.details.hint : undefined;
    throw new QueryFault(error.code, error.message, error.offset, { hint: `${first ?? ''} ${advice}`.trim() });
  }
}

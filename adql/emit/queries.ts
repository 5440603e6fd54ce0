import { narrowDisjunctions } from '../plan/disjunctions.js';
import { nestMemberships } from '../plan/membership.js';
import { repeatedColumns } from '../plan/memory.js';
import { aggregateByResource } from '../plan/resource-groups.js';
import { readTallies } from '../plan/tallies.js';
import { bind, bounded, identifier, join, raw, type Sql, sql } from '../sql.js';
import {
  type CommonTable,
  type FromItem,
  plainItems,
  type ResolvedQuery,
  type ResolvedSelect,
  type ResolvedSetOperation,
} from '../tree.js';
import { COMPANIONS, emitCompanion, positionalName } from './columns.js';
import { emitExpression, emitFilter, emitRestriction } from './expressions.js';
import { emitMemoryTable } from './memory-tables.js';

const NOTHING = raw('');
const REWRITES = [narrowDisjunctions, nestMemberships, aggregateByResource, readTallies];

function clause(keyword: string, parts: readonly Sql[]): Sql {
  return parts.length === 0 ? NOTHING : sql` ${raw(keyword)} ${join(parts)}`;
}

export function emitStatement(commonTables: readonly CommonTable[], query: ResolvedQuery): Sql {
  const definitions = commonTables.map((table) => sql`${raw(table.alias)} AS (${emitQuery(table.query, 'table')})`);
  return sql`${clause('WITH', definitions)} ${emitResult(query)}`;
}

/**
 * PostgreSQL's own writing of a MOC would take 3 kB for each range, and it unpacks a stored value for each column that
 * shows it. A bare projection keeps the order of the rows.
 */
function emitResult(query: ResolvedQuery): Sql {
  const repeated = repeatedColumns(query);
  if (repeated.size === 0 && query.columns.every(({ type }) => type !== 'moc')) return emitQuery(query);
  const items = query.columns.map(({ type }, index) => {
    const item = type === 'moc' ? sql`spica.moc_to_text(${positionalName(index)})` : positionalName(index);
    return repeated.has(index) ? bounded(item) : item;
  });
  return sql`SELECT ${join(items)} FROM (${emitQuery(query)}) AS result`;
}

/** As a table, a query also hands on the companions of its stored columns, so that their indexes stay of use. */
export function emitQuery(given: ResolvedQuery, role?: 'table'): Sql {
  const query = given.kind === 'select' ? REWRITES.reduce((select, rewrite) => rewrite(select), given) : given;
  const body = query.kind === 'select' ? emitSelect(query, role) : emitSetOperation(query);
  const order = query.orderBy.map(({ term, descending }) => {
    const key = typeof term === 'number' ? raw(String(term + 1)) : emitExpression(term);
    return descending ? sql`${key} DESC` : key;
  });
  const count = (value: number | undefined): Sql[] => (value === undefined ? [] : [bind(value, 'int8')]);
  return sql`${body}${clause('ORDER BY', order)}${clause('LIMIT', count(query.limit))}${clause('OFFSET', count(query.skip))}`;
}

function emitSelect(select: ResolvedSelect, role: 'table' | undefined): Sql {
  const items = select.items.map((item, index) => sql`${emitExpression(item)} AS ${positionalName(index)}`);
  const companions = (role === 'table' ? plainItems(select) : []).flatMap((item, index) =>
    COMPANIONS.flatMap((companion) => {
      const column = emitCompanion(item, companion);
      return column === undefined ? [] : [sql`${column} AS ${positionalName(index, companion)}`];
    }),
  );
  return join(
    [
      clause(select.distinct ? 'SELECT DISTINCT' : 'SELECT', [...items, ...companions]),
      clause('FROM', select.from.map(emitFromItem)),
      clause('WHERE', select.where ? [emitRestriction(select.where)] : []),
      clause('GROUP BY', select.groupBy.map(emitExpression)),
      clause('HAVING', select.having ? [emitFilter(select.having)] : []),
    ],
    '',
  );
}

function emitSetOperation({ first, rest }: ResolvedSetOperation): Sql {
  if (rest.length === 0) return sql`SELECT * FROM (${emitQuery(first)}) AS operand`;
  const steps = rest.map(
    ({ operator, all, operand }) => sql`${raw(all ? `${operator} ALL` : operator)} (${emitQuery(operand)})`,
  );
  return sql`(${emitQuery(first)}) ${join(steps, ' ')}`;
}

function emitFromItem(item: FromItem): Sql {
  if (item.kind === 'join') {
    const on = item.on === undefined ? raw('true') : emitRestriction(item.on);
    return sql`(${emitFromItem(item.left)} ${raw(item.type)} JOIN ${emitFromItem(item.right)} ON ${on})`;
  }
  const { source } = item.relation;
  const alias = raw(item.relation.alias);
  switch (source.kind) {
    case 'stored':
      return sql`${identifier(source.table.schema)}.${identifier(source.table.name)} AS ${alias}`;
    case 'memory':
      return sql`(${emitMemoryTable(source.table)}) AS ${alias}`;
    case 'common':
      return sql`${raw(source.alias)} AS ${alias}`;
    case 'derived':
      return sql`${raw(item.isLateral === true ? 'LATERAL ' : '')}(${emitQuery(source.query, 'table')}) AS ${alias}`;
  }
}

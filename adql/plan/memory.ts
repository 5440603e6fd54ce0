import type { ColumnDeclaration } from '../../regtap/declaration.js';
import {
  limitExceeded,
  MAX_ROW_TEXT_BYTES,
  MAX_STRING_BYTES,
  MAX_WORD_SEARCHES,
  ROOMY_WORKSPACES,
  WORK_BYTES,
} from '../limits.js';
import { packedRows } from '../row-packer.js';
import {
  type CommonTable,
  definitionsOf,
  type Expression,
  type FromItem,
  itemsAt,
  operandsOf,
  type ResolvedQuery,
  storedColumn,
} from '../tree.js';
import { isText } from '../types.js';

/** What working out an expression for one row takes. */
interface Footprint {
  /** The length of its value, as far as that comes from literals and uploads. */
  readonly size: number;
  /** That of all the values on the way. */
  readonly bytes: number;
  /** How many strings are made on the way. */
  readonly strings: number;
}

/** The least `work_mem` that PostgreSQL takes. */
const MIN_WORK_BYTES = 64 * 1024;
/** No stored value is larger than a record, so this many copies need no check. */
const FREE_COPIES = 2;
const WORD_SEARCHES = new Set(['ivo_hasword', 'spica_relevance']);

const largest = (sizes: readonly number[]): number => sizes.reduce((most, size) => Math.max(most, size), 0);
const total = (parts: readonly Footprint[], key: keyof Footprint): number =>
  parts.reduce((sum, part) => sum + part[key], 0);

const mayBeLong = ({ type }: Pick<Expression, 'type'>): boolean => isText(type) || type === 'moc';

/** Counts what a statement holds in memory at one time, as if PostgreSQL merged all its subqueries. */
class Census {
  bytes = 0;
  strings = 0;
  /** Sorts, hash tables and stored intermediate results. */
  workspaces = 0;
  wordSearches = 0;
  private readonly footprints = new Map<Expression, Footprint>();

  addQuery(query: ResolvedQuery): void {
    const sortTerms = query.orderBy.flatMap(({ term }) => (typeof term === 'number' ? [] : [term]));
    this.workspaces += Number(query.orderBy.length > 0);
    if (query.kind === 'set-operation') {
      this.workspaces += query.rest.length;
      return operandsOf(query).forEach((operand) => this.addQuery(operand));
    }
    this.workspaces += Number(query.distinct) + Number(query.groupBy.length > 0);
    for (const item of query.from) this.addFromItem(item);
    // These are copied into rows.
    const kept = [...query.items, ...query.groupBy, ...sortTerms];
    this.strings += kept.filter(mayBeLong).length;
    for (const expression of [...kept, query.where, query.having]) this.addExpression(expression);
  }

  private addFromItem(item: FromItem): void {
    if (item.kind === 'join') {
      this.addFromItem(item.left);
      this.addFromItem(item.right);
      return this.addExpression(item.on);
    }
    this.workspaces++;
    if (item.relation.source.kind === 'derived') this.addQuery(item.relation.source.query);
  }

  private addExpression(expression: Expression | undefined): void {
    if (expression === undefined) return;
    const { bytes, strings } = this.footprint(expression);
    this.bytes += bytes;
    this.strings += strings;
  }

  private footprint(expression: Expression): Footprint {
    const known = this.footprints.get(expression) ?? this.measure(expression);
    this.footprints.set(expression, known);
    return known;
  }

  private measure(node: Expression): Footprint {
    if (node.kind === 'call' && node.distinct) this.workspaces++;
    if (node.kind === 'call' && WORD_SEARCHES.has(node.declaration.name)) this.wordSearches++;
    if ('query' in node) this.addQuery(node.query);
    const parts = inputsOf(node).map((input) => this.footprint(input));
    const size = this.sizeOf(node, parts);
    const bytes = total(parts, 'bytes');
    const isComputed = node.kind === 'concatenation' || node.kind === 'call' || node.kind === 'cast';
    const made = isComputed ? node.args.filter(({ type }) => isText(type)).length : 0;
    return {
      size,
      // A subquery's column is its expression, and no further copy.
      bytes: node.kind === 'column' ? Math.max(size, largest(parts.map((part) => part.bytes))) : size + bytes,
      strings: made + total(parts, 'strings'),
    };
  }

  private sizeOf(node: Expression, parts: readonly Footprint[]): number {
    if (node.kind === 'constant') return typeof node.constant === 'string' ? node.constant.length : 0;
    if (node.kind === 'concatenation') return total(parts, 'size');
    if (node.kind === 'cast' && node.padded === true) return node.length ?? 1;
    if (node.kind === 'column' && node.relation.source.kind === 'memory') {
      return packedRows(node.relation.source.table).longest[node.index] ?? 0;
    }
    return isText(node.type) || node.kind === 'column' ? largest(parts.map(({ size }) => size)) : 0;
  }
}

function inputsOf(node: Expression): readonly Expression[] {
  if (node.kind === 'column') return definitionsOf(node);
  return node.kind === 'subquery' ? itemsAt(node.query, 0) : node.args;
}

/** The result's columns that may show the same stored text or MOC as several others. */
export function repeatedColumns(query: ResolvedQuery): Set<number> {
  const known = new Map<Expression, ColumnDeclaration[]>();
  const originsOf = (nodes: readonly Expression[]): ColumnDeclaration[] => [
    ...new Set(nodes.filter(mayBeLong).flatMap(trace)),
  ];
  const trace = (node: Expression): ColumnDeclaration[] => {
    const stored = storedColumn(node);
    const found = known.get(node) ?? (stored === undefined ? originsOf(inputsOf(node)) : [stored]);
    known.set(node, found);
    return found;
  };
  const origins = query.columns.map((_, index) => originsOf(itemsAt(query, index)));
  const copies = new Map<ColumnDeclaration, number>();
  for (const origin of origins.flat()) copies.set(origin, (copies.get(origin) ?? 0) + 1);
  const isRepeated = (origin: ColumnDeclaration): boolean => (copies.get(origin) ?? 0) > FREE_COPIES;
  return new Set(origins.flatMap((ofColumn, index) => (ofColumn.some(isRepeated) ? [index] : [])));
}

/**
 * PostgreSQL bounds each sort and each string, but not how many a query has. So they get shares of a fixed amount,
 * and a query is refused if its own literals and uploads already take more.
 */
export function shareMemory(
  commonTables: readonly CommonTable[],
  query: ResolvedQuery,
): { stringBytes: number; workBytes: number | undefined } {
  const census = new Census();
  for (const table of commonTables) census.addQuery(table.query);
  census.addQuery(query);
  const { bytes, strings, workspaces, wordSearches } = census;
  if (wordSearches > MAX_WORD_SEARCHES) throw limitExceeded(MAX_WORD_SEARCHES, 'searches for words', 0);
  if (bytes > MAX_ROW_TEXT_BYTES) throw limitExceeded(MAX_ROW_TEXT_BYTES, 'bytes of text to work out for one row', 0);
  return {
    stringBytes: Math.min(MAX_STRING_BYTES, Math.floor(MAX_ROW_TEXT_BYTES / strings)),
    workBytes: workspaces > ROOMY_WORKSPACES ? Math.max(MIN_WORK_BYTES, WORK_BYTES / workspaces) : undefined,
  };
}

import { qualifiedName } from '../../regtap/declaration.js';
import { PUBLISHED_TABLES } from '../../regtap/schema.js';
import type { Position } from '../../sky/sphere.js';
import { excerpt, QueryFault } from '../errors.js';
import { limitExceeded, MAX_COLUMNS_IN_SCOPE } from '../limits.js';
import type { Name } from '../parse/syntax.js';
import type { MemoryTable } from '../tables.js';
import type { CommonTable, OutputColumn, Relation, RelationSource, ResolvedQuery } from '../tree.js';
import { didYouMean, matches, spell } from './names.js';

export interface KnownTable {
  readonly schema: string | undefined;
  readonly name: string;
  readonly source: RelationSource;
  readonly columns: readonly OutputColumn[];
}

const STORED: readonly KnownTable[] = PUBLISHED_TABLES.map((table) => ({
  ...table,
  source: { kind: 'stored', table },
}));

/** The tables that one query can name, and the aliases that it has used up. */
export class Context {
  readonly commonTables: CommonTable[] = [];
  private readonly tables: KnownTable[];
  private readonly named = new Map<string, KnownTable>();
  private relations = 0;
  private columns = 0;

  constructor(
    memoryTables: readonly MemoryTable[],
    readonly objects: ReadonlyMap<string, Position>,
  ) {
    this.tables = [
      ...STORED,
      ...memoryTables.map((table): KnownTable => ({ ...table, source: { kind: 'memory', table } })),
    ];
  }

  addCommonTable(name: Name, query: ResolvedQuery, columns: readonly OutputColumn[]): void {
    const key = name.text.toLowerCase();
    if (this.named.has(key)) {
      throw new QueryFault('ambiguous-name', `WITH defines ${excerpt(name.text)} twice`, name.offset);
    }
    const common = { alias: `w${this.commonTables.length + 1}`, query };
    this.commonTables.push(common);
    this.named.set(key, { schema: undefined, name: name.text, source: { kind: 'common', ...common }, columns });
  }

  findTable(qualifier: readonly Name[], name: Name): KnownTable {
    const [schema] = qualifier;
    const common = schema === undefined ? this.named.get(name.text.toLowerCase()) : undefined;
    if (common !== undefined) return common;
    const [table, other] = this.tables.filter(
      (known) =>
        qualifier.length < 2 &&
        matches(name, known.name) &&
        (schema === undefined || schema.text.toLowerCase() === known.schema?.toLowerCase()),
    );
    const written = spell([...qualifier, name]);
    const { offset } = schema ?? name;
    if (table === undefined) {
      const hint = this.suggest(written, name.text) ?? 'The table TAP_SCHEMA.tables lists all tables.';
      throw new QueryFault('unknown-table', `there is no table ${excerpt(written)}`, offset, { hint });
    }
    if (other === undefined) return table;
    throw new QueryFault('ambiguous-name', `more than one table is called ${excerpt(written)}`, offset, {
      hint: `Write ${fullName(table)} or ${fullName(other)}.`,
    });
  }

  createRelation(source: RelationSource, columns: readonly OutputColumn[], offset: number): Relation {
    this.countColumns(columns.length, offset);
    return { alias: `t${++this.relations}`, source, columns };
  }

  countColumns(count: number, offset: number): void {
    this.columns += count;
    if (this.columns > MAX_COLUMNS_IN_SCOPE) throw limitExceeded(MAX_COLUMNS_IN_SCOPE, 'columns in its tables', offset);
  }

  private suggest(written: string, bareName: string): string | undefined {
    const known = [...this.named.values(), ...this.tables];
    const namesake = known.find((table) => table.name.toLowerCase() === bareName.toLowerCase());
    if (namesake !== undefined) return `Did you mean ${fullName(namesake)}?`;
    return (
      didYouMean(written, known.map(fullName)) ?? didYouMean(`rr.${bareName}`, PUBLISHED_TABLES.map(qualifiedName))
    );
  }
}

function fullName({ schema, name }: KnownTable): string {
  return schema === undefined ? name : `${schema}.${name}`;
}

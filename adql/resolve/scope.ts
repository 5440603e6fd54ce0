import { excerpt, QueryFault } from '../errors.js';
import type { Name } from '../parse/syntax.js';
import type { Expression } from '../tree.js';
import { columnAdvice } from './column-advice.js';
import type { Context } from './context.js';
import { didYouMean, NameIndex, spell } from './names.js';

export interface ScopeColumn {
  readonly name: string;
  readonly expression: Expression;
}

/** A table under the name by which the query knows it. */
export interface ScopeTable {
  readonly name: string;
  /** Undefined if the table has an alias, which hides its own name. */
  readonly schema: string | undefined;
  readonly columns: NameIndex<ScopeColumn>;
  /** These count only for a name that no other column has. */
  readonly unlisted: readonly ScopeColumn[];
}

/** The names that a FROM clause brings in. Inner scopes hide outer ones. */
export class Scope {
  readonly columns: NameIndex<ScopeColumn>;
  private readonly tables: NameIndex<ScopeTable>;

  constructor(
    readonly context: Context,
    readonly outer: Scope | undefined,
    tables: readonly ScopeTable[],
    columns: readonly ScopeColumn[],
    private readonly unlisted: readonly ScopeColumn[],
  ) {
    this.tables = new NameIndex(tables);
    this.columns = new NameIndex(columns);
  }

  findColumn(qualifier: readonly Name[], name: Name): ScopeColumn {
    const { offset } = qualifier[0] ?? name;
    const table = qualifier.length > 0 ? this.findTable(qualifier) : undefined;
    const indexes = table ? [table.columns] : this.chain().map((scope) => scope.columns);
    const unlisted = table ? [table.unlisted] : this.chain().map((scope) => scope.unlisted);
    for (const index of [...indexes, ...unlisted.map((columns) => new NameIndex(columns))]) {
      const [column, other] = index.find(name);
      if (column === undefined) continue;
      if (other === undefined) return column;
      throw new QueryFault('ambiguous-name', `more than one column is called ${excerpt(name.text)}`, offset, {
        hint: "Put its table's name or alias before it.",
      });
    }
    const names = indexes.flatMap((index) => index.all.map((column) => column.name));
    const hint = columnAdvice(name, names);
    throw new QueryFault('unknown-column', `there is no column ${excerpt(spell([...qualifier, name]))}`, offset, {
      hint,
    });
  }

  findTable(qualifier: readonly Name[]): ScopeTable {
    const [name, schema, catalog] = qualifier.toReversed();
    const offset = qualifier[0]?.offset ?? 0;
    const written = excerpt(spell(qualifier));
    for (const scope of name === undefined || catalog !== undefined ? [] : this.chain()) {
      const [table, other] = (name === undefined ? [] : scope.tables.find(name)).filter(
        (candidate) => schema === undefined || schema.text.toLowerCase() === candidate.schema?.toLowerCase(),
      );
      if (table === undefined) continue;
      if (other === undefined) return table;
      throw new QueryFault('ambiguous-name', `more than one table is called ${written}`, offset, {
        hint: 'Give each an alias of its own.',
      });
    }
    const names = this.chain().flatMap((scope) => scope.tables.all.map((table) => table.name));
    const hint = didYouMean(name?.text ?? '', names) ?? 'A table with an alias is known by that alias alone.';
    throw new QueryFault('unknown-table', `no table in FROM is called ${written}`, offset, { hint });
  }

  private chain(): Scope[] {
    return [this, ...(this.outer?.chain() ?? [])];
  }
}

import { limitExceeded, MAX_COLUMNS } from '../limits.js';
import type { SelectItem, Value } from '../parse/syntax.js';
import type { Expression, OutputColumn } from '../tree.js';
import type { Scope } from './scope.js';
import { resolveValue } from './values.js';

interface Item {
  readonly expression: Expression;
  readonly name: string;
  /** Whether the query gave no name, so that we are free to choose one. */
  readonly invented?: boolean;
}

function resolveItem(item: SelectItem, scope: Scope): Item[] {
  if (item.kind === 'all') {
    const { all } = item.qualifier.length === 0 ? scope.columns : scope.findTable(item.qualifier).columns;
    return all.map(({ name, expression }) => ({ name, expression: { ...expression, offset: item.offset } }));
  }
  const { value, alias } = item;
  const expression = resolveValue(value, scope);
  if (alias !== undefined) return [{ expression, name: alias.text }];
  if (value.kind === 'column') return [{ expression, name: scope.findColumn(value.qualifier, value.name).name }];
  return [{ expression, name: inventedName(value), invented: true }];
}

function inventedName(value: Value): string {
  return value.kind === 'call' ? value.name.toLowerCase() : 'expr';
}

function outputColumn(name: string, expression: Expression): OutputColumn {
  const elements = expression.kind === 'call' && 'elements' in expression.overload && expression.overload.elements;
  if (elements) return { name, type: expression.type, datatype: elements, arraysize: '*' };
  if (expression.kind !== 'column') return { name, type: expression.type, unit: expression.unit };
  const { description, unit, ucd, utype, datatype, arraysize, xtype } =
    expression.relation.columns[expression.index] ?? {};
  return { name, type: expression.type, description, unit, ucd, utype, datatype, arraysize, xtype };
}

export function resolveSelectList(
  list: readonly SelectItem[],
  scope: Scope,
): { items: Expression[]; columns: OutputColumn[] } {
  const items: Item[] = [];
  for (const syntax of list) {
    const resolved = resolveItem(syntax, scope);
    if (items.length + resolved.length > MAX_COLUMNS)
      throw limitExceeded(MAX_COLUMNS, 'columns in a select list', syntax.offset);
    scope.context.countColumns(resolved.length, syntax.offset);
    items.push(...resolved);
  }
  const taken = new Set(items.filter((item) => !item.invented).map((item) => item.name.toLowerCase()));
  const columns = items.map(({ name, expression, invented }, index) => {
    let unique = name;
    for (let suffix = index + 1; invented && taken.has(unique); suffix++) unique = `${name}_${suffix}`;
    taken.add(unique);
    return outputColumn(unique, expression);
  });
  return { items: items.map((item) => item.expression), columns };
}

import { identifier, raw, type Sql, sql } from '../sql.js';
import { type Expression, type ExpressionOf, storedColumn } from '../tree.js';

/** What a stored column can have beside it, for searches. */
export const COMPANIONS = ['words', 'cells', 'sketch'] as const;
export type Companion = (typeof COMPANIONS)[number];

/** The columns of subqueries and uploads go by their position. */
export function positionalName(index: number, companion?: Companion): Sql {
  return raw(`c${index + 1}${companion === undefined ? '' : `_${companion}`}`);
}

export function emitColumn({ relation, index }: ExpressionOf<'column'>, companion?: Companion): Sql {
  if (relation.source.kind !== 'stored') return sql`${raw(relation.alias)}.${positionalName(index, companion)}`;
  const name = relation.columns[index]?.name ?? '';
  return sql`${raw(relation.alias)}.${identifier(companion === undefined ? name : `${name}_${companion}`)}`;
}

export function emitCompanion(expression: Expression, companion: Companion): Sql | undefined {
  const stored = storedColumn(expression);
  const exists = companion === 'words' ? stored?.storedWords : stored?.type === 'moc';
  return exists === true && expression.kind === 'column' ? emitColumn(expression, companion) : undefined;
}

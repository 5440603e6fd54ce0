import { operandOf } from '../resolve/calls.js';
import {
  columnOf,
  constantOf,
  type Expression,
  type ExpressionOf,
  type Relation,
  type ResolvedSelect,
  selectFrom,
  storedColumn,
} from '../tree.js';
import { asPredicateTest } from './predicates.js';

/** An indexed search of one stored table. Where a condition is true, the value of `key` is among what it finds. */
export interface Witness {
  readonly key: ExpressionOf<'column'>;
  readonly search: ResolvedSelect;
}

interface PatternMatch {
  readonly text: Expression;
  readonly pattern: string;
  readonly ignoreCase: boolean;
}

/** Fewer characters make no trigram. */
const SHORTEST_FRAGMENT = 3;

/** Searches of which at least one finds every resource that meets the condition; undefined if there are none. */
export function witnessesOf(condition: Expression): Witness[] | undefined {
  if (condition.kind === 'or') {
    const alternatives = condition.args.map(witnessesOf);
    return alternatives.every((found) => found !== undefined) ? alternatives.flat() : undefined;
  }
  if (condition.kind === 'and') return condition.args.map(witnessesOf).find((found) => found !== undefined);
  const witness = directWitness(condition) ?? aggregateWitness(condition);
  return witness && [witness];
}

function identifierOf(relation: Relation): ExpressionOf<'column'> | undefined {
  const index =
    relation.source.kind === 'stored' ? relation.source.table.columns.findIndex(({ name }) => name === 'ivoid') : -1;
  return index < 0 ? undefined : columnOf(relation, index, 0);
}

/** The operands of a condition that an index serves and that is never true for NULL. */
function indexedOperands(condition: Expression): readonly Expression[] {
  const test = asPredicateTest(condition);
  if (test !== undefined)
    return test.holds && test.overload.usesIndex?.(...test.call.args.map(operandOf)) ? test.call.args : [];
  const indexes = condition.args.flatMap((operand) => storedColumn(operand)?.indexes ?? []);
  if (condition.kind === 'like')
    return indexes.includes('trigrams') && storedColumn(condition.args[0]) ? condition.args : [];
  const isLookUp =
    condition.kind === 'in-list'
      ? storedColumn(condition.args[0])
      : condition.kind === 'comparison' && condition.operator === '=';
  return isLookUp && (indexes.includes('btree') || indexes.includes('hash')) ? condition.args : [];
}

function directWitness(condition: Expression): Witness | undefined {
  const [column, other] = indexedOperands(condition).filter((operand) => operand.kind !== 'constant');
  if (column?.kind !== 'column' || other !== undefined) return undefined;
  const key = identifierOf(column.relation);
  return key && { key, search: selectFrom(column.relation, [key], condition) };
}

function stringOf(expression: Expression | undefined): string | undefined {
  return expression?.kind === 'constant' && typeof expression.constant === 'string' ? expression.constant : undefined;
}

function asPatternMatch(condition: Expression): PatternMatch | undefined {
  const test = asPredicateTest(condition);
  const isNoCaseMatch = test?.holds === true && test.call.declaration.name === 'ivo_nocasematch';
  const isLike = condition.kind === 'like' && condition.escape === undefined;
  const [text, second] = isNoCaseMatch ? test.call.args : isLike ? condition.args : [];
  const pattern = stringOf(second);
  return text === undefined || pattern === undefined
    ? undefined
    : { text, pattern, ignoreCase: !isLike || condition.ignoreCase };
}

/** A stretch of the pattern without wildcards or characters of the delimiter must lie within one of the joined values. */
function longestFragment(pattern: string, delimiter: string): string {
  const breaks = new Set(`%_${delimiter}`);
  const fragments = Array.from(pattern, (character) => (breaks.has(character) ? '%' : character))
    .join('')
    .split('%');
  return fragments.reduce((longest, fragment) => (fragment.length > longest.length ? fragment : longest));
}

/** For a pattern that is matched against the ivo_string_agg of a subquery grouped by resource. */
function aggregateWitness(condition: Expression): Witness | undefined {
  const match = asPatternMatch(condition);
  if (match?.text.kind !== 'column') return undefined;
  const { relation, index } = match.text;
  if (relation.source.kind !== 'derived' || relation.source.query.kind !== 'select') return undefined;
  const { items } = relation.source.query;
  const aggregate = items[index];
  if (aggregate?.kind !== 'call' || aggregate.declaration.name !== 'ivo_string_agg') return undefined;

  const [value] = aggregate.args;
  const delimiter = stringOf(aggregate.args[1]) ?? '';
  // A delimiter of letters could match the pattern in another case.
  if (value?.kind !== 'column' || !/^\P{L}+$/u.test(delimiter)) return undefined;
  const fragment = longestFragment(match.pattern, delimiter);
  if (fragment.length < SHORTEST_FRAGMENT) return undefined;
  const args = [value, constantOf(`%${fragment}%`, 'unicodeChar', 0)] as const;
  const inner = directWitness({
    kind: 'like',
    args,
    ignoreCase: match.ignoreCase,
    escape: undefined,
    type: 'boolean',
    offset: 0,
  });
  const keyIndex = items.findIndex(
    (item) => item.kind === 'column' && item.relation === inner?.key.relation && item.index === inner.key.index,
  );
  return inner === undefined || keyIndex < 0
    ? undefined
    : { key: columnOf(relation, keyIndex, 0), search: inner.search };
}

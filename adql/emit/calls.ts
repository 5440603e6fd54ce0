import { blameCall } from '../errors.js';
import type { Argument, PredicateOverload } from '../functions/declaration.js';
import type { PredicateTest } from '../plan/predicates.js';
import { operandOf } from '../resolve/calls.js';
import { type Sql, sql } from '../sql.js';
import type { Expression, ExpressionOf } from '../tree.js';
import { emitCompanion } from './columns.js';
import { emitExpression } from './expressions.js';

function argumentOf(expression: Expression): Argument {
  return {
    ...operandOf(expression),
    words: emitCompanion(expression, 'words'),
    cells: emitCompanion(expression, 'cells'),
    sketch: emitCompanion(expression, 'sketch'),
    // Lazily: geometry often needs neither, and a constant MOC's text can be long.
    get sql(): Sql {
      return emitExpression(expression);
    },
    get call(): Argument['call'] {
      return expression.kind === 'call'
        ? { name: expression.declaration.name, args: expression.args.map(argumentOf) }
        : undefined;
    },
  };
}

/** True or false, and NULL only where the function's value is. */
function exactCondition(overload: PredicateOverload, args: readonly Argument[]): Sql {
  const condition = overload.predicate(...args);
  return overload.whenNull === null ? sql`(${condition})` : sql`COALESCE(${condition}, false)`;
}

export function emitCall({ declaration, overload, args, distinct, offset }: ExpressionOf<'call'>): Sql {
  const given = args.map((expression, index) => {
    const argument = argumentOf(expression);
    return distinct && index === 0 ? { ...argument, sql: sql`DISTINCT ${argument.sql}`, bare: argument.sql } : argument;
  });
  return blameCall(declaration.name, offset, () =>
    'predicate' in overload ? sql`(${exactCondition(overload, given)}::int4)` : sql`(${overload.sql(...given)})`,
  );
}

/** `filtering` says that NULL and false come to the same, as they do in a WHERE clause outside NOT. */
export function emitPredicateTest({ call, overload, holds }: PredicateTest, filtering: boolean): Sql {
  const args = call.args.map(argumentOf);
  return blameCall(call.declaration.name, call.offset, () => {
    if (!holds) return sql`(NOT ${exactCondition(overload, args)})`;
    return filtering
      ? sql`(${overload.indexed?.(...args) ?? overload.predicate(...args)})`
      : exactCondition(overload, args);
  });
}

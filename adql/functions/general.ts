import { ArgumentError } from '../errors.js';
import { join, raw, type Sql, sql } from '../sql.js';
import { commonType, describeType, type ExpressionType, SQL_TYPES } from '../types.js';
import type { Argument, FunctionDeclaration, Operand } from './declaration.js';
import { texts, typeOfFirst, unitOfFirst } from './parameters.js';

function caseFunction(name: 'LOWER' | 'UPPER'): FunctionDeclaration {
  return {
    name,
    feature: 'string',
    description: `The string in ${name.toLowerCase()} case.`,
    example: `${name}(res_title)`,
    overloads: [
      {
        parameters: texts('string'),
        returns: typeOfFirst,
        // Beyond ASCII, the database's own idea of case must decide.
        fold: (text): string | undefined => {
          if (typeof text !== 'string' || /[^\x00-\x7f]/.test(text)) return undefined;
          return name === 'LOWER' ? text.toLowerCase() : text.toUpperCase();
        },
        sql: (text: Argument) => sql`${raw(name)}(${text.sql})`,
      },
    ],
  };
}

function sharedType(operands: readonly Operand[]): ExpressionType {
  const isDated = operands.some(({ type }) => type === 'timestamp');
  return operands.reduce<ExpressionType>((type, operand) => {
    const shared = commonType(type, isDated && typeof operand.constant === 'string' ? 'timestamp' : operand.type);
    if (shared !== undefined) return shared;
    throw new ArgumentError(`it cannot mix ${describeType(type)} with ${describeType(operand.type)}`);
  }, 'null');
}

export const GENERAL_FUNCTIONS: readonly FunctionDeclaration[] = [
  caseFunction('LOWER'),
  caseFunction('UPPER'),
  {
    name: 'COALESCE',
    feature: 'conditional',
    description: 'The first of its arguments that is not NULL.',
    example: 'COALESCE(short_name, res_title)',
    overloads: [
      {
        parameters: [{ name: 'value', type: 'any' }],
        repeated: [{ name: 'value', type: 'any' }],
        returns: sharedType,
        unit: unitOfFirst,
        sql(...args): Sql {
          const type = raw(SQL_TYPES[sharedType(args)]);
          return sql`COALESCE(${join(args.map((argument) => sql`${argument.sql}::${type}`))})`;
        },
      },
    ],
  },
];

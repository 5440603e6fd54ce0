import { raw, type Sql, sql } from '../sql.js';
import type { Argument, FunctionDeclaration } from './declaration.js';
import { bigints } from './parameters.js';

function binary(name: string, operator: string, description: string): FunctionDeclaration {
  const apply = (x: Argument, y: Argument): Sql => sql`${x.sql} ${raw(operator)} ${y.sql}`;
  const overloads = [{ parameters: bigints('x', 'y'), returns: 'bigint', sql: apply } as const];
  return { name, feature: 'bitwise', description, example: `${name}(12, 10)`, overloads };
}

export const BITWISE_FUNCTIONS: readonly FunctionDeclaration[] = [
  binary('BITWISE_AND', '&', 'The bits that are set in both integers.'),
  binary('BITWISE_OR', '|', 'The bits that are set in either integer.'),
  binary('BITWISE_XOR', '#', 'The bits in which two integers differ.'),
  {
    name: 'BITWISE_NOT',
    feature: 'bitwise',
    description: 'The integer with every bit flipped.',
    example: 'BITWISE_NOT(12)',
    overloads: [{ parameters: bigints('x'), returns: 'bigint', sql: (x: Argument) => sql`~ ${x.sql}` }],
  },
];

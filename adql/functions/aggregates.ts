import { raw, sql } from '../sql.js';
import type { Argument, FunctionDeclaration, ParameterType, ValueOverload } from './declaration.js';
import { bigints, doubles, typeOfFirst, unitOfFirst } from './parameters.js';

const ORDERED_TYPES: readonly ParameterType[] = ['number', 'text', 'timestamp'];

function extreme(name: 'MIN' | 'MAX', description: string): FunctionDeclaration {
  const overloads = ORDERED_TYPES.map((type): ValueOverload => ({
    parameters: [{ name: 'value', type }],
    returns: typeOfFirst,
    unit: unitOfFirst,
    sql: (value: Argument) => sql`${raw(name)}(${value.sql})`,
  }));
  return { name, feature: 'core', aggregate: true, description, example: `${name}(updated)`, overloads };
}

export const AGGREGATE_FUNCTIONS: readonly FunctionDeclaration[] = [
  {
    name: 'COUNT',
    feature: 'core',
    aggregate: true,
    description: 'The number of values in a group that are not NULL; with * for the value, the number of rows.',
    example: 'COUNT(DISTINCT res_type)',
    overloads: [
      {
        parameters: [{ name: 'value', type: 'any' }],
        returns: 'bigint',
        sql: (value: Argument) => sql`count(${value.sql})`,
      },
      { parameters: [], returns: 'bigint', sql: () => sql`count(*)` },
    ],
  },
  {
    name: 'SUM',
    feature: 'core',
    aggregate: true,
    description: 'The sum of the values in a group.',
    example: 'SUM(region_of_regard)',
    overloads: [
      {
        parameters: bigints('value'),
        returns: 'bigint',
        unit: unitOfFirst,
        sql: (value: Argument) => sql`sum(${value.sql})::int8`,
      },
      {
        parameters: doubles('value'),
        returns: 'double',
        unit: unitOfFirst,
        sql: (value: Argument) => sql`sum(${value.sql})`,
      },
    ],
  },
  {
    name: 'AVG',
    feature: 'core',
    aggregate: true,
    description: 'The mean of the values in a group.',
    example: 'AVG(region_of_regard)',
    overloads: [
      {
        parameters: doubles('value'),
        returns: 'double',
        unit: unitOfFirst,
        sql: (value: Argument) => sql`avg(${value.sql})`,
      },
    ],
  },
  extreme('MIN', 'The least value in a group.'),
  extreme('MAX', 'The greatest value in a group.'),
];

import { join, raw, sql } from '../sql.js';
import { SQL_TYPES } from '../types.js';
import type { Argument, FunctionDeclaration, Overload, Parameter, ValueOverload } from './declaration.js';
import { bigints, doubles, unitOfFirst } from './parameters.js';

const PLACES: Parameter = { name: 'places', type: 'integer' };

function core(name: string, description: string, example: string, ...overloads: Overload[]): FunctionDeclaration {
  return { name, feature: 'core', description, example: `${name}(${example})`, overloads };
}

/** A function that PostgreSQL has under this name. */
function native(sqlName: string, parameters: Parameter[], unit?: ValueOverload['unit']): ValueOverload {
  const returns = parameters[0]?.type === 'bigint' ? 'bigint' : 'double';
  return { parameters, returns, unit, sql: (...args) => sql`${raw(sqlName)}(${join(args.map((arg) => arg.sql))})` };
}

/** PostgreSQL rounds doubles to even and only to whole numbers; its decimals do what people expect. */
function rounding(sqlName: string): ValueOverload[] {
  const overload = (returns: 'bigint' | 'double', parameters: Parameter[]): ValueOverload => ({
    parameters,
    returns,
    unit: unitOfFirst,
    sql: (x: Argument, places?: Argument) =>
      sql`${raw(sqlName)}(${x.sql}::text::numeric, ${places?.sql ?? raw('0')})::${raw(SQL_TYPES[returns])}`,
  });
  return [
    overload('bigint', bigints('x')),
    overload('double', doubles('x')),
    overload('bigint', [...bigints('x'), PLACES]),
    overload('double', [...doubles('x'), PLACES]),
  ];
}

const X = doubles('x');

export const MATH_FUNCTIONS: readonly FunctionDeclaration[] = [
  core('ABS', 'The absolute value.', '-2', native('abs', bigints('x'), unitOfFirst), native('abs', X, unitOfFirst)),
  core('CEILING', 'The smallest whole number that is not less.', '2.5', native('ceil', X, unitOfFirst)),
  core('FLOOR', 'The largest whole number that is not greater.', '2.5', native('floor', X, unitOfFirst)),
  core('ROUND', 'Rounds to a number of decimal places, by default none.', '2.567, 1', ...rounding('round')),
  core('TRUNCATE', 'Cuts off after a number of decimal places, by default none.', '2.567, 1', ...rounding('trunc')),
  core('MOD', 'The remainder of x/y, with the sign of x.', '7, 3', native('mod', bigints('x', 'y')), {
    parameters: doubles('x', 'y'),
    returns: 'double',
    sql: (x: Argument, y: Argument) => sql`mod(${x.sql}::text::numeric, ${y.sql}::text::numeric)::float8`,
  }),
  core('POWER', 'x to the power of y.', '2, 10', native('power', doubles('x', 'y'))),
  core('SQRT', 'The square root.', '2', native('sqrt', X)),
  core('EXP', 'The exponential.', '1', native('exp', X)),
  core('LOG', 'The natural logarithm.', '10', native('ln', X)),
  core('LOG10', 'The logarithm to base 10.', '1000', native('log10', X)),
  core('PI', 'The number π.', '', { ...native('pi', []), fold: () => Math.PI }),
  core('DEGREES', 'Radians in degrees.', 'PI()', native('degrees', X, 'deg')),
  core('RADIANS', 'Degrees in radians.', '180', native('radians', X, 'rad')),
  core('SIN', 'The sine of an angle in radians.', '1', native('sin', X)),
  core('COS', 'The cosine of an angle in radians.', '1', native('cos', X)),
  core('TAN', 'The tangent of an angle in radians.', '1', native('tan', X)),
  core('COT', 'The cotangent of an angle in radians.', '1', native('cot', X)),
  core('ASIN', 'The arc sine, in radians.', '0.5', native('asin', X, 'rad')),
  core('ACOS', 'The arc cosine, in radians.', '0.5', native('acos', X, 'rad')),
  core('ATAN', 'The arc tangent, in radians.', '0.5', native('atan', X, 'rad')),
  core('ATAN2', 'The polar angle of (x, y), in radians.', '1, 2', native('atan2', doubles('y', 'x'), 'rad')),
  core('RAND', 'A random number from 0 to below 1. A seed has no effect.', '', native('random', []), {
    parameters: doubles('seed'),
    returns: 'double',
    sql: () => sql`random()`,
  }),
];

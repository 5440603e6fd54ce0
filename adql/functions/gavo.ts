import { fk4, GALACTIC, ICRS, inverse, product, rotate, type Rotation } from '../../sky/frames.js';
import { toPosition, toVector } from '../../sky/sphere.js';
import { ArgumentError, excerpt } from '../errors.js';
import { shapeOf, shapeSql } from '../geometry/values.js';
import { bind, join, sql } from '../sql.js';
import type { Argument, Constant, FunctionDeclaration, ValueOverload } from './declaration.js';
import { doubles, texts } from './parameters.js';

const FRAMES = new Map(Object.entries({ ICRS, FK5: ICRS, FK4: fk4(), GALACTIC }));

function frame(name: Constant | undefined): Rotation {
  if (typeof name !== 'string') throw new ArgumentError('a frame must be given as a string literal');
  const rotation = FRAMES.get(name.toUpperCase());
  if (rotation !== undefined) return rotation;
  throw new ArgumentError(`the frame ${excerpt(name)} is none of ${[...FRAMES.keys()].join(', ')}`);
}

function between(from: Constant | undefined, to: Constant | undefined): Rotation {
  return product(inverse(frame(to)), frame(from));
}

function transformOverload(type: 'point' | 'circle' | 'polygon'): ValueOverload {
  return {
    parameters: [...texts('from_sys', 'to_sys'), { name: 'geo', type }],
    returns: type,
    unit: 'deg',
    fold(from: Constant, to: Constant, geometry: Constant): Constant {
      const [rotation, numbers] = [between(from, to), shapeOf(geometry)];
      return numbers.flatMap((ra, index) => {
        if (index % 2 === 1) return [];
        const dec = numbers[index + 1];
        // A circle's radius.
        if (dec === undefined) return [ra];
        const turned = toPosition(rotate(rotation, toVector({ ra, dec })));
        return [turned.ra, turned.dec];
      });
    },
    sql: (from: Argument, to: Argument, geometry: Argument) =>
      sql`spica.rotate_shape(${shapeSql(geometry)}, ${bind(between(from.constant, to.constant).flat(), 'float8[]')})`,
  };
}

function transform(name: string, description: string): FunctionDeclaration {
  return {
    name,
    feature: 'udf',
    description,
    example: `${name}('GALACTIC', 'ICRS', CIRCLE(0, 0, 2))`,
    overloads: [transformOverload('point'), transformOverload('circle'), transformOverload('polygon')],
  };
}

function mocOperation(name: string, description: string, isUnion: boolean): FunctionDeclaration {
  return {
    name,
    feature: 'udf',
    description,
    example: `${name}(MOC('0/5'), MOC('1/20 40'))`,
    overloads: [
      {
        parameters: ['moc1', 'moc2'].map((parameter) => ({ name: parameter, type: 'moc' })),
        returns: 'moc',
        sql: (one: Argument, other: Argument) =>
          sql`spica.combine_mocs(${one.sql}, ${other.sql}, ${bind(isUnion, 'bool')})`,
      },
    ],
  };
}

function histogram(name: string, description: string): FunctionDeclaration {
  return {
    name,
    feature: 'udf',
    aggregate: true,
    description,
    example: `${name}(ivo_to_mjd(updated), 55000, 62000, 7)`,
    overloads: [
      {
        parameters: [...doubles('val', 'lower', 'upper'), { name: 'nbins', type: 'integer' }],
        returns: 'array',
        elements: 'int',
        sql: (...args: Argument[]) =>
          sql`NULLIF(array_to_string(spica.histogram(${join(args.map((arg) => arg.sql))}), ' '), '')`,
      },
    ],
  };
}

/** Those of GAVO's own functions that make sense on a registry's tables. */
export const GAVO_FUNCTIONS: readonly FunctionDeclaration[] = [
  {
    name: 'gavo_match',
    feature: 'udf',
    description: 'Whether a POSIX regular expression matches anywhere in the string.',
    example: "gavo_match('DR ?[0-9]+$', res_title)",
    overloads: [
      {
        parameters: texts('pattern', 'string'),
        whenNull: 0,
        predicate: (pattern: Argument, value: Argument) => sql`${value.sql} ~ ${pattern.sql}`,
      },
    ],
  },
  {
    name: 'gavo_getauthority',
    feature: 'udf',
    description: 'The authority of an IVOA identifier, or the host of a URL.',
    example: 'gavo_getauthority(ivoid)',
    overloads: [
      {
        parameters: texts('ivoid'),
        returns: 'unicodeChar',
        sql: (uri: Argument) => sql`substring(${uri.sql} FROM '^[^:/]+://([^/?#]*)')`,
      },
    ],
  },
  mocOperation('gavo_mocunion', 'The cells that are in either of two MOCs.', true),
  mocOperation('gavo_mocintersect', 'The cells that are in both of two MOCs.', false),
  transform('ivo_transform', 'A point, circle or polygon in another frame: ICRS, FK5, FK4 (at B1950) or GALACTIC.'),
  transform('gavo_transform', 'Another name for ivo_transform.'),
  histogram('ivo_histogram', "How many of a group's values lie below lower, in each of nbins equal bins, and above."),
  histogram('gavo_histogram', 'Another name for ivo_histogram.'),
  {
    name: 'gavo_normal_random',
    feature: 'udf',
    description: 'A random number from the normal distribution with this mean and width.',
    example: 'gavo_normal_random(0, 1)',
    overloads: [
      {
        parameters: doubles('mu', 'sigma'),
        returns: 'double',
        // Box and Muller's method.
        sql: (mu: Argument, sigma: Argument) =>
          sql`${mu.sql} + ${sigma.sql} * sqrt(-2 * ln(1 - random())) * cos(2 * pi() * random())`,
      },
    ],
  },
];

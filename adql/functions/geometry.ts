import { doubles, points } from './parameters.js';
import { relationOverload } from '../geometry/relations.js';
import { assembleShape, shapeSql } from '../geometry/values.js';
import { sql } from '../sql.js';
import type { Argument, FunctionDeclaration, ValueOverload } from './declaration.js';
import { GEOMETRY_CONSTRUCTORS } from './geometry-constructors.js';

function centroidOverload(type: 'point' | 'circle' | 'polygon'): ValueOverload {
  return {
    parameters: [{ name: type, type }],
    returns: 'point',
    unit: 'deg',
    sql: (shape: Argument) => sql`spica.centroid(${shapeSql(shape)})`,
  };
}

export const GEOMETRY_FUNCTIONS: readonly FunctionDeclaration[] = [
  ...GEOMETRY_CONSTRUCTORS,
  {
    name: 'CONTAINS',
    feature: 'geometry',
    description: '1 if the first geometry lies wholly within the second, else 0. Either may be a MOC.',
    example: "CONTAINS(POINT(83.6, 22.0), MOC('0/5'))",
    overloads: [relationOverload('within', 'holds')],
  },
  {
    name: 'INTERSECTS',
    feature: 'geometry',
    description: '1 if two geometries have a point in common, else 0. Either may be a MOC.',
    example: 'INTERSECTS(CIRCLE(25.4, -20, 1), BOX(26, -21, 2, 2))',
    overloads: [relationOverload('intersects', 'intersects')],
  },
  {
    name: 'DISTANCE',
    feature: 'geometry',
    description: 'The length of the great circle between two points, in degrees.',
    example: 'DISTANCE(25, -19.5, 25.4, -20)',
    overloads: [
      {
        parameters: points('first', 'second'),
        returns: 'double',
        unit: 'deg',
        sql: (first: Argument, second: Argument) => sql`spica.distance(${shapeSql(first)}, ${shapeSql(second)})`,
      },
      {
        parameters: doubles('ra1', 'dec1', 'ra2', 'dec2'),
        returns: 'double',
        unit: 'deg',
        sql: (ra1: Argument, dec1: Argument, ra2: Argument, dec2: Argument) =>
          sql`spica.distance(${assembleShape(ra1, dec1)}, ${assembleShape(ra2, dec2)})`,
      },
    ],
  },
  {
    name: 'COORD1',
    feature: 'geometry',
    description: 'The right ascension of a point, in degrees from 0 to below 360.',
    example: 'COORD1(POINT(25, -19.5))',
    overloads: [
      {
        parameters: points('point'),
        returns: 'double',
        unit: 'deg',
        sql: (point: Argument) => sql`(${shapeSql(point)})[1]`,
      },
    ],
  },
  {
    name: 'COORD2',
    feature: 'geometry',
    description: 'The declination of a point, in degrees.',
    example: 'COORD2(POINT(25, -19.5))',
    overloads: [
      {
        parameters: points('point'),
        returns: 'double',
        unit: 'deg',
        sql: (point: Argument) => sql`(${shapeSql(point)})[2]`,
      },
    ],
  },
  {
    name: 'COORDSYS',
    feature: 'geometry',
    description: 'The frame of a geometry, which is always ICRS.',
    example: 'COORDSYS(POINT(25, -19.5))',
    overloads: [
      {
        parameters: [{ name: 'geometry', type: 'geometry' }],
        returns: 'char',
        sql: (geometry: Argument) => sql`(CASE WHEN ${geometry.sql} IS NOT NULL THEN 'ICRS'::text END)`,
      },
    ],
  },
  {
    name: 'AREA',
    feature: 'geometry',
    description: 'The area of a geometry or MOC, in square degrees.',
    example: 'AREA(CIRCLE(83.6, 22.0, 1))',
    overloads: [
      {
        parameters: [{ name: 'geometry', type: 'geometry' }],
        returns: 'double',
        unit: 'deg**2',
        sql: (geometry: Argument) =>
          geometry.type === 'moc' ? sql`spica.moc_area(${geometry.sql})` : sql`spica.shape_area(${shapeSql(geometry)})`,
      },
    ],
  },
  {
    name: 'CENTROID',
    feature: 'geometry',
    description: 'The centre of mass of a point, circle or polygon, projected onto the sky.',
    example: 'CENTROID(POLYGON(10, -10.5, 20, 20.5, 30, 10))',
    overloads: [centroidOverload('point'), centroidOverload('circle'), centroidOverload('polygon')],
  },
];

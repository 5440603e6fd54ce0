import { doubles, points } from './parameters.js';
import { assembleShape, orderSql, shapeSql } from '../geometry/values.js';
import { sql } from '../sql.js';
import type { Argument, FunctionDeclaration, Parameter } from './declaration.js';

const ORDER: Parameter = { name: 'hpxOrder', type: 'bigint' };

export const HEALPIX_FUNCTIONS: readonly FunctionDeclaration[] = [
  {
    name: 'ivo_healpix_index',
    feature: 'udf',
    description: 'The index of the HEALPix cell of an order from 0 to 29 that holds a position, in the NESTED scheme.',
    example: 'ivo_healpix_index(6, 83.6, 22.0)',
    overloads: [
      {
        parameters: [ORDER, ...doubles('long', 'lat')],
        returns: 'bigint',
        sql: (order: Argument, ra: Argument, dec: Argument) =>
          sql`spica.cell_at(${orderSql(order)}, ${assembleShape(ra, dec)})`,
      },
      {
        parameters: [ORDER, ...points('p')],
        returns: 'bigint',
        sql: (order: Argument, point: Argument) => sql`spica.cell_at(${orderSql(order)}, ${shapeSql(point)})`,
      },
    ],
  },
  {
    name: 'ivo_healpix_center',
    feature: 'udf',
    description: 'The centre of the HEALPix cell with an order and an index in the NESTED scheme.',
    example: 'ivo_healpix_center(6, 24185)',
    overloads: [
      {
        parameters: [ORDER, { name: 'hpxIndex', type: 'bigint' }],
        returns: 'point',
        unit: 'deg',
        sql: (order: Argument, index: Argument) => sql`spica.cell_center(${orderSql(order)}, ${index.sql})`,
      },
    ],
  },
];

import { coverShape } from '../../sky/cover.js';
import { parseMoc } from '../../sky/moc-ascii.js';
import { degradeMoc } from '../../sky/moc.js';
import { boxShape } from '../../sky/shape.js';
import { ArgumentError, excerpt } from '../errors.js';
import { doubles, points } from './parameters.js';
import {
  MocConstant,
  assembleShape,
  budget,
  numbersOf,
  orderOf,
  orderSql,
  refusing,
  shapeOf,
  shapeSql,
} from '../geometry/values.js';
import { join, type Sql, sql } from '../sql.js';
import type { Argument, Constant, FunctionDeclaration, Parameter, ValueOverload } from './declaration.js';

/** FK5 is within 0.03 arcseconds of the ICRS. A reference position such as GEOCENTER may follow the frame. */
const ICRS_FRAME = /^\s*(?:$|(?:ICRS|FK5|J2000(?:\.0)?|UNKNOWN(?:FRAME)?)(?:\s|$))/i;

function checkFrame(frame: string): void {
  if (ICRS_FRAME.test(frame)) return;
  throw new ArgumentError(`the frame ${excerpt(frame)} is not supported; give coordinates in the ICRS`);
}

function shapeOverload(returns: 'point' | 'circle' | 'polygon', parameters: Parameter[]): ValueOverload {
  return { parameters, returns, unit: 'deg', fold: shapeOf, sql: assembleShape };
}

function boxOverload(center: Parameter[]): ValueOverload {
  return {
    parameters: [...center, ...doubles('width', 'height')],
    returns: 'polygon',
    unit: 'deg',
    fold(...values): Constant {
      const [ra = 0, dec = 0, width = 0, height = 0] = numbersOf(values);
      return refusing(() => boxShape(ra, dec, width, height));
    },
    sql(...args): Sql {
      const sizes = args.slice(-2).map((size) => size.sql);
      return sql`spica.box(${assembleShape(...args.slice(0, -2))}, ${join(sizes)})`;
    },
  };
}

function foldCover(orderValue: Constant, geometry: Constant): MocConstant | undefined {
  const order = orderOf(orderValue);
  const moc =
    geometry instanceof MocConstant
      ? { ...degradeMoc(geometry.moc, order), order }
      : refusing(() => coverShape(shapeOf(geometry), order, budget()));
  return moc === undefined ? undefined : new MocConstant(moc);
}

export const GEOMETRY_CONSTRUCTORS: readonly FunctionDeclaration[] = [
  {
    name: 'POINT',
    feature: 'geometry',
    description: 'A position in the ICRS, in degrees.',
    example: 'POINT(83.6, 22.0)',
    checkFrame,
    overloads: [shapeOverload('point', doubles('ra', 'dec'))],
  },
  {
    name: 'CIRCLE',
    feature: 'geometry',
    description: 'All points within a radius, in degrees, of a centre.',
    example: 'CIRCLE(83.6, 22.0, 0.5)',
    checkFrame,
    overloads: [
      shapeOverload('circle', doubles('ra', 'dec', 'radius')),
      shapeOverload('circle', [...points('center'), ...doubles('radius')]),
    ],
  },
  {
    name: 'POLYGON',
    feature: 'geometry',
    description: 'The smaller part of the sky that great circles between three or more vertices enclose.',
    example: 'POLYGON(10, -10.5, 20, 20.5, 30, 10)',
    checkFrame,
    overloads: [
      {
        ...shapeOverload('polygon', doubles('ra1', 'dec1', 'ra2', 'dec2', 'ra3', 'dec3')),
        repeated: doubles('ra', 'dec'),
      },
      { ...shapeOverload('polygon', points('vertex1', 'vertex2', 'vertex3')), repeated: points('vertex') },
    ],
  },
  {
    name: 'BOX',
    feature: 'geometry',
    description: 'A polygon of four great circles, given by its centre and by its width and height there in degrees.',
    example: 'BOX(25.4, -20, 10, 5)',
    checkFrame,
    overloads: [boxOverload(doubles('ra', 'dec')), boxOverload(points('center'))],
  },
  {
    name: 'MOC',
    feature: 'moc',
    description: 'A MOC from its ASCII form, or the HEALPix cells of an order that a geometry touches.',
    example: 'MOC(6, CIRCLE(83.6, 22.0, 5))',
    overloads: [
      {
        parameters: [{ name: 'ascii', type: 'text' }],
        returns: 'moc',
        fold: (text) => (typeof text === 'string' ? new MocConstant(refusing(() => parseMoc(text))) : undefined),
        sql: (text: Argument) => sql`spica.parse_moc(spica.bounded_moc(${text.sql}))`,
      },
      {
        parameters: [
          { name: 'order', type: 'bigint' },
          { name: 'geometry', type: 'geometry' },
        ],
        returns: 'moc',
        fold: foldCover,
        sql: (order: Argument, geometry: Argument) =>
          geometry.type === 'moc'
            ? sql`spica.moc_at_order(${orderSql(order)}, ${geometry.sql})`
            : sql`spica.shape_cover(${orderSql(order)}, ${shapeSql(geometry)})`,
      },
    ],
  },
];

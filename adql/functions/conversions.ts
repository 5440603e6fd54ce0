import { SPECTRAL_UNITS, type SpectralUnit } from '../../sky/spectral.js';
import { conversionFactor } from '../../vocab/units/convert.js';
import { UnitError } from '../../vocab/units/parse.js';
import { ArgumentError, excerpt } from '../errors.js';
import { bind, type Sql, sql } from '../sql.js';
import type { Argument, FunctionDeclaration, Operand } from './declaration.js';
import { doubles, texts } from './parameters.js';

function namedUnit(operand: Operand | undefined): string {
  if (typeof operand?.constant === 'string') return operand.constant;
  throw new ArgumentError('a unit must be given as a string literal');
}

function ownUnit({ unit }: Operand): string {
  if (unit !== undefined) return unit;
  throw new ArgumentError('the value has no known unit to convert from');
}

function lastUnit(operands: readonly Operand[]): string {
  return namedUnit(operands.at(-1));
}

function inUnit(value: Argument, unit: Argument): Sql {
  try {
    return sql`${value.sql} * ${bind(conversionFactor(ownUnit(value), namedUnit(unit)), 'float8')}`;
  } catch (error) {
    throw error instanceof UnitError
      ? new ArgumentError(error.message.slice(0, 300).replace(/\p{Cc}/gu, '\uFFFD'))
      : error;
  }
}

function spectralUnit(name: string): SpectralUnit {
  const unit = SPECTRAL_UNITS.get(name);
  if (unit !== undefined) return unit;
  throw new ArgumentError(`${excerpt(name)} is no unit of wavelength, frequency or energy, such as nm, GHz, keV or J`);
}

function convertSpectral(value: Sql, fromName: string, toName: string): Sql {
  const [from, to] = [spectralUnit(fromName), spectralUnit(toName)];
  const factor = bind(to.inverse ? to.factor / from.factor : from.factor / to.factor, 'float8');
  // One stored zero must not fail a whole query.
  return from.inverse === to.inverse ? sql`${factor} * ${value}` : sql`${factor} / NULLIF(${value}, 0)`;
}

function specconv(name: string, description: string): FunctionDeclaration {
  return {
    name,
    feature: 'udf',
    description,
    example: `${name}(656, 'nm', 'J')`,
    overloads: [
      {
        parameters: [...doubles('expr'), ...texts('expr_unit', 'dest_unit')],
        returns: 'double',
        unit: lastUnit,
        sql: (value: Argument, from: Argument, to: Argument) =>
          convertSpectral(value.sql, namedUnit(from), namedUnit(to)),
      },
      {
        parameters: [...doubles('expr'), ...texts('dest_unit')],
        returns: 'double',
        unit: lastUnit,
        sql: (value: Argument, to: Argument) => convertSpectral(value.sql, ownUnit(value), namedUnit(to)),
      },
    ],
  };
}

const [MJD_OF_1970, JD_OF_1970] = [40_587, 2_440_587.5];

function toDays(name: string, description: string, daysAt1970: number): FunctionDeclaration {
  return {
    name,
    feature: 'udf',
    description,
    example: `${name}(updated)`,
    overloads: [
      {
        parameters: [{ name: 'd', type: 'timestamp' }],
        returns: 'double',
        unit: 'd',
        sql: (time: Argument) => sql`date_part('epoch', ${time.sql}) / 86400 + ${bind(daysAt1970, 'float8')}`,
      },
    ],
  };
}

export const CONVERSION_FUNCTIONS: readonly FunctionDeclaration[] = [
  specconv('ivo_specconv', 'Converts between wavelength, frequency and energy. A column brings its own unit.'),
  specconv('gavo_specconv', 'Another name for ivo_specconv.'),
  toDays('ivo_to_mjd', 'A timestamp as a Modified Julian Date.', MJD_OF_1970),
  toDays('gavo_to_mjd', 'Another name for ivo_to_mjd.', MJD_OF_1970),
  toDays('ivo_to_jd', 'A timestamp as a Julian Date.', JD_OF_1970),
  toDays('gavo_to_jd', 'Another name for ivo_to_jd.', JD_OF_1970),
  {
    name: 'IN_UNIT',
    feature: 'unit',
    description: 'A value whose unit is known, in another unit of VOUnits.',
    example: "IN_UNIT(region_of_regard, 'arcsec')",
    overloads: [
      { parameters: [...doubles('value'), ...texts('unit')], returns: 'double', unit: lastUnit, sql: inUnit },
    ],
  },
];

import { AGGREGATE_FUNCTIONS } from './aggregates.js';
import { BITWISE_FUNCTIONS } from './bitwise.js';
import { CONVERSION_FUNCTIONS } from './conversions.js';
import type { FunctionDeclaration, Overload, ParameterType } from './declaration.js';
import { GAVO_FUNCTIONS } from './gavo.js';
import { GENERAL_FUNCTIONS } from './general.js';
import { GEOMETRY_FUNCTIONS } from './geometry.js';
import { HEALPIX_FUNCTIONS } from './healpix.js';
import { MATH_FUNCTIONS } from './math.js';
import { OBJECT_NAME_FUNCTIONS } from './object-names.js';
import { REGTAP_FUNCTIONS } from './regtap.js';
import { RELEVANCE_FUNCTIONS } from './relevance.js';

/** All that a query can call. */
export const FUNCTIONS: readonly FunctionDeclaration[] = [
  ...REGTAP_FUNCTIONS,
  ...CONVERSION_FUNCTIONS,
  ...GAVO_FUNCTIONS,
  ...GEOMETRY_FUNCTIONS,
  ...OBJECT_NAME_FUNCTIONS,
  ...HEALPIX_FUNCTIONS,
  ...RELEVANCE_FUNCTIONS,
  ...GENERAL_FUNCTIONS,
  ...AGGREGATE_FUNCTIONS,
  ...MATH_FUNCTIONS,
  ...BITWISE_FUNCTIONS,
];

const BY_NAME = new Map(FUNCTIONS.map((declaration) => [declaration.name.toLowerCase(), declaration]));

export function findFunction(name: string): FunctionDeclaration | undefined {
  return BY_NAME.get(name.toLowerCase());
}

const TYPE_NAMES: Partial<Record<ParameterType | 'char' | 'unicodeChar', string>> = {
  double: 'DOUBLE',
  number: 'NUMERIC',
  text: 'TEXT',
  char: 'TEXT',
  unicodeChar: 'TEXT',
};

function typeName(type: keyof typeof TYPE_NAMES): string {
  return TYPE_NAMES[type] ?? type.toUpperCase();
}

/** In TAPRegExt's notation. A result that depends on the arguments is left out. */
export function signatureOf({ name }: FunctionDeclaration, overload: Overload): string {
  const parameters = overload.parameters.map((parameter) => `${parameter.name} ${typeName(parameter.type)}`);
  const call = `${name}(${[...parameters, ...(overload.repeated ? ['...'] : [])].join(', ')})`;
  const returns = 'predicate' in overload ? 'integer' : overload.returns;
  return typeof returns === 'function' ? call : `${call} -> ${typeName(returns)}`;
}

import { ArgumentError } from '../errors.js';
import type { FunctionDeclaration } from './declaration.js';
import { texts } from './parameters.js';

function simbadPoint(name: string, description: string): FunctionDeclaration {
  return {
    name,
    feature: 'udf',
    description,
    example: `${name}('M1')`,
    namesObject: true,
    overloads: [
      {
        parameters: texts('identifier'),
        returns: 'point',
        unit: 'deg',
        sql(): never {
          throw new ArgumentError("the name must be a string literal, such as 'M1'");
        },
      },
    ],
  };
}

export const OBJECT_NAME_FUNCTIONS: readonly FunctionDeclaration[] = [
  simbadPoint(
    'gavo_simbadpoint',
    'The ICRS position of an object, if the operator has turned the name resolver on. The name must be a literal.',
  ),
  simbadPoint('ivo_simbadpoint', "The same as gavo_simbadpoint, under its name in the IVOA's catalogue of functions."),
];

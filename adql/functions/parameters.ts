import type { ExpressionType } from '../types.js';
import type { Operand, Parameter, ParameterType } from './declaration.js';

function parametersOf(type: ParameterType): (...names: string[]) => Parameter[] {
  return (...names) => names.map((name) => ({ name, type }));
}

export const doubles = parametersOf('double');
export const bigints = parametersOf('bigint');
export const numbers = parametersOf('number');
export const texts = parametersOf('text');
export const points = parametersOf('point');

export function typeOfFirst([first]: readonly Operand[]): ExpressionType {
  return first?.type ?? 'null';
}

export function unitOfFirst([first]: readonly Operand[]): string | undefined {
  return first?.unit;
}

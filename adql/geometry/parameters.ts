import type { Parameter } from '../functions/declaration.js';

export function doubles(...names: string[]): Parameter[] {
  return names.map((name) => ({ name, type: 'double' }));
}

export function points(...names: string[]): Parameter[] {
  return names.map((name) => ({ name, type: 'point' }));
}

import type { ColumnType } from '../regtap/declaration.js';

/** DALI's shapes and intervals. PostgreSQL holds each as a `float8[]` in DALI's order, angles in degrees. */
export type NumberListType = 'point' | 'circle' | 'polygon' | 'interval';

/** `array` is any other uploaded value; it travels as text and can be selected and compared, no more. */
export type ValueType = ColumnType | NumberListType | 'boolean' | 'array';

/** `null` is the type of the bare NULL literal, which fits anywhere. */
export type ExpressionType = ValueType | 'null';

export const SQL_TYPES: Readonly<Record<ExpressionType, string>> = {
  null: 'text',
  boolean: 'bool',
  smallint: 'int2',
  integer: 'int4',
  bigint: 'int8',
  real: 'float4',
  double: 'float8',
  char: 'text',
  unicodeChar: 'text',
  timestamp: 'timestamp',
  moc: 'int8multirange',
  point: 'float8[]',
  circle: 'float8[]',
  polygon: 'float8[]',
  interval: 'float8[]',
  array: 'text',
};

const NUMBERS_BY_WIDTH: readonly ExpressionType[] = ['smallint', 'integer', 'bigint', 'real', 'double'];

export function isNumeric(type: ExpressionType): boolean {
  return NUMBERS_BY_WIDTH.includes(type);
}

export function isIntegral(type: ExpressionType): boolean {
  return type === 'smallint' || type === 'integer' || type === 'bigint';
}

export function isText(type: ExpressionType): boolean {
  return type === 'char' || type === 'unicodeChar';
}

export function isNumberList(type: ExpressionType): type is NumberListType {
  return type === 'point' || type === 'circle' || type === 'polygon' || type === 'interval';
}

/** The type that holds the values of both, if there is one. */
export function commonType(left: ExpressionType, right: ExpressionType): ExpressionType | undefined {
  if (left === right || right === 'null') return left;
  if (left === 'null') return right;
  if (isText(left) && isText(right)) return 'unicodeChar';
  if (isIntegral(left) && isIntegral(right)) {
    return NUMBERS_BY_WIDTH.indexOf(left) > NUMBERS_BY_WIDTH.indexOf(right) ? left : right;
  }
  return isNumeric(left) && isNumeric(right) ? 'double' : undefined;
}

/** A type as error messages name it. */
export function describeType(type: ExpressionType): string {
  if (isIntegral(type)) return 'an integer';
  if (isNumeric(type)) return 'a floating-point number';
  if (isText(type)) return 'a string';
  if (type === 'null') return 'NULL';
  if (type === 'moc') return 'a MOC';
  return type === 'array' || type === 'interval' ? `an ${type}` : `a ${type}`;
}

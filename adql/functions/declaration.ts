import type { ColumnDeclaration } from '../../regtap/declaration.js';
import type { Sql } from '../sql.js';
import type { ExpressionType, ValueType } from '../types.js';

/** A constant that is no plain value, such as a MOC. */
export interface CustomConstant {
  toSql(): Sql;
}

/** Shapes are lists of numbers, timestamps ISO strings; a `bigint` is an integer too large for a `number`. */
export type Constant = boolean | number | bigint | string | readonly number[] | CustomConstant;

/** What is known of an argument before any SQL is written. */
export interface Operand {
  readonly type: ExpressionType;
  /** Its value, if it is the same for all rows and not NULL. Arithmetic on literals counts. */
  readonly constant?: Constant | undefined;
  readonly unit?: string | undefined;
  /** Its declaration, if it is a stored column, be it through joins and plain subqueries. */
  readonly stored?: ColumnDeclaration | undefined;
}

export interface Argument extends Operand {
  /** Already converted to the parameter's type, and safe beside any operator. */
  readonly sql: Sql;
  /** Where `sql` starts with an aggregate's DISTINCT, the same without it. */
  readonly bare?: Sql;
  /** The hidden column `NAME_words` of a stored column that has one. */
  readonly words?: Sql | undefined;
  /** The hidden column `NAME_cells` of a stored column that has one. */
  readonly cells?: Sql | undefined;
  /** Likewise `NAME_sketch`. */
  readonly sketch?: Sql | undefined;
  /** The call that it is the result of, unless it is constant. */
  readonly call?: { readonly name: string; readonly args: readonly Argument[] } | undefined;
}

/**
 * `double` takes any number, `integer` and `bigint` any integer, and `timestamp` also a string; each is converted.
 * `text` takes either kind of string, `number` any number and `geometry` a point, circle, polygon or MOC, as they are.
 */
export type ParameterType = Exclude<ValueType, 'char' | 'unicodeChar'> | 'text' | 'number' | 'geometry' | 'any';

export interface Parameter {
  readonly name: string;
  readonly type: ParameterType;
}

interface Signature {
  readonly parameters: readonly Parameter[];
  /** A group of parameters that may follow any number of times. */
  readonly repeated?: readonly Parameter[];
}

/** Any of the methods may throw an `ArgumentError`. */
export interface ValueOverload extends Signature {
  readonly returns: ValueType | ((operands: readonly Operand[]) => ExpressionType);
  readonly unit?: string | ((operands: readonly Operand[]) => string | undefined);
  /** The VOTable datatype of the elements, if it returns an `array`. */
  readonly elements?: string;
  /** Called when all arguments are constant. A result stands in for the call, which then needs no SQL. */
  fold?(...values: Constant[]): Constant | undefined;
  /** Must have the PostgreSQL type that `SQL_TYPES` gives for `returns`. */
  sql(...args: Argument[]): Sql;
}

/** A function that gives 1 or 0. Where a query compares it with a number, the planner uses the bare condition. */
export interface PredicateOverload extends Signature {
  /** A condition that is never true if an argument is NULL. */
  predicate(...args: Argument[]): Sql;
  /** The function's value where the condition is NULL. */
  readonly whenNull: 0 | null;
  /** A faster condition that is true for exactly the same rows, if these arguments allow one. */
  indexed?(...args: Argument[]): Sql | undefined;
  /** Whether an index finds the rows for which the condition is true. */
  usesIndex?(...operands: Operand[]): boolean;
}

export type Overload = ValueOverload | PredicateOverload;

/** All that the compiler, the capabilities and the manual know of a function. */
export interface FunctionDeclaration {
  /** ADQL's own functions in upper case, the others in lower case. Queries may use any case. */
  readonly name: string;
  /** The kind of language feature under which the capabilities list it; `core` is mandatory and not listed. */
  readonly feature: 'core' | 'geometry' | 'string' | 'conditional' | 'unit' | 'bitwise' | 'moc' | 'udf';
  readonly description: string;
  /** An expression that needs no column but those of rr.resource; the manual shows it and a test runs it. */
  readonly example: string;
  /** The first that fits is taken. */
  readonly overloads: readonly Overload[];
  readonly aggregate?: boolean;
  /** Its argument is the name of an object, and its value that object's position. */
  readonly namesObject?: boolean;
  /** If present, ADQL 2.0's frame may precede the arguments. It is dropped, once this has seen its text. */
  checkFrame?(frame: string): void;
}

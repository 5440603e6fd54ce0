/** Every node knows where it starts, as an index into the query's text. */
interface Node {
  readonly offset: number;
}

export interface Name extends Node {
  readonly text: string;
  /** Whether it was in double quotes, and so is case-sensitive. */
  readonly delimited: boolean;
}

export type ArithmeticOperator = '+' | '-' | '*' | '/';
export type ComparisonOperator = '=' | '<>' | '<' | '<=' | '>' | '>=';
export type SetOperator = 'UNION' | 'EXCEPT' | 'INTERSECT';
export type JoinType = 'INNER' | 'LEFT' | 'RIGHT' | 'FULL';
export type CastTarget =
  | 'SMALLINT'
  | 'INTEGER'
  | 'BIGINT'
  | 'REAL'
  | 'DOUBLE PRECISION'
  | 'CHAR'
  | 'VARCHAR'
  | 'TIMESTAMP'
  | 'POINT'
  | 'CIRCLE'
  | 'POLYGON';

/** Chains of operators are lists, not nested pairs, so that a long chain makes no deep tree. */
export type Value = Node &
  Readonly<
    | { kind: 'null' }
    | { kind: 'boolean'; value: boolean }
    | { kind: 'number'; text: string }
    | { kind: 'string'; value: string }
    | { kind: 'column'; qualifier: readonly Name[]; name: Name }
    | { kind: 'sign'; operator: '+' | '-'; operand: Value }
    | { kind: 'arithmetic'; first: Value; rest: readonly { operator: ArithmeticOperator; operand: Value }[] }
    | { kind: 'concatenation'; operands: readonly Value[] }
    // COUNT(*) is a call without arguments.
    | { kind: 'call'; name: string; distinct: boolean; args: readonly Value[] }
    | { kind: 'cast'; operand: Value; target: CastTarget; length: number | undefined }
    | { kind: 'case'; branches: readonly { when: Condition; result: Value }[]; otherwise: Value | undefined }
    | {
        kind: 'simple-case';
        operand: Value;
        branches: readonly { when: Value; result: Value }[];
        otherwise: Value | undefined;
      }
    | { kind: 'subquery'; query: Query }
  >;

/** NOT IN, IS NOT NULL and their like are a `not` around the plain predicate. */
export type Condition = Node &
  Readonly<
    | { kind: 'and' | 'or'; operands: readonly Condition[] }
    | { kind: 'not'; operand: Condition }
    | { kind: 'comparison'; operator: ComparisonOperator; left: Value; right: Value }
    | { kind: 'between'; operand: Value; low: Value; high: Value }
    | { kind: 'like'; operand: Value; pattern: Value; ignoreCase: boolean; escape: string | undefined }
    | { kind: 'is-null'; operand: Value }
    | { kind: 'in-list'; operand: Value; items: readonly Value[] }
    | { kind: 'in-query'; operand: Value; query: Query }
    | { kind: 'exists'; query: Query }
  >;

export type SelectItem = Node &
  Readonly<{ kind: 'all'; qualifier: readonly Name[] } | { kind: 'value'; value: Value; alias: Name | undefined }>;

export interface Join extends Node {
  readonly kind: 'join';
  readonly type: JoinType;
  readonly left: TableReference;
  readonly right: TableReference;
  readonly match: Readonly<
    { kind: 'natural' | 'cross' } | { kind: 'using'; columns: readonly Name[] } | { kind: 'on'; condition: Condition }
  >;
}

export type TableReference =
  | Join
  | (Node &
      Readonly<
        | { kind: 'table'; qualifier: readonly Name[]; name: Name; alias: Name | undefined }
        | { kind: 'derived'; query: Query; alias: Name }
      >);

export interface Select extends Node {
  readonly kind: 'select';
  readonly distinct: boolean;
  readonly top: number | undefined;
  readonly items: readonly SelectItem[];
  readonly from: readonly TableReference[];
  readonly where: Condition | undefined;
  readonly groupBy: readonly Value[];
  readonly having: Condition | undefined;
}

/** Operators of one precedence, applied from left to right. */
export interface SetOperation extends Node {
  readonly kind: 'set-operation';
  readonly first: QueryBody;
  readonly rest: readonly { operator: SetOperator; all: boolean; operand: QueryBody }[];
}

export type QueryBody = Select | SetOperation | Query;

export interface Query extends Node {
  readonly kind: 'query';
  readonly body: QueryBody;
  readonly orderBy: readonly { value: Value; descending: boolean }[];
  /** The number after OFFSET. */
  readonly skip: number | undefined;
}

export interface CommonTable {
  readonly name: Name;
  readonly columns: readonly Name[] | undefined;
  readonly query: Query;
}

/** A whole ADQL statement. */
export interface AdqlQuery {
  readonly with: readonly CommonTable[];
  readonly query: Query;
}

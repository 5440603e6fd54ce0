import { slices } from '../base/slices.js';
import { limitExceeded, MAX_COPIED_SQL_LENGTH, MAX_PARAMETERS, MAX_SQL_LENGTH } from './limits.js';

interface Parameter {
  readonly value: string;
  readonly sqlType: string;
}

/** A piece of SQL. Only the functions here make one, so a query's text cannot become SQL by accident. */
export interface Sql {
  readonly parts: readonly (string | Parameter | Sql)[];
  readonly length: number;
  /** How much longer it gets when PostgreSQL merges subqueries into it. */
  readonly copied: number;
}

type Scalar = boolean | number | bigint | string;

function fragment(parts: readonly (string | Sql)[], ownCopied = 0): Sql {
  const length = parts.reduce((sum, part) => sum + part.length, 0);
  if (length > MAX_SQL_LENGTH) throw limitExceeded(MAX_SQL_LENGTH, 'characters once translated', 0);
  const copied = parts.reduce((sum, part) => sum + (typeof part === 'string' ? 0 : part.copied), ownCopied);
  if (copied > MAX_COPIED_SQL_LENGTH) {
    throw limitExceeded(MAX_COPIED_SQL_LENGTH, "characters of subqueries' expressions once they are written out", 0);
  }
  return { parts, length, copied };
}

/** A subquery's column, in whose place PostgreSQL may put expressions of this length. */
export function standingFor(column: Sql, length: number): Sql {
  return length === 0 ? column : fragment([column], length);
}

/** How long a computed string may be, which is known only for the whole statement. */
const STRING_BYTES: Parameter = { value: '', sqlType: 'int4' };

/** A string that may be of any length. The query fails if it is longer than its share of the memory. */
export function bounded(text: Sql): Sql {
  return sql`spica.bounded(${text}, ${{ parts: [STRING_BYTES], length: 8, copied: 0 }})`;
}

export function sql(strings: TemplateStringsArray, ...pieces: readonly Sql[]): Sql {
  const parts: (string | Sql)[] = [];
  strings.forEach((text, index) => parts.push(text, pieces[index] ?? ''));
  return fragment(parts);
}

/** For keywords and names that the compiler chose, never for anything taken from a query. */
export function raw(text: string): Sql {
  return fragment([text]);
}

export function identifier(name: string): Sql {
  return raw(`"${name.replaceAll('"', '""')}"`);
}

export function join(pieces: readonly Sql[], separator = ', '): Sql {
  return fragment(pieces.flatMap((piece, index) => (index === 0 ? [piece] : [separator, piece])));
}

/** In slices, since a replacement takes a hundred bytes for each match until it is done. */
function quoted(text: string): string {
  if (!/["\\]/.test(text)) return `"${text}"`;
  return `"${Array.from(slices(text), (slice) => slice.replace(/["\\]/g, (special) => `\\${special}`)).join('')}"`;
}

export function arrayLiteral(items: readonly (Scalar | null)[]): string {
  const elements = items.map((item) => {
    if (item === null) return 'NULL';
    return typeof item === 'string' ? quoted(item) : String(item);
  });
  return `{${elements.join(',')}}`;
}

/** A bound value of a PostgreSQL type, such as `bind([1, 2], 'int8[]')`. */
export function bind(value: Scalar | readonly (Scalar | null)[], sqlType: string): Sql {
  const text = typeof value === 'object' ? arrayLiteral(value) : String(value);
  return { parts: [{ value: text, sqlType }], length: sqlType.length + 8, copied: 0 };
}

/** Equal values share a parameter: PostgreSQL must see that an expression repeats in GROUP BY or ORDER BY. */
export function render(statement: Sql, stringBytes: number): { sql: string; parameters: string[] } {
  const parameters: string[] = [];
  const numbersByType = new Map<string, Map<string, number>>();
  const placeholder = ({ value, sqlType }: Parameter): string => {
    const numbers = numbersByType.get(sqlType) ?? new Map<string, number>();
    const number = numbers.get(value) ?? parameters.push(value);
    if (number > MAX_PARAMETERS) throw limitExceeded(MAX_PARAMETERS, 'different literals outside IN lists', 0);
    numbersByType.set(sqlType, numbers.set(value, number));
    return `$${number}::${sqlType}`;
  };

  let text = '';
  const pending: Sql['parts'][number][] = [statement];
  for (let part = pending.pop(); part !== undefined; part = pending.pop()) {
    if (typeof part === 'string') text += part;
    else if (part === STRING_BYTES) text += String(stringBytes);
    else if ('value' in part) text += placeholder(part);
    else for (const inner of part.parts.toReversed()) pending.push(inner);
  }
  return { sql: text, parameters };
}

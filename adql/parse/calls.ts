import { QueryFault } from '../errors.js';
import { parseValue } from './conditions.js';
import type { Cursor } from './cursor.js';
import { BUILT_IN_ARITIES } from './keywords.js';
import type { Value } from './syntax.js';

const SET_FUNCTIONS = ['AVG', 'COUNT', 'MAX', 'MIN', 'SUM'];

/**
 * The argument lists that the grammar gives the geometry functions, over these letters: n a number, s a string,
 * p a point, 0 NULL, and ? a value that only its type can tell, such as a column.
 */
const GEOMETRY_FORMS: ReadonlyMap<string, { pattern: RegExp; expected: string }> = new Map([
  ['POINT', { pattern: /^[s0?]?[n0?]{2}$/, expected: 'two coordinates' }],
  ['CIRCLE', { pattern: /^[s0?]?([n0?]{2}|[p0?])[n0?]$/, expected: 'a centre and a radius' }],
  ['BOX', { pattern: /^[s0?]?([n0?]{2}|[p0?])[n0?]{2}$/, expected: 'a centre, a width and a height' }],
  ['POLYGON', { pattern: /^[s0?]?((?:[n0?]{2}){3,}|[p0?]{3,})$/, expected: 'three or more vertices' }],
  ['DISTANCE', { pattern: /^([p0?]{2}|[n0?]{4})$/, expected: 'two points or four coordinates' }],
]);

function letterFor(value: Value): string {
  if (value.kind === 'number' || value.kind === 'sign' || value.kind === 'arithmetic') return 'n';
  if (value.kind === 'string' || value.kind === 'concatenation') return 's';
  if (value.kind === 'null') return '0';
  return value.kind === 'call' && value.name === 'POINT' ? 'p' : '?';
}

/** What a built-in function expects, if these arguments are not it. */
function unmetExpectation(name: string, args: readonly Value[]): string | undefined {
  const form = GEOMETRY_FORMS.get(name);
  if (form) return form.pattern.test(args.map(letterFor).join('')) ? undefined : form.expected;
  const [least, most] = BUILT_IN_ARITIES.get(name) ?? [0, Infinity];
  if (args.length >= least && args.length <= most) return undefined;
  if (least === most) return least === 1 ? '1 argument' : `${least} arguments`;
  return `${least} or ${most === Infinity ? 'more' : most} arguments`;
}

export function parseCall(cursor: Cursor): Value {
  const { kind, text: name, offset } = cursor.next();
  return cursor.parenthesized((): Value => {
    if (name === 'COUNT' && cursor.accept('*')) return { kind: 'call', name, distinct: false, args: [], offset };
    const mayAggregate = kind === 'name' || SET_FUNCTIONS.includes(name);
    const distinct = mayAggregate && cursor.acceptOneOf(['DISTINCT', 'ALL']) === 'DISTINCT';
    const args = cursor.at(')') ? [] : cursor.commaSeparated(() => parseValue(cursor));
    if (!cursor.at(')')) throw cursor.unexpected("',' or ')'");
    const expected = unmetExpectation(name, args);
    if (expected !== undefined) throw new QueryFault('syntax', `${name} takes ${expected}`, offset, { expected });
    return { kind: 'call', name, distinct, args, offset };
  });
}

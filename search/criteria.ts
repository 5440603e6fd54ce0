import type { Interval } from '../sky/interval.js';
import type { Position } from '../sky/sphere.js';
import { TapError } from '../tap/errors.js';
import type { Resolver } from '../tap/resolver/resolver.js';
import type { SkyObject } from '../tap/resolver/sesame.js';
import { exactParameter, type Facet, FACETS, MAX_VALUE_LENGTH } from './facets/facets.js';
import { InputError } from './input/input-error.js';
import { parsePeriod } from './input/period.js';
import { isObjectName, parsePosition, parseRadius } from './input/position.js';
import { parseSpectrum } from './input/spectrum.js';
import { parseText, type SearchText } from './input/text.js';

const MAX_FIELD_LENGTH = 300;
const MAX_FILTERS = 20;

export interface Filter {
  readonly facet: Facet;
  readonly parameter: string;
  readonly value: string;
  /** A clicked value is exact. Typed text also finds what contains it. */
  readonly isExact: boolean;
}

export interface Criteria extends SearchText {
  readonly filters: readonly Filter[];
  /** The ivoid of a resource that the results must name in a relationship, or be named by. */
  readonly related?: string | undefined;
  /** The radius is in degrees, and 0 for a point. */
  readonly cone?: (Position & { readonly radius: number }) | undefined;
  /** As MJD. */
  readonly from?: number | undefined;
  readonly to?: number | undefined;
  /** In Joule. */
  readonly spectrum?: Interval | undefined;
  /** Whether a resource that declares no coverage passes the conditions on it. */
  readonly undeclared: boolean;
  /** Whether a resource must have a service that the monitor last found up. */
  readonly working: boolean;
}

/** What is wrong with the input, by parameter. */
export type Problems = Record<string, string>;

export interface Reading {
  readonly criteria: Criteria;
  readonly problems: Problems;
  /** What `pos` names, if it is a name. */
  readonly object?: SkyObject & { readonly name: string };
  /** The name could not be looked up, through no fault of the visitor's. */
  readonly isUnavailable?: boolean;
}

function filtersIn(parameters: URLSearchParams): Filter[] {
  return FACETS.flatMap((facet) =>
    [...new Set([facet.name, exactParameter(facet)])].flatMap((parameter) => {
      const values = new Set(parameters.getAll(parameter).map((value) => value.trim()));
      const isExact = parameter === exactParameter(facet);
      return [...values].filter((value) => value !== '').map((value) => ({ facet, parameter, value, isExact }));
    }),
  );
}

/** Reads the parameters of /search. The criteria lack whatever has a problem. */
export function readCriteria(parameters: URLSearchParams, locate: (text: string) => Position = parsePosition): Reading {
  const problems: Problems = {};
  function read<T>(name: string, parse: (text: string) => T): T | undefined {
    const text = parameters.get(name)?.trim() ?? '';
    try {
      if (text.length > MAX_FIELD_LENGTH)
        throw new InputError(`This field takes ${MAX_FIELD_LENGTH} characters at most.`);
      return text === '' ? undefined : parse(text);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      problems[name] = error.message;
      return undefined;
    }
  }

  const typed = read('q', parseText) ?? parseText('');
  const [ownField, radius] = [read('pos', locate), read('radius', parseRadius)];
  const { coordinates } = typed;
  const inBox = coordinates === undefined ? undefined : read('q', () => parsePosition(coordinates));
  if (inBox !== undefined && ownField !== undefined) problems.pos = 'The search box has a position too. Remove one.';
  const position = ownField ?? inBox;
  if (radius !== undefined && position === undefined) problems.pos ??= 'A radius needs a position.';
  const [from, to] = [read('from', parsePeriod)?.[0], read('to', parsePeriod)?.[1]];
  if (from !== undefined && to !== undefined && to < from) problems.to = 'The end must not lie before the start.';

  const filters = filtersIn(parameters);
  const isTooMuch = filters.length > MAX_FILTERS || filters.some(({ value }) => value.length > MAX_VALUE_LENGTH);
  if (isTooMuch) problems.filters = `A search takes ${MAX_FILTERS} filters of ${MAX_VALUE_LENGTH} characters at most.`;

  const criteria = {
    ...typed,
    filters: isTooMuch ? [] : filters,
    related: read('related', (text) => text.toLowerCase()),
    cone: position && { ...position, radius: radius ?? 0 },
    from,
    to,
    spectrum: read('spectrum', parseSpectrum),
    undeclared: parameters.get('undeclared') === 'include',
    working: parameters.get('working') === 'only',
  };
  return { criteria, problems };
}

/** As `readCriteria`, but `pos` may be the name of an object. */
export async function resolveCriteria(parameters: URLSearchParams, resolver: Resolver): Promise<Reading> {
  const name = parameters.get('pos')?.trim() ?? '';
  if (!isObjectName(name)) return readCriteria(parameters);
  try {
    const object = { name, ...(await resolver.resolve(name)) };
    return { ...readCriteria(parameters, () => ({ ra: object.ra, dec: object.dec })), object };
  } catch (error) {
    if (!(error instanceof TapError)) throw error;
    const { criteria, problems } = readCriteria(parameters);
    return { criteria, problems: { ...problems, pos: error.message }, isUnavailable: error.status === 503 };
  }
}

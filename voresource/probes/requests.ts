/** The cheapest real request of each protocol, and the test queries of SimpleDALRegExt and VODataService. */
import { child, select, text, type XmlElement } from '../../xml/tree.js';
import type { Protocol } from './protocols.js';

/** About four seconds of arc. A size of 0 asks for metadata in some services, and is an error in others. */
const TINY = '0.001';

const PATHS: Partial<Record<Protocol, string>> = { tap: 'sync', hips: 'properties' };

/** What every request needs, whatever the test query says. */
const FIXED: Partial<Record<Protocol, string>> = {
  tap: 'REQUEST=doQuery&LANG=ADQL&MAXREC=1',
  sia2: 'MAXREC=1',
  ssa: 'REQUEST=queryData&MAXREC=1',
  slap: 'REQUEST=queryData',
};

const WITHOUT_TEST_QUERY: Partial<Record<Protocol, string>> = {
  tap: `QUERY=${encodeURIComponent('SELECT TOP 1 table_name FROM TAP_SCHEMA.tables')}`,
  scs: `RA=0&DEC=0&SR=${TINY}`,
  sia: `POS=0,0&SIZE=${TINY}`,
  sia2: `POS=CIRCLE%200%200%20${TINY}`,
  ssa: `POS=0,0&SIZE=${TINY}`,
  slap: 'WAVELENGTH=5.0e-7/5.00001e-7',
  // DataLink answers an identifier that it does not know with a row that says so.
  datalink: 'ID=ivo://example.invalid/probe',
  oai: 'verb=Identify',
};

const pairsOf = (query: string): string[] => query.split('&').filter((pair) => pair !== '');
const nameOf = (pair: string): string => pair.replace(/=.*/s, '').toUpperCase();

/** Adds each query's parameters, but for those that are there already. What is written stays as it is written. */
export function withQuery(url: URL, ...queries: readonly (string | undefined)[]): URL {
  const pairs = pairsOf(url.search.slice(1));
  for (const query of queries) {
    const taken = new Set(pairs.map(nameOf));
    for (const pair of pairsOf(query ?? '')) if (!taken.has(nameOf(pair))) pairs.push(pair);
  }
  const result = new URL(url);
  result.search = pairs.join('&');
  return result;
}

/** A child of a base URL. Some records name the child instead of the base. */
export function below(base: URL, name: string, instead = name): URL {
  const url = new URL(base);
  const steps = url.pathname.split('/');
  while (steps.at(-1) === '') steps.pop();
  if (steps.at(-1) === instead) steps.pop();
  url.pathname = [...steps, name].join('/');
  return url;
}

function capabilityQuery(protocol: Protocol, testQuery: XmlElement): string | undefined {
  const raw = (...path: string[]): string | undefined => text(select(testQuery, ...path)[0]);
  const value = (...path: string[]): string | undefined => {
    const found = raw(...path);
    return found && encodeURIComponent(found);
  };
  const pair = (name: string, ...values: (string | undefined)[]): string | undefined =>
    values.every((one) => one !== undefined) ? `${name}=${values.join(',')}` : undefined;
  const join = (...pairs: (string | undefined)[]): string => pairs.filter((one) => one !== undefined).join('&');
  const [long, lat] = [value('pos', 'long'), value('pos', 'lat')];
  const more = join(pair('VERB', value('verb')), raw('extras'));
  const size = pair('SIZE', value('size', 'long'), value('size', 'lat')) ?? pair('SIZE', value('size'));
  switch (protocol) {
    case 'scs':
      return join(pair('RA', value('ra')), pair('DEC', value('dec')), pair('SR', value('sr')), more);
    case 'sia':
      return join(pair('POS', long, lat), size, more);
    case 'sia2': {
      const radius = Number(raw('size', 'long')) / 2 || TINY;
      return join(long && lat && `POS=CIRCLE%20${long}%20${lat}%20${radius}`, raw('extras'));
    }
    case 'ssa':
      return raw('queryDataCmd') ?? join(pair('POS', long, lat), size);
    case 'slap': {
      const range = [value('wavelength', 'minWavelength'), value('wavelength', 'maxWavelength')];
      return raw('queryDataCmd') ?? (range.some(Boolean) ? `WAVELENGTH=${range.join('/')}` : undefined);
    }
    default:
      return undefined;
  }
}

/** The record's test query for an interface: the interface's own, or else the capability's. */
export function testQueryOf(protocol: Protocol, capability: XmlElement, intf: XmlElement): string | undefined {
  if (WITHOUT_TEST_QUERY[protocol] === undefined) return undefined;
  const own = text(child(intf, 'testQueryString')) ?? text(child(intf, 'testQuery'));
  const testQuery = child(capability, 'testQuery');
  const query = own?.includes('=') === true ? own : testQuery && capabilityQuery(protocol, testQuery);
  return query?.replace(/^[?&]+/, '') || undefined;
}

/** In these protocols every request needs the parameters of the default one, so a test query is filled up with them. */
const NEEDS_DEFAULTS: readonly Protocol[] = ['tap', 'scs', 'sia', 'oai'];

export function requestFor(protocol: Protocol, url: URL, testQuery?: string): URL {
  const path = PATHS[protocol];
  const base = path === undefined ? url : below(url, path);
  const fallback = WITHOUT_TEST_QUERY[protocol];
  if (fallback === undefined) return base;
  const wantsDefaults = testQuery === undefined || NEEDS_DEFAULTS.includes(protocol);
  return withQuery(base, testQuery, FIXED[protocol], wantsDefaults ? fallback : undefined);
}

/** What `url` should be, if the request that was made from it has moved for good. Undefined if that is `url` itself. */
export function movedBase(protocol: Protocol, url: URL, request: URL, target: URL): string | undefined {
  const namesIn = ({ search }: URL): string[] => pairsOf(search.slice(1)).map(nameOf);
  const own = new Set(namesIn(url));
  const added = new Set(namesIn(request).filter((name) => !own.has(name)));
  const base = new URL(target);
  const kept = pairsOf(target.search.slice(1)).filter((pair) => !added.has(nameOf(pair)));
  if (added.size > 0) base.search = kept.join('&');
  const path = `/${PATHS[protocol] ?? ''}`;
  if (request.pathname !== url.pathname && base.pathname.endsWith(path)) {
    base.pathname = base.pathname.slice(0, -path.length);
  }
  const plain = (one: URL): string => `${one.origin}${one.pathname.replace(/\/$/, '')}${one.search.replace(/&$/, '')}`;
  if (plain(base) === plain(url)) return undefined;
  // Clients of the simple protocols append their parameters to the URL as it stands.
  return /[?&]$/.test(url.href) ? `${base.href}${base.search === '' ? '?' : '&'}` : base.href;
}

/** How the data of a record is reached, beyond what its kind says. */
import { httpCapability, httpInterface } from '../voresource/write-parts.js';
import { branch, leaf } from '../xml/markup.js';
import type { Position } from '../sky/sphere.js';
import { wrapLongitude } from '../sky/sphere.js';
import { OPEN_URL } from './kinds.js';

/** `source` is a position that has data, for validators to ask for. */
export function coneSearch(url: string, source: Position | undefined): string {
  // Simple Cone Search 1.03, section 2: clients append their parameters to the URL as it is.
  const base = /[?&]$/.test(url) ? url : url + (url.includes('?') ? '&' : '?');
  const query = source && [
    leaf('ra', Number(wrapLongitude(source.ra).toFixed(5))),
    leaf('dec', Number(source.dec.toFixed(5))),
    leaf('sr', 0.01),
  ];
  return branch('capability', { 'xsi:type': 'cs:ConeSearch', standardID: 'ivo://ivoa.net/std/ConeSearch' }, [
    httpInterface(base, 'base'),
    leaf('verbosity', 'false'),
    query === undefined ? '' : branch('testQuery', {}, query),
  ]);
}

/** For a table in a service that has a record of its own (Discovering Data Collections Within Services, section 2). */
export function auxiliaryTap(url = OPEN_URL): string {
  return httpCapability('ivo://ivoa.net/std/TAP#aux', url.replace(/\/+$/, ''), 'base');
}

/** From a URL, an SPDX identifier such as CC-BY-4.0, or words. */
export function rights(licence: string | undefined): string {
  const spdx = /^(CC0?|MIT|BSD|Apache|[AL]?GPL|ODbL|ODC|PDDL|EUPL|MPL)(-[\w.]+)*$/.test(licence ?? '');
  const url = /^https?:\/\/\S+$/.test(licence ?? '') ? licence : undefined;
  return leaf('rights', licence, { rightsURI: spdx ? `https://spdx.org/licenses/${licence}.html` : url });
}

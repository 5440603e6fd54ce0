import type { Position } from '../../sky/sphere.js';
import { decodeBytes } from '../../xml/decode.js';
import { parseXml } from '../../xml/parse.js';
import { child, children, select, text, type XmlElement } from '../../xml/tree.js';

/** XML from the first of SIMBAD, NED and VizieR that knows the name. */
const OPTIONS = '/-ox/SNV';

export const SESAME_URL = `https://cds.unistra.fr/cgi-bin/nph-sesame${OPTIONS}`;

export interface SkyObject extends Position {
  /** What the resolver calls it, if it says. */
  readonly mainName: string | undefined;
}

/** The name is the whole query string. A URL that ends in Sesame's own name lacks the options. */
export function sesameRequest(resolver: string, name: string): string {
  const url = new URL(resolver);
  url.pathname = url.pathname.replace(/(?<=\/nph-sesame)\/?$/, OPTIONS);
  url.search += encodeURIComponent(name);
  return url.href;
}

function objectIn(resolver: XmlElement): SkyObject | undefined {
  const [ra, dec] = [text(child(resolver, 'jradeg')), text(child(resolver, 'jdedeg'))];
  if (ra === undefined && dec === undefined) return undefined;
  const position = { ra: Number(ra), dec: Number(dec) };
  if (!(position.ra >= 0 && position.ra <= 360 && Math.abs(position.dec) <= 90)) {
    throw new Error('its position is not on the sky');
  }
  return { ...position, mainName: text(child(resolver, 'oname'))?.replace(/\s+/g, ' ').slice(0, 100) };
}

/** Undefined if Sesame knows no position for the name. Throws if this is no answer of Sesame's. */
export function readSesame(bytes: Uint8Array): SkyObject | undefined {
  const { root } = parseXml(decodeBytes(bytes).text);
  if (root.local !== 'Sesame') throw new Error("it is not Sesame's XML");
  // Before version 4 of the schema, there was no Target around the answers.
  const targets = [...children(root, 'Target'), root];
  const resolvers = targets.flatMap((target) => children(target, 'Resolver'));
  const found = resolvers.map(objectIn).find((object) => object !== undefined);
  if (found === undefined && [...targets, ...resolvers].some((part) => select(part, 'ERROR').length > 0)) {
    throw new Error('it reports an error');
  }
  return found;
}

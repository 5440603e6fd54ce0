import { createHash } from 'node:crypto';
import { sharedName, XSI_NAMESPACE, type XmlName } from './tree.js';

export const XML_NAMESPACE = 'http://www.w3.org/XML/1998/namespace';
export const OAI_NAMESPACE = 'http://www.openarchives.org/OAI/2.0/';

/** Each canonical prefix with its current namespace: RegTAP 1.2, section 5, and the extensions defined elsewhere. */
export const NAMESPACES = {
  cs: 'http://www.ivoa.net/xml/ConeSearch/v1.0',
  dc: 'http://purl.org/dc/elements/1.1/',
  oai: OAI_NAMESPACE,
  ri: 'http://www.ivoa.net/xml/RegistryInterface/v1.0',
  sia: 'http://www.ivoa.net/xml/SIA/v1.1',
  slap: 'http://www.ivoa.net/xml/SLAP/v1.0',
  ssap: 'http://www.ivoa.net/xml/SSA/v1.1',
  tr: 'http://www.ivoa.net/xml/TAPRegExt/v1.0',
  vg: 'http://www.ivoa.net/xml/VORegistry/v1.0',
  vr: 'http://www.ivoa.net/xml/VOResource/v1.0',
  vs: 'http://www.ivoa.net/xml/VODataService/v1.1',
  vstd: 'http://www.ivoa.net/xml/StandardsRegExt/v1.0',
  xsi: XSI_NAMESPACE,

  cea: 'http://www.ivoa.net/xml/CEA/v1.0',
  dachs: 'http://docs.g-vo.org/schemata/DaCHS.xsd',
  doc: 'http://www.ivoa.net/xml/DocRegExt/v1',
  eudc: 'http://schema.eudat.eu/schema/kernel-1',
  'g-colstat': 'http://dc.g-vo.org/ColStats-1',
  oai_dc: 'http://www.openarchives.org/OAI/2.0/oai_dc/',
  osn: 'http://www.ivoa.net/xml/OpenSkyNode/v0.2',
  sn: 'http://www.ivoa.net/xml/SkyNode/v0.2',
  stc: 'http://www.ivoa.net/xml/STC/stc-v1.30.xsd',
  va: 'http://www.ivoa.net/xml/VOApplication/v1.0rc1',
  voe: 'http://www.ivoa.net/xml/VOEventRegExt/v2',
  xlink: 'http://www.w3.org/1999/xlink',
  xml: XML_NAMESPACE,
  xs: 'http://www.w3.org/2001/XMLSchema',
} as const;

const UNDECLARED = 'urn:x-spica:undeclared:';
const IVOA_VERSIONED = /^https?:\/\/www\.ivoa\.net\/xml\/(\w+)\/v\d[\w.]*$/i;
const MAX_REMEMBERED = 1000;

const uriByPrefix = new Map<string, string>(Object.entries(NAMESPACES));
const prefixByStandard = new Map([...uriByPrefix].map(([prefix, uri]) => [standardOf(uri), prefix]));
const remembered = new Map<string, string>();

/** All versions of an IVOA schema share one prefix. */
function standardOf(uri: string): string {
  const name = IVOA_VERSIONED.exec(uri)?.[1];
  return name === undefined ? uri : `ivoa ${name.toLowerCase()}`;
}

/** A prefix that depends on the URI alone, so that it is the same in every run and on every machine. */
export function derivedPrefix(uri: string): string {
  return `ns${createHash('sha256').update(uri).digest('hex').slice(0, 8)}`;
}

function undeclaredPrefix(uri: string): string | undefined {
  if (!uri.startsWith(UNDECLARED)) return undefined;
  const prefix = uri.slice(UNDECLARED.length);
  const isFree = /^(?!xml|ns[0-9a-f]{8}$)[a-z_][\w.-]*$/i.test(prefix) && !uriByPrefix.has(prefix);
  return isFree ? prefix : undefined;
}

export function canonicalPrefix(uri: string): string {
  let prefix = remembered.get(uri);
  if (prefix === undefined) {
    prefix = prefixByStandard.get(standardOf(uri)) ?? undeclaredPrefix(uri) ?? derivedPrefix(uri);
    if (remembered.size >= MAX_REMEMBERED) remembered.clear();
    // Shared copies, because a slice of a record would keep the whole record in memory.
    remembered.set(sharedName(uri), sharedName(prefix));
  }
  return prefix;
}

/** The name with its canonical prefix, such as `vs:CatalogService`; the local name alone if it is unqualified. */
export function prefixedName(name: XmlName): string {
  return name.uri === '' ? name.local : `${canonicalPrefix(name.uri)}:${name.local}`;
}

/** What a prefix that was never declared is taken for: its canonical namespace, or else a placeholder. */
export function assumedNamespace(prefix: string): string {
  return uriByPrefix.get(prefix) ?? UNDECLARED + prefix;
}

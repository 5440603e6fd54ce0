/** The kinds of resource that can be drafted, and what each adds to a record. */
import { PLACEHOLDER } from '../lint/placeholder.js';
import { vosiCapabilities } from '../tap/vosi/capabilities.js';
import { browserCapability, httpCapability, httpInterface } from '../voresource/write-parts.js';
import { branch, leaf } from '../xml/markup.js';
import type { NAMESPACES } from '../xml/prefixes.js';
import { serialise } from '../xml/serialise.js';
import type { XmlElement } from '../xml/tree.js';

export const KIND_NAMES = ['catalog', 'tap', 'sia', 'ssa', 'collection', 'organisation', 'standard'] as const;

export type KindName = (typeof KIND_NAMES)[number];

export const OPEN_URL = `https://example.org/${PLACEHOLDER}`;

export function todo(what: string): string {
  return `${PLACEHOLDER}: ${what}`;
}

export function comment(...lines: readonly string[]): string {
  return `<!-- ${lines.join('\n     ')} -->`;
}

export interface Kind {
  readonly type: string;
  readonly prefixes: readonly (keyof typeof NAMESPACES)[];
  readonly contentType: string;
  /** Whether it can have coverage and a tableset. */
  readonly holdsData: boolean;
  /** What follows the content element. */
  readonly elements: readonly string[];
}

function service(type: string, standardID: string, check: string, url: string, details: readonly string[]): string {
  return branch('capability', { 'xsi:type': type, standardID }, [
    // The schema allows only its own words in the details, so the mark stands beside them.
    leaf('description', todo(`${check}; then remove this description`)),
    httpInterface(url, 'base'),
    ...details,
  ]);
}

/** With each tag on a line of its own, and the namespaces that it needs. */
function copied(capability: XmlElement): string {
  return serialise(capability)
    .replace(/>\s*<(?!\/)/g, '>\n<')
    .replace(/(?<=<\/[^<>]+>|\/>)\s*<\//g, '\n</');
}

const CONE_SEARCH = comment(
  'If there is a cone search, make the type above vs:CatalogService and add:',
  '<capability standardID="ivo://ivoa.net/std/ConeSearch">',
  '  <interface xsi:type="vs:ParamHTTP" role="std">',
  '    <accessURL use="base">https://example.org/cone?</accessURL>',
  '  </interface>',
  '</capability>',
);

export function kindOf(
  name: KindName,
  accessUrl: string | undefined,
  hasTables: boolean,
  capabilities: readonly XmlElement[] = [],
): Kind {
  const url = accessUrl ?? OPEN_URL;
  const webPage = accessUrl === undefined ? '' : browserCapability(accessUrl);
  const data = { type: 'vs:CatalogService', prefixes: ['vs'], contentType: 'Archive', holdsData: true } as const;
  switch (name) {
    case 'catalog':
      return {
        ...data,
        type: 'vs:CatalogResource',
        contentType: 'Catalog',
        elements: [webPage, CONE_SEARCH],
      };
    case 'collection':
      return { ...data, type: hasTables ? 'vs:CatalogResource' : 'vs:DataResource', elements: [webPage] };
    case 'tap': {
      if (capabilities.length > 0) return { ...data, contentType: 'Catalog', elements: capabilities.map(copied) };
      const base = url.replace(/\/+$/, '');
      const hint = comment(
        "For languages, formats and limits, name a copy of the service's /capabilities among the data files.",
      );
      const elements = [hint, httpCapability('ivo://ivoa.net/std/TAP', base, 'base'), ...vosiCapabilities(base)];
      return { ...data, contentType: 'Catalog', elements };
    }
    case 'sia': {
      const capability = service(
        'sia:SimpleImageAccess',
        'ivo://ivoa.net/std/SIA',
        'check the version and imageServiceType',
        url,
        [comment('Cutout, Mosaic, Atlas or Pointed'), leaf('imageServiceType', 'Pointed')],
      );
      const hint = comment('For version 2 of the protocol, the standardID is ivo://ivoa.net/std/SIA#query-2.0.');
      return { ...data, prefixes: ['vs', 'sia'], elements: [hint, capability] };
    }
    case 'ssa': {
      const capability = service(
        'ssap:SimpleSpectralAccess',
        'ivo://ivoa.net/std/SSA',
        'check the four values below',
        url,
        [
          comment('query, minimal or full'),
          leaf('complianceLevel', 'minimal'),
          comment('survey, pointed, custom, theory or artificial'),
          leaf('dataSource', 'pointed'),
          comment('archival, cutout, filtered, mosaic, projection, spectralExtraction or catalogExtraction'),
          leaf('creationType', 'archival'),
          leaf('supportedFrame', 'ICRS'),
        ],
      );
      return { ...data, prefixes: ['vs', 'ssap'], elements: [capability] };
    }
    case 'organisation': {
      const hint = comment(
        'What it runs, if anything:',
        '<facility>Example Telescope</facility>',
        '<instrument>Example Camera</instrument>',
      );
      return { type: 'vr:Organisation', prefixes: [], contentType: 'Organisation', holdsData: false, elements: [hint] };
    }
    case 'standard': {
      const elements = [
        comment('One for each version. The status is rec, pr, wd, iwd, note, pen, en or n/a.'),
        leaf('endorsedVersion', todo('the version, such as 1.0'), { status: 'n/a', use: 'preferred' }),
        comment(
          'What others can refer to as IDENTIFIER#NAME:',
          '<key><name>query-1.0</name><description>The query interface</description></key>',
        ),
      ];
      return { type: 'vstd:Standard', prefixes: ['vstd'], contentType: 'Other', holdsData: false, elements };
    }
  }
}

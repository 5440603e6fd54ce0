/**
 * The elements of VOResource 1.3, VODataService 1.3 and VORegistry 1.1. Values that have rules of their own, such as
 * dates and intervals, count as any text here.
 */
import { ivoidProblem } from '../../vocab/ivoid.js';
import { NAMESPACES } from '../../xml/prefixes.js';
import type { XmlName } from '../../xml/tree.js';
import {
  type Declaration,
  derivesFrom,
  type ElementType,
  elementType,
  matching,
  oneOf,
  type Values,
} from './element-type.js';

type Prefix = keyof typeof NAMESPACES;

const BY_NAMESPACE = new Map<string, Map<string, ElementType>>();

function declare(prefix: Prefix, local: string, declaration: Declaration): ElementType {
  const type = elementType(`${prefix}:${local}`, declaration);
  const types = BY_NAMESPACE.get(NAMESPACES[prefix]) ?? new Map<string, ElementType>();
  BY_NAMESPACE.set(NAMESPACES[prefix], types.set(local, type));
  return type;
}

const ANY = undefined;
const IVOID: Values = {
  accepts: (id) => ivoidProblem(id) === undefined,
  expected: 'an IVOID, or left out',
  choices: [],
};
const BOOLEAN = oneOf('true false 1 0');
const NUMBER = matching(/^(?:[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:[eE][+-]?\d+)?|-?INF|NaN)$/, 'a number');
const INTEGER = matching(/^[+-]?\d+$/, 'a whole number');

const holding = (values: Values): ElementType => elementType(undefined, { values });
const text = elementType(undefined, {});
const number = holding(NUMBER);

/** An element of STC, which is in that namespace and is not looked into. */
export const STC_PROFILE = elementType(undefined, { children: {}, extension: 'unknown' });

const name = declare('vr', 'ResourceName', { attributes: { 'ivo-id': IVOID, altIdentifier: ANY } });
const validation = declare('vr', 'Validation', {
  values: matching(/^\+?0*[0-4]$/, 'a level from 0 to 4'),
  attributes: { 'validatedBy!': ANY },
});
const rights = declare('vr', 'Rights', { attributes: { rightsURI: ANY } });
const accessUrl = declare('vr', 'AccessURL', { attributes: { use: oneOf('full base dir') } });

const curation = declare('vr', 'Curation', {
  children: {
    publisher: name,
    'creator*': declare('vr', 'Creator', {
      children: { name, 'logo?': text, 'altIdentifier*': text },
      attributes: { 'ivo-id': IVOID },
    }),
    'contributor*': name,
    'date*': declare('vr', 'Date', { attributes: { role: ANY } }),
    'version?': text,
    'contact+': declare('vr', 'Contact', {
      children: { name, 'address?': text, 'email?': text, 'telephone?': text, 'altIdentifier*': text },
      attributes: { 'ivo-id': IVOID },
    }),
  },
});

const content = declare('vr', 'Content', {
  children: {
    'subject+': text,
    description: text,
    'source?': declare('vr', 'Source', { attributes: { format: ANY } }),
    referenceURL: text,
    'type*': text,
    'contentLevel*': text,
    'relationship*': declare('vr', 'Relationship', { children: { relationshipType: text, 'relatedResource+': name } }),
  },
});

export const RESOURCE = declare('vr', 'Resource', {
  children: {
    'validationLevel*': validation,
    title: text,
    'shortName?': text,
    identifier: text,
    'altIdentifier*': text,
    curation,
    content,
  },
  attributes: { 'created!': ANY, 'updated!': ANY, 'status!': oneOf('active inactive deleted'), version: ANY },
});

const anyInterface = declare('vr', 'Interface', {
  isAbstract: true,
  children: {
    'accessURL+': accessUrl,
    'mirrorURL*': declare('vr', 'MirrorURL', { attributes: { title: ANY } }),
    'securityMethod?': declare('vr', 'SecurityMethod', { children: {}, attributes: { standardID: ANY } }),
    'testQueryString?': text,
  },
  attributes: { version: ANY, role: matching(/^[\p{L}\p{M}\p{N}._:-]+$/u, 'one word') },
});
const capability = declare('vr', 'Capability', {
  children: { 'validationLevel*': validation, 'description?': text, 'interface*': anyInterface },
  attributes: { standardID: ANY },
});
const service = declare('vr', 'Service', {
  base: RESOURCE,
  children: { 'rights*': rights, 'capability*': capability },
});
const webService = declare('vr', 'WebService', { base: anyInterface, children: { 'wsdlURL*': text } });
const origins = { 'facility*': name, 'instrument*': name };
declare('vr', 'WebBrowser', { base: anyInterface });
declare('vr', 'Organisation', { base: RESOURCE, children: origins });

const dataType = declare('vs', 'DataType', {
  attributes: {
    arraysize: matching(/^(?:\d+x)*(?:\d+\*?|\*)$/, 'a shape such as 3, 3x2, 80* or *'),
    delim: ANY,
    extendedType: ANY,
    extendedSchema: ANY,
  },
  foreign: 'attributes',
});
const tableDataType = declare('vs', 'TableDataType', { base: dataType, isAbstract: true });
declare('vs', 'SimpleDataType', { base: dataType, values: oneOf('integer real complex boolean char string') });
declare('vs', 'VOTableType', {
  base: tableDataType,
  values: oneOf('boolean bit unsignedByte short int long char unicodeChar float double floatComplex doubleComplex'),
});
declare('vs', 'TAPType', {
  base: tableDataType,
  values: oneOf(`BOOLEAN SMALLINT INTEGER BIGINT REAL DOUBLE TIMESTAMP CHAR VARCHAR BINARY VARBINARY POINT REGION CLOB
    BLOB`),
  attributes: { size: matching(/^\+?0*[1-9]\d*$/, 'a whole number above 0') },
});

const stats = declare('vs', 'Stats', {
  children: {
    'min?': number,
    'percentile03?': number,
    'median?': number,
    'percentile97?': number,
    'max?': number,
    'fillFactor?': number,
    'option*': declare('vs', 'TokenWithFrequency', { attributes: { freq: NUMBER } }),
  },
  foreign: 'elements',
});
const parameter = declare('vs', 'BaseParam', {
  children: { 'name?': text, 'description?': text, 'unit?': text, 'ucd?': text, 'utype?': text, 'stats?': stats },
  foreign: 'attributes',
});
const described = { name: text, 'title?': text, 'description?': text, 'utype?': text };
const table = declare('vs', 'Table', {
  children: {
    ...described,
    'nrows?': holding(matching(/^\+?\d+$/, 'a number of rows')),
    'column*': declare('vs', 'TableParam', {
      base: parameter,
      children: { 'dataType?': tableDataType, 'flag*': text },
      attributes: { std: BOOLEAN },
    }),
    'foreignKey*': declare('vs', 'ForeignKey', {
      children: {
        targetTable: text,
        'fkColumn+': declare('vs', 'FKColumn', { children: { fromColumn: text, targetColumn: text } }),
        'description?': text,
        'utype?': text,
      },
    }),
  },
  attributes: { type: ANY },
  foreign: 'attributes',
});
const tableset = declare('vs', 'TableSet', {
  children: {
    'schema+': declare('vs', 'TableSchema', { children: { ...described, 'table*': table }, foreign: 'attributes' }),
  },
  foreign: 'attributes',
});
const coverage = declare('vs', 'Coverage', {
  children: {
    'STCResourceProfile?': STC_PROFILE,
    'spatial?': declare('vs', 'SpatialCoverage', { attributes: { frame: ANY } }),
    'temporal*': text,
    'spectral*': text,
    'footprint?': declare('vs', 'ServiceReference', { attributes: { 'ivo-id': IVOID } }),
    'waveband*': text,
    'regionOfRegard?': number,
  },
});

declare('vs', 'ParamHTTP', {
  base: anyInterface,
  children: {
    'queryType?2': holding(oneOf('GET POST')),
    'resultType?': text,
    'param*': declare('vs', 'InputParam', {
      base: parameter,
      children: { 'dataType?': dataType },
      attributes: { use: oneOf('required optional ignored'), std: BOOLEAN },
    }),
    'testQuery?': text,
  },
});
declare('vs', 'DataCollection', {
  base: RESOURCE,
  children: {
    ...origins,
    'rights*': rights,
    'format*': declare('vs', 'Format', { attributes: { isMIMEType: BOOLEAN } }),
    'coverage?': coverage,
    'tableset?': tableset,
    'accessURL?': accessUrl,
  },
});
const dataResource = declare('vs', 'DataResource', {
  base: service,
  children: { ...origins, 'coverage?': coverage, 'productTypeServed*': text, 'dataSource*': text },
});
const catalog = declare('vs', 'CatalogResource', { base: dataResource, children: { 'tableset?': tableset } });
declare('vs', 'DataService', { base: dataResource });
declare('vs', 'CatalogService', { base: catalog });
declare('vs', 'StandardSTC', { base: RESOURCE, extension: 'ivoa' });

declare('vg', 'Registry', {
  base: service,
  children: { full: holding(BOOLEAN), 'managedAuthority*': text, 'tableset?': tableset },
});
declare('vg', 'Authority', { base: RESOURCE, children: { managingOrg: name } });
declare('vg', 'Harvest', { base: capability, children: { maxRecords: holding(INTEGER) } });
declare('vg', 'Search', { base: capability, extension: 'ivoa' });
declare('vg', 'OAIHTTP', { base: anyInterface });
declare('vg', 'OAISOAP', { base: webService });

// Of these, only what they inherit is checked.
declare('cs', 'ConeSearch', { base: capability, extension: 'ivoa' });
declare('sia', 'SimpleImageAccess', { base: capability, extension: 'ivoa' });
declare('slap', 'SimpleLineAccess', { base: capability, extension: 'ivoa' });
declare('ssap', 'SimpleSpectralAccess', { base: capability, extension: 'ivoa' });
declare('tr', 'TableAccess', { base: capability, extension: 'ivoa' });
declare('doc', 'Document', { base: catalog, extension: 'ivoa' });
declare('vstd', 'Standard', { base: RESOURCE, extension: 'ivoa' });
declare('vstd', 'ServiceStandard', { base: RESOURCE, extension: 'ivoa' });

const COMPLETE: readonly string[] = [NAMESPACES.vr, NAMESPACES.vs, NAMESPACES.vg, ''];
const unknownExtensions = new Map<ElementType, ElementType>();

/** The type that an xsi:type names. Undefined if it is known not to exist. */
export function typeNamed({ uri, local }: XmlName, declared: ElementType): ElementType | undefined {
  const known = BY_NAMESPACE.get(uri)?.get(local);
  if (known !== undefined || COMPLETE.includes(uri)) return known;
  const open = unknownExtensions.get(declared) ?? elementType(undefined, { base: declared, extension: 'unknown' });
  unknownExtensions.set(declared, open);
  return open;
}

/** The names of the types that may stand where this one is declared. */
export function substitutesOf(declared: ElementType): string[] {
  return [...BY_NAMESPACE.values()]
    .flatMap((types) => [...types.values()])
    .flatMap((type) => (derivesFrom(type, declared) && !type.isAbstract ? (type.name ?? []) : []));
}

import { REGTAP_DATA_MODEL } from '../../regtap/schema.js';
import { browserCapability, httpCapability, httpInterface } from '../../voresource/write-parts.js';
import { branch, leaf, xmlDocument } from '../../xml/markup.js';
import { OUTPUT_FORMATS } from '../formats/index.js';
import { DEFAULT_LIMITS, type Limits } from '../limits.js';
import { languageElement } from './language.js';

export interface ServiceFacts {
  readonly tapUrl: string;
  /** RegTAP lets only a registry of the whole VO declare its data model. */
  readonly fullRegistry: boolean;
  readonly limits?: Limits;
  readonly fetchesUploads?: boolean;
}

export function vosiCapabilities(tapUrl: string): string[] {
  return [
    httpCapability('ivo://ivoa.net/std/VOSI#availability', `${tapUrl}/availability`, 'full'),
    httpCapability('ivo://ivoa.net/std/VOSI#capabilities', `${tapUrl}/capabilities`, 'full'),
    httpCapability('ivo://ivoa.net/std/VOSI#tables', `${tapUrl}/tables`, 'full'),
    httpCapability('ivo://ivoa.net/std/VOSI#tables-1.1', `${tapUrl}/tables`, 'full'),
  ];
}

function limitElement(name: string, usual: number | undefined, hard: number, unit?: string): string {
  return branch(name, {}, [leaf('default', usual, { unit }), leaf('hard', hard, { unit })]);
}

/** They use the prefixes tr, vr, vs and xsi. */
export function capabilityElements(facts: ServiceFacts): string[] {
  const { tapUrl, fullRegistry, limits = DEFAULT_LIMITS, fetchesUploads = false } = facts;
  const tableAccess = branch('capability', { standardID: 'ivo://ivoa.net/std/TAP', 'xsi:type': 'tr:TableAccess' }, [
    httpInterface(tapUrl, 'base', '1.1'),
    fullRegistry ? leaf('dataModel', 'Registry 1.2', { 'ivo-id': REGTAP_DATA_MODEL }) : '',
    languageElement(),
    ...OUTPUT_FORMATS.map(({ mime, aliases, ivoId }) =>
      branch('outputFormat', { 'ivo-id': ivoId }, [
        leaf('mime', mime),
        ...aliases.map((alias) => leaf('alias', alias)),
      ]),
    ),
    ...['inline', ...(fetchesUploads ? ['http', 'https'] : [])].map((method) =>
      branch('uploadMethod', { 'ivo-id': `ivo://ivoa.net/std/TAPRegExt#upload-${method}` }, []),
    ),
    limitElement('retentionPeriod', limits.defaultRetentionSeconds, limits.hardRetentionSeconds),
    limitElement('executionDuration', limits.defaultJobSeconds, limits.hardJobSeconds),
    limitElement('outputLimit', limits.defaultRows, limits.hardRows, 'row'),
    limitElement('uploadLimit', undefined, limits.uploadBytes, 'byte'),
  ]);
  const examples = browserCapability(`${tapUrl}/examples`, 'ivo://ivoa.net/std/DALI#examples');
  return [tableAccess, ...vosiCapabilities(tapUrl), examples];
}

export function capabilitiesDocument(facts: ServiceFacts): string {
  const namespace = { 'xmlns:vosi': 'http://www.ivoa.net/xml/VOSICapabilities/v1.0' };
  return xmlDocument('vosi:capabilities', namespace, ['tr', 'vr', 'vs', 'xsi'], capabilityElements(facts));
}

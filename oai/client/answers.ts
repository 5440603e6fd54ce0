import { XmlError } from '../../xml/error.js';
import { parseFragment, type Fragment } from '../../xml/split/fragment.js';
import { child, text, type XmlElement } from '../../xml/tree.js';
import { OaiError } from './errors.js';
import type { Granularity } from './list.js';
import { readDescription, type OaiMetadata } from './record.js';

/** The answer to Identify. What the repository leaves out is empty. */
export interface OaiIdentity {
  readonly repositoryName: string;
  readonly baseUrl: string;
  readonly protocolVersion: string;
  readonly adminEmails: readonly string[];
  readonly earliestDatestamp: string;
  /** `no`, `transient` or `persistent`. */
  readonly deletedRecord: string;
  readonly granularity: Granularity;
  readonly compression: readonly string[];
  readonly responseDate: Date | undefined;
  /** A VO registry puts its own vg:Registry record here. */
  readonly descriptions: readonly OaiMetadata[];
}

export interface OaiMetadataFormat {
  readonly metadataPrefix: string;
  readonly schema: string;
  readonly metadataNamespace: string;
}

export interface OaiSet {
  readonly spec: string;
  readonly name: string;
}

function parse(fragment: Fragment, url: string): XmlElement {
  try {
    return parseFragment(fragment).root;
  } catch (error) {
    if (!(error instanceof XmlError)) throw error;
    throw new OaiError('not-oai', `The ${fragment.local} element cannot be read. ${error.message}`, url);
  }
}

export function readIdentity(fields: readonly Fragment[], responseDate: Date | undefined, url: string): OaiIdentity {
  const named = (local: string): Fragment[] => fields.filter((field) => field.local === local);
  const all = (local: string): string[] => named(local).flatMap((field) => text(parse(field, url)) ?? []);
  const first = (local: string): string => all(local)[0] ?? '';
  return {
    repositoryName: first('repositoryName'),
    baseUrl: first('baseURL'),
    protocolVersion: first('protocolVersion'),
    adminEmails: all('adminEmail'),
    earliestDatestamp: first('earliestDatestamp'),
    deletedRecord: first('deletedRecord'),
    // Every repository must understand days.
    granularity: /hh:mm:ss/i.test(first('granularity')) ? 'second' : 'day',
    compression: all('compression'),
    responseDate,
    descriptions: named('description').flatMap((field) => readDescription(field) ?? []),
  };
}

export function readMetadataFormat(fragment: Fragment, url: string): OaiMetadataFormat {
  const root = parse(fragment, url);
  return {
    metadataPrefix: text(child(root, 'metadataPrefix')) ?? '',
    schema: text(child(root, 'schema')) ?? '',
    metadataNamespace: text(child(root, 'metadataNamespace')) ?? '',
  };
}

export function readSet(fragment: Fragment, url: string): OaiSet {
  const root = parse(fragment, url);
  return { spec: text(child(root, 'setSpec')) ?? '', name: text(child(root, 'setName')) ?? '' };
}

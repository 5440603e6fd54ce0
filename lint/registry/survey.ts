import type { Repair, XmlElement, XmlName } from '../../xml/tree.js';
import { child, children, text } from '../../xml/tree.js';
import type { Problem, Rule } from '../rule.js';
import { IDENTIFY, type Request } from './requests.js';

/** An OAI-PMH response, less the records of a list. */
export interface Response {
  readonly root: XmlName;
  readonly responseDate: string | undefined;
  readonly request: XmlElement | undefined;
  readonly errorCodes: readonly string[];
  /** The element that is named after the verb; for a list, without its children. */
  readonly content: XmlElement | undefined;
  readonly repairs: readonly Repair[];
  /** Undefined without the schemas. */
  readonly schemaErrors: readonly string[] | undefined;
}

export interface Exchange extends Request {
  /** Missing if the response was too large to examine, or if there is a failure. */
  readonly response?: Response;
  /** Why there is no OAI-PMH response. */
  readonly failure?: string;
}

/** What the rules need of a record's metadata. */
export interface ListedResource {
  readonly element: XmlName;
  readonly type: string | undefined;
  /** Untrimmed, unless the header has the same blanks. */
  readonly identifier: string | undefined;
  readonly deleted: boolean;
  readonly hasCuration: boolean;
}

export interface ListedRecord {
  readonly headerIdentifier: string;
  readonly headerDeleted: boolean;
  readonly resource: ListedResource | undefined;
}

export interface Listing {
  readonly records: readonly ListedRecord[];
  /** Faults that a lenient harvester gets past. */
  readonly warnings: readonly string[];
  /** Why the list did not reach its end. */
  readonly failure: string | undefined;
}

/** Everything that an endpoint said when it was probed. The rules of the registry group are pure functions of it. */
export interface Survey {
  readonly url: string;
  /** By query string. */
  readonly exchanges: ReadonlyMap<string, Exchange>;
  /** The set ivo_managed; undefined if the endpoint could not be reached. */
  readonly listing: Listing | undefined;
}

export interface RegistryProblem extends Problem {
  /** The query string of the request that shows the fault. */
  readonly query: string;
}

export type RegistryRule = Rule<Survey, RegistryProblem>;

export function contentOf(survey: Pick<Survey, 'exchanges'>, query: string): XmlElement | undefined {
  return survey.exchanges.get(query)?.response?.content;
}

/** The vg:Registry record in Identify. */
export function registryRecord(survey: Pick<Survey, 'exchanges'>): XmlElement | undefined {
  return children(contentOf(survey, IDENTIFY), 'description')
    .flatMap((description) => children(description))
    .find((element) => element.type?.local === 'Registry');
}

export function registryIdentifier(survey: Pick<Survey, 'exchanges'>): string | undefined {
  return text(child(registryRecord(survey), 'identifier'));
}

/** In lower case. */
export function claimedAuthorities(survey: Survey): Set<string> {
  const claims = children(registryRecord(survey), 'managedAuthority');
  return new Set(claims.flatMap((claim) => text(claim)?.toLowerCase() ?? []));
}

/** The listed records that are not deleted. */
export function liveResources(survey: Survey): { identifier: string; type: string | undefined }[] {
  return (survey.listing?.records ?? []).flatMap(({ headerDeleted, resource }) =>
    headerDeleted || resource?.identifier === undefined || resource.deleted
      ? []
      : [{ identifier: resource.identifier.trim(), type: resource.type }],
  );
}

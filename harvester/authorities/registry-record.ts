import type { OaiIdentity } from '../../oai/client/answers.js';
import type { OaiMetadata } from '../../oai/client/record.js';
import { authorityOf } from '../../vocab/ivoid.js';
import { unwrapped } from '../../voresource/read-entry.js';
import { XmlError } from '../../xml/error.js';
import { attribute, child, children, text, textsAt, type XmlElement } from '../../xml/tree.js';
import { storable } from '../warnings.js';

/** What a vg:Registry record says about its registry. */
export interface RegistryRecord {
  readonly ivoid: string;
  readonly title: string;
  /** In lower case. */
  readonly claims: readonly string[];
  readonly isActive: boolean;
  readonly harvestUrl: string | undefined;
}

/** No record can be stored under a longer identifier. */
const MAX_AUTHORITY_BYTES = 500;

/** Undefined for a record of another type, and for a broken one. */
export function readRegistryRecord(metadata: OaiMetadata | undefined): RegistryRecord | undefined {
  let root: XmlElement | undefined;
  try {
    root = metadata && unwrapped(metadata.read()).root;
  } catch (error) {
    if (!(error instanceof XmlError)) throw error;
  }
  const identifier = text(child(root, 'identifier'));
  const claimed = textsAt(root, 'managedAuthority');
  if (identifier === undefined || (root?.type?.local !== 'Registry' && claimed.length === 0)) return undefined;
  return {
    ivoid: storable(identifier.toLowerCase()),
    title: storable(text(child(root, 'title'))?.replace(/\s+/g, ' ') ?? ''),
    claims: [...new Set(claimed.flatMap((claim) => toAuthority(claim) ?? []))],
    isActive: !['inactive', 'deleted'].includes(attribute(root, 'status')?.toLowerCase() ?? ''),
    harvestUrl: harvestUrlOf(root),
  };
}

/** The record that a registry shows as its own. */
export function ownRecord({ descriptions }: OaiIdentity): RegistryRecord | undefined {
  return descriptions.map(readRegistryRecord).find((record) => record !== undefined);
}

/** People write an authority with and without `ivo://`. */
export function toAuthority(name: string): string | undefined {
  const authority = authorityOf(name) ?? authorityOf(`ivo://${name.trim()}`);
  return authority === undefined || Buffer.byteLength(authority) > MAX_AUTHORITY_BYTES ? undefined : authority;
}

/** Old records also list SOAP interfaces, and endpoints for versions before 1.0. */
function harvestUrlOf(root: XmlElement | undefined): string | undefined {
  const interfaces = children(root, 'capability').flatMap((capability) =>
    children(capability, 'interface').filter(
      ({ type }) => type?.local === 'OAIHTTP' || (capability.type?.local === 'Harvest' && type?.local !== 'OAISOAP'),
    ),
  );
  const rank = (element: XmlElement): number =>
    (element.type?.local === 'OAIHTTP' ? 0 : 4) +
    (attribute(element, 'version')?.startsWith('0') === true ? 2 : 0) +
    (attribute(element, 'role') === 'std' ? 0 : 1);
  return interfaces.sort((a, b) => rank(a) - rank(b)).flatMap((element) => text(child(element, 'accessURL')) ?? [])[0];
}

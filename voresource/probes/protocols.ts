/** What the monitor can ask for. `page` is a browser interface, and `reference` a record's reference URL. */
export type LiveProtocol =
  'tap' | 'scs' | 'sia' | 'sia2' | 'ssa' | 'slap' | 'hips' | 'hipslist' | 'datalink' | 'oai' | 'page' | 'reference';

/** What is fetched and kept. */
export const DOCUMENT_KINDS = ['tables', 'capabilities', 'footprint'] as const;

export type DocumentKind = (typeof DOCUMENT_KINDS)[number];

export type Protocol = LiveProtocol | DocumentKind;

export function isDocumentKind(protocol: Protocol): protocol is DocumentKind {
  return DOCUMENT_KINDS.some((kind) => kind === protocol);
}

export const SERVICE_STATES = ['up', 'invalid', 'down', 'restricted', 'unchecked'] as const;

export type ServiceState = (typeof SERVICE_STATES)[number];

export function isFailure(state: ServiceState): boolean {
  return state === 'down' || state === 'invalid';
}

const STANDARDS: readonly (readonly [RegExp, LiveProtocol])[] = [
  [/^tap(#(aux|.*-aux-.*|(sync|async)-1\.\d+))?$/, 'tap'],
  [/^conesearch(#.*)?$/, 'scs'],
  [/^sia#query-(aux-)?2\.\d+$/, 'sia2'],
  [/^sia(#aux)?$/, 'sia'],
  [/^ssa(#aux)?$/, 'ssa'],
  [/^slap(#aux)?$/, 'slap'],
  [/^hips#hipslist-/, 'hipslist'],
  [/^hips(#hips-.*)?$/, 'hips'],
  [/^datalink(#links-.*)?$/, 'datalink'],
];

/** The part of a standardID after the IVOA's prefix, in lower case. */
export function ivoaStandard(standardId: string | undefined): string | undefined {
  return /^ivo:\/\/ivoa\.net\/std\/(.+)$/.exec(standardId?.toLowerCase() ?? '')?.[1];
}

export function protocolOfStandard(standard: string): LiveProtocol | undefined {
  return STANDARDS.find(([pattern]) => pattern.test(standard))?.[1];
}

import type { Vocabularies } from '../../vocab/vocabularies.js';

/** A record's place in every list. Lists run by datestamp, so a record that changes moves to their end. */
export interface Position {
  readonly datestamp: Date;
  /** The identifier in lower case. */
  readonly key: string;
}

export interface Item extends Position {
  readonly identifier: string;
  readonly deleted: boolean;
  /** Whether the record is in the set ivo_managed. */
  readonly managed: boolean;
  /** One element that declares all its namespaces, the default too. Absent if deleted or if only headers are wanted. */
  readonly xml?: string;
}

export interface Selection {
  /** Inclusive. */
  readonly from?: Date;
  /** Exclusive. */
  readonly before?: Date;
  readonly managedOnly: boolean;
}

export interface PageRequest {
  readonly after?: Position;
  readonly maxRecords: number;
  /** The most XML to return, although one record always fits. Without it, only headers are wanted. */
  readonly maxBytes?: number;
}

export interface Page {
  readonly items: readonly Item[];
  readonly more: boolean;
}

export interface RepositoryDescription {
  readonly name: string;
  readonly adminEmail: string;
  /** The registry's own vg:Registry record. */
  readonly registryXml?: string;
}

/** What a format may use besides the record. */
export interface Surroundings {
  readonly vocabularies: Vocabularies;
  readonly datestamp: Date;
}

export interface MetadataFormat {
  readonly prefix: string;
  readonly schema: string;
  readonly namespace: string;
  readonly usesVocabularies?: boolean;
  /** Turns a stored record into the content of a metadata element. */
  readonly write: (xml: string, surroundings: Surroundings) => string;
}

/** What the provider needs from wherever the records are kept. */
export interface Repository {
  /** Besides ivo_vor and oai_dc, which every registry has. */
  readonly furtherFormats?: readonly MetadataFormat[];
  /** A time such that every change with an earlier datestamp can be seen by now. */
  now(): Promise<Date>;
  describe(): Promise<RepositoryDescription>;
  earliestDatestamp(): Promise<Date | undefined>;
  get(key: string): Promise<Item | undefined>;
  count(selection: Selection): Promise<number>;
  list(selection: Selection, page: PageRequest): Promise<Page>;
  /** Without it, the built-in ones count, which lack the UAT. */
  vocabularies?(): Promise<Vocabularies>;
}

/** Cuts a page from candidates in list order. A repository passes one more than `maxRecords`, if it has them. */
export function fillPage<T extends { readonly size: number }>(
  candidates: readonly T[],
  { maxRecords, maxBytes = Infinity }: PageRequest,
): T[] {
  const page: T[] = [];
  let bytes = 0;
  for (const candidate of candidates) {
    bytes += candidate.size;
    if (page.length === maxRecords || (page.length > 0 && bytes > maxBytes)) break;
    page.push(candidate);
  }
  return page;
}

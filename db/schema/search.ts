export type FacetName = 'service' | 'waveband' | 'subject' | 'creator' | 'publisher' | 'ucd';

/** What a resource states for each of the search's filters; under `coverage`, the rr tables in which it has any. */
export type FilterValues = Readonly<Record<FacetName | 'coverage', readonly string[]>>;

export interface SearchTables {
  'spica.filter_values': { ivoid: string; stated: FilterValues };
  'spica.resource_words': { ivoid: string; number: number; stems: string[] | null; ballast: string | null };
}

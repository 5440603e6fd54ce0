import type { FilterValues } from '../../db/schema/search.js';
import type { Vocabularies } from '../../vocab/vocabularies.js';
import { type Facet, FACETS, labelOf, MAX_VALUE_LENGTH } from './facets.js';
import { ValueLists } from './value-lists.js';

export interface FacetCount {
  readonly value: string;
  readonly label: string;
  /** How many of the resources the filter would leave. */
  readonly count: number;
}

/** Its number in spica.resource_words. */
export type Resource = number;

export interface Sample {
  readonly ivoid: string;
  readonly resource: Resource;
}

export type ResourceTest = (resource: Resource) => boolean;

/** The value that a stored text counts for, and those whose filters find it too. */
interface Meaning {
  readonly number: number;
  readonly wider: readonly number[];
}

/** What has been met of one facet. */
interface Known {
  /** By value. */
  readonly numbers: Map<string, number>;
  /** By stored text, so that each is looked up in the vocabularies only once. */
  readonly meanings: Map<string, Meaning>;
}

/** All resources, with their facet values. Values are numbered, so that counting them is adding up in an array. */
export class FacetTable {
  private readonly byIvoid = new Map<string, Resource>();
  private readonly ivoids: (string | undefined)[] = [];
  private readonly values = new ValueLists();
  private readonly facets = new Map(
    FACETS.map((facet): [Facet, Known] => [facet, { numbers: new Map(), meanings: new Map() }]),
  );
  private readonly coverageNumbers = new Map<string, number>();
  private valueCount = 0;
  private listed: readonly Resource[] | undefined;

  constructor(readonly vocabularies: Vocabularies) {}

  /** In the order of their numbers. */
  get resources(): readonly Resource[] {
    return (this.listed ??= [...this.byIvoid.values()].sort((a, b) => a - b));
  }

  /** By which to notice a restore. That may leave the change log as it was, but it gives all resources other numbers. */
  get sample(): Sample | undefined {
    const [resource = 0] = this.resources;
    const ivoid = this.ivoids[resource];
    return ivoid === undefined ? undefined : { ivoid, resource };
  }

  /** Those of them whose values have not been read. */
  unread(resources = this.resources): Resource[] {
    return resources.filter((resource) => !this.values.has(resource));
  }

  get(ivoid: string): Resource | undefined {
    return this.byIvoid.get(ivoid);
  }

  /** Without those that have been deleted meanwhile. */
  ivoidsOf(resources: readonly Resource[]): string[] {
    return resources.map((resource) => this.ivoids[resource]).filter((ivoid) => ivoid !== undefined);
  }

  delete(ivoid: string): void {
    const resource = this.byIvoid.get(ivoid);
    if (resource === undefined) return;
    this.byIvoid.delete(ivoid);
    this.ivoids[resource] = this.listed = undefined;
    this.values.delete(resource);
  }

  add(ivoid: string, resource: Resource): void {
    this.byIvoid.set(ivoid, resource);
    this.ivoids[resource] = ivoid;
    this.listed = undefined;
  }

  /** One that the database no longer has gets none. */
  setValues(ivoid: string, stored: FilterValues | undefined): void {
    const resource = this.byIvoid.get(ivoid);
    if (resource === undefined) return;
    const values = new Set<number>();
    const implied = (stored?.coverage ?? []).map((table) => this.numberIn(this.coverageNumbers, table));
    for (const [facet, known] of this.facets) {
      for (const text of stored?.[facet.name] ?? []) {
        const meaning = known.meanings.get(text) ?? this.learn(facet, known, text);
        if (meaning === undefined) continue;
        values.add(meaning.number);
        for (const number of meaning.wider) implied.push(number);
      }
    }
    const statedCount = values.size;
    for (const number of implied) values.add(number);
    this.values.set(resource, values, statedCount);
  }

  /** Whether a resource is one of these, or has one of these identifiers. */
  among(resources: readonly Resource[], ivoids: readonly string[] = []): ResourceTest {
    const marks = new Uint8Array(this.ivoids.length);
    for (const resource of resources) marks[resource] = 1;
    for (const ivoid of ivoids) marks[this.byIvoid.get(ivoid) ?? 0] = 1;
    return (resource) => marks[resource] === 1;
  }

  /** Whether a resource has coverage in this table. */
  declares(table: string): ResourceTest {
    const number = this.coverageNumbers.get(table) ?? -1;
    return (resource) => this.values.some(resource, (other) => other === number);
  }

  /** Those of the resources that have a value which passes the test. */
  having(resources: readonly Resource[], facet: Facet, test: (value: string) => boolean): Resource[] {
    const passes = new Uint8Array(this.valueCount);
    for (const [value, number] of this.facets.get(facet)?.numbers ?? []) passes[number] = Number(test(value));
    return resources.filter((resource) => this.values.some(resource, (number) => passes[number] === 1));
  }

  /** For each facet, the values that most of these resources state. */
  count(resources: readonly Resource[], limit: number): Map<Facet, FacetCount[]> {
    const { stated, implied } = this.values.tally(resources, this.valueCount);
    return new Map(
      Array.from(this.facets, ([facet, { numbers }]) => {
        const found = mostUsed(numbers, stated, limit).map(({ value, number, times }): FacetCount => {
          return { value, label: labelOf(facet, value, this.vocabularies), count: times + (implied[number] ?? 0) };
        });
        return [facet, found.sort((a, b) => b.count - a.count)];
      }),
    );
  }

  /** The values of one facet that pass a test, those that most of these resources have first. */
  countAmong(resources: readonly Resource[], facet: Facet, test: (value: string) => boolean): FacetCount[] {
    const wanted = [...(this.facets.get(facet)?.numbers ?? [])].filter(([value]) => test(value));
    const { stated, implied } = this.values.tally(resources, this.valueCount);
    return wanted
      .map(([value, number]) => ({ value, label: value, count: (stated[number] ?? 0) + (implied[number] ?? 0) }))
      .filter(({ count }) => count > 0)
      .sort((a, b) => b.count - a.count);
  }

  private learn(facet: Facet, { numbers, meanings }: Known, text: string): Meaning | undefined {
    const value = facet.countsAs === undefined ? text : facet.countsAs(text, this.vocabularies);
    if (!value || value.length > MAX_VALUE_LENGTH) return undefined;
    const wider = [...(facet.wider?.(value, this.vocabularies) ?? [])].map((term) => this.numberIn(numbers, term));
    const meaning = { number: this.numberIn(numbers, value), wider };
    // Names mean themselves, and most are met only once.
    if (facet.countsAs !== undefined) meanings.set(text, meaning);
    return meaning;
  }

  private numberIn(numbers: Map<string, number>, value: string): number {
    const number = numbers.get(value);
    if (number !== undefined) return number;
    numbers.set(value, this.valueCount);
    return this.valueCount++;
  }
}

interface Used {
  readonly value: string;
  readonly number: number;
  readonly times: number;
}

/** There may be a hundred thousand creators, too many to sort for every search. */
function mostUsed(numbers: ReadonlyMap<string, number>, uses: Int32Array, limit: number): Used[] {
  const precedes = (a: Used, b: Used): boolean => (a.times === b.times ? a.value < b.value : a.times > b.times);
  const best: Used[] = [];
  for (const [value, number] of numbers) {
    const times = uses[number] ?? 0;
    if (times === 0) continue;
    const [used, last] = [{ value, number, times }, best[limit - 1]];
    if (last !== undefined && !precedes(used, last)) continue;
    best.splice(best.findLastIndex((other) => precedes(other, used)) + 1, 0, used);
    best.length = Math.min(best.length, limit);
  }
  return best;
}

import type { FilterValues } from '../../db/schema/search.js';
import type { Vocabularies } from '../../vocab/vocabularies.js';
import { type Facet, FACETS, labelOf, MAX_VALUE_LENGTH } from './facets.js';

export interface FacetCount {
  readonly value: string;
  readonly label: string;
  /** How many of the resources the filter would leave. */
  readonly count: number;
}

export interface Resource {
  readonly ivoid: string;
  /** As in spica.resource_words. */
  readonly number: number;
  /** Once they are read, the numbers of its values: first those that it states, then wider ones and its coverage. */
  block: Uint32Array | undefined;
  start: number;
  statedEnd: number;
  end: number;
}

export type ResourceTest = (resource: Resource) => boolean;

/** Resources share blocks of this many numbers. With an array for each, counting mostly waits for memory. */
const BLOCK_LENGTH = 4096;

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

/** The facet values of each resource. Values are numbered, so that counting them is adding up in an array. */
export class FacetTable {
  private readonly byIvoid = new Map<string, Resource>();
  private readonly facets = new Map(
    FACETS.map((facet): [Facet, Known] => [facet, { numbers: new Map(), meanings: new Map() }]),
  );
  private readonly coverageNumbers = new Map<string, number>();
  private highestNumber = 0;
  private valueCount = 0;
  private block = new Uint32Array(BLOCK_LENGTH);
  private filled = 0;

  constructor(readonly vocabularies: Vocabularies) {}

  get resources(): Resource[] {
    return [...this.byIvoid.values()];
  }

  get size(): number {
    return this.byIvoid.size;
  }

  /** Whether the values of all resources have been read. */
  get isWhole(): boolean {
    for (const { block } of this.byIvoid.values()) if (block === undefined) return false;
    return true;
  }

  get(ivoid: string): Resource | undefined {
    return this.byIvoid.get(ivoid);
  }

  delete(ivoid: string): void {
    this.byIvoid.delete(ivoid);
  }

  add(ivoid: string, number: number): void {
    this.byIvoid.set(ivoid, { ivoid, number, block: undefined, start: 0, statedEnd: 0, end: 0 });
    this.highestNumber = Math.max(this.highestNumber, number);
  }

  /** One that has been deleted meanwhile has none. */
  setValues(resource: Resource, stored: FilterValues | undefined): void {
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
    if (this.filled + values.size > this.block.length) {
      this.block = new Uint32Array(Math.max(BLOCK_LENGTH, values.size));
      this.filled = 0;
    }
    resource.block = this.block;
    resource.start = this.filled;
    resource.statedEnd = this.filled + statedCount;
    for (const number of values) this.block[this.filled++] = number;
    resource.end = this.filled;
  }

  /** Whether a resource has one of these numbers or identifiers. */
  among(numbers: readonly number[], ivoids: readonly string[] = []): ResourceTest {
    const marks = new Uint8Array(this.highestNumber + 1);
    for (const number of numbers) marks[number] = 1;
    for (const ivoid of ivoids) marks[this.byIvoid.get(ivoid)?.number ?? 0] = 1;
    return ({ number }) => marks[number] === 1;
  }

  /** Whether a resource has coverage in this table. */
  declares(table: string): ResourceTest {
    const number = this.coverageNumbers.get(table) ?? -1;
    return (resource) => hasValue(resource, (other) => other === number);
  }

  /** Those of the resources that have a value which passes the test. */
  having(resources: readonly Resource[], facet: Facet, test: (value: string) => boolean): Resource[] {
    const passes = new Uint8Array(this.valueCount);
    for (const [value, number] of this.facets.get(facet)?.numbers ?? []) passes[number] = Number(test(value));
    return resources.filter((resource) => hasValue(resource, (number) => passes[number] === 1));
  }

  /** For each facet, the values that most of these resources state. */
  count(resources: readonly Resource[], limit: number): Map<Facet, FacetCount[]> {
    const { stated, implied } = this.tally(resources);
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
    const { stated, implied } = this.tally(resources);
    return wanted
      .map(([value, number]) => ({ value, label: value, count: (stated[number] ?? 0) + (implied[number] ?? 0) }))
      .filter(({ count }) => count > 0)
      .sort((a, b) => b.count - a.count);
  }

  /** By value, how many of these resources state it, and how many only imply it. */
  private tally(resources: readonly Resource[]): Record<'stated' | 'implied', Uint32Array> {
    const [stated, implied] = [new Uint32Array(this.valueCount), new Uint32Array(this.valueCount)];
    for (const { block, start, statedEnd, end } of resources) {
      if (block === undefined) continue;
      addUp(stated, block, start, statedEnd);
      addUp(implied, block, statedEnd, end);
    }
    return { stated, implied };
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

function hasValue({ block, start, end }: Resource, test: (number: number) => boolean): boolean {
  for (let index = start; index < end; index++) if (test(block?.[index] ?? 0)) return true;
  return false;
}

function addUp(counts: Uint32Array, block: Uint32Array, start: number, end: number): void {
  for (let index = start; index < end; index++) {
    const number = block[index] ?? 0;
    counts[number] = (counts[number] ?? 0) + 1;
  }
}

interface Used {
  readonly value: string;
  readonly number: number;
  readonly times: number;
}

/** There may be a hundred thousand creators, too many to sort for every search. */
function mostUsed(numbers: ReadonlyMap<string, number>, uses: Uint32Array, limit: number): Used[] {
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

import type { Vocabularies } from '../vocab/vocabularies.js';
import { type Facet, FACETS, labelOf, MAX_VALUE_LENGTH } from './facets.js';
import { NumberLists } from './number-lists.js';
import { TextTable } from './text-table.js';

export interface FacetCount {
  readonly value: string;
  readonly label: string;
  /** How many of the resources the filter would leave. */
  readonly count: number;
}

/** One character before a value says what it is: the place of its facet, or this for a table of coverage. */
const COVERAGE = 'c';

function keyOf(facet: Facet, value: string): string {
  return String.fromCharCode(FACETS.indexOf(facet)) + value;
}

/** The facet values of each resource, in a form that is small and quick to count. Both are known by numbers. */
export class FacetTable {
  private readonly ivoids = new TextTable();
  private readonly values = new TextTable();
  private readonly valuesOf = new Map(FACETS.map((facet): [Facet, number[]] => [facet, []]));
  /** For each resource: how many values it states, those values, the wider ones that they imply, and its coverage. */
  private readonly entries = new NumberLists();

  constructor(readonly vocabularies: Vocabularies) {}

  get resources(): number[] {
    return this.entries.indexes;
  }

  resourceOf(ivoid: string): number {
    return this.ivoids.numberOf(ivoid);
  }

  ivoidOf(resource: number): string {
    return this.ivoids.text(resource);
  }

  has(resource: number): boolean {
    return this.entries.has(resource);
  }

  knows(facet: Facet, value: string): boolean {
    return this.values.find(keyOf(facet, value)) !== undefined;
  }

  delete(ivoid: string): void {
    this.entries.set(this.resourceOf(ivoid), []);
  }

  /** `stored` has a list for each of FACETS; `coverage` names the tables in which the resource has any. */
  set(ivoid: string, stored: readonly (readonly (string | null)[])[], coverage: readonly string[]): void {
    const stated = new Set<number>();
    const implied = coverage.map((table) => this.values.numberOf(COVERAGE + table));
    FACETS.forEach((facet, index) => {
      for (const text of stored[index] ?? []) {
        const value = text !== null && facet.countsAs !== undefined ? facet.countsAs(text, this.vocabularies) : text;
        if (!value || value.length > MAX_VALUE_LENGTH) continue;
        stated.add(this.numberOf(facet, value));
        for (const wider of facet.wider?.(value, this.vocabularies) ?? []) implied.push(this.numberOf(facet, wider));
      }
    });
    this.entries.set(this.resourceOf(ivoid), [stated.size, ...new Set([...stated, ...implied])]);
  }

  /** Those of the resources that have coverage in this table. */
  declaring(resources: readonly number[], table: string): number[] {
    const number = this.values.find(COVERAGE + table) ?? -1;
    return resources.filter((resource) => this.entries.get(resource).includes(number, 1));
  }

  /** Those of the resources that have a value which passes the test. */
  having(resources: readonly number[], facet: Facet, test: (value: string) => boolean): number[] {
    const passes = new Uint8Array(this.values.size);
    for (const number of this.valuesOf.get(facet) ?? []) passes[number] = Number(test(this.valueAt(number)));
    return resources.filter((resource) =>
      this.entries.get(resource).some((number, index) => index > 0 && passes[number] === 1),
    );
  }

  /** For each facet, the values that most of these resources state. */
  count(resources: readonly number[], limit: number): Map<Facet, FacetCount[]> {
    const [uses, counts] = [new Uint32Array(this.values.size), new Uint32Array(this.values.size)];
    for (const resource of resources) {
      const entry = this.entries.get(resource);
      const stated = entry[0] ?? 0;
      for (let index = 1; index < entry.length; index++) {
        const number = entry[index] ?? 0;
        counts[number] = (counts[number] ?? 0) + 1;
        if (index <= stated) uses[number] = (uses[number] ?? 0) + 1;
      }
    }
    const describe = (facet: Facet, number: number): FacetCount => {
      const value = this.valueAt(number);
      return { value, label: labelOf(facet, value, this.vocabularies), count: counts[number] ?? 0 };
    };
    return new Map(
      Array.from(this.valuesOf, ([facet, numbers]) => {
        const found = this.mostUsed(numbers, uses, limit).map((number) => describe(facet, number));
        return [facet, found.sort((a, b) => b.count - a.count)];
      }),
    );
  }

  /** There may be a hundred thousand creators, too many to sort for every search. */
  private mostUsed(numbers: readonly number[], uses: Uint32Array, limit: number): number[] {
    const precedes = (a: number, b: number): boolean =>
      uses[a] === uses[b] ? this.values.compare(a, b) < 0 : (uses[a] ?? 0) > (uses[b] ?? 0);
    const best: number[] = [];
    for (const number of numbers) {
      const last = best[limit - 1];
      if (uses[number] === 0 || (last !== undefined && !precedes(number, last))) continue;
      best.splice(best.findLastIndex((other) => precedes(other, number)) + 1, 0, number);
      best.length = Math.min(best.length, limit);
    }
    return best;
  }

  private valueAt(number: number): string {
    return this.values.text(number).slice(1);
  }

  private numberOf(facet: Facet, value: string): number {
    const { size } = this.values;
    const number = this.values.numberOf(keyOf(facet, value));
    if (number === size) this.valuesOf.get(facet)?.push(number);
    return number;
  }
}

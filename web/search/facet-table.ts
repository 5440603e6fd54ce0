import type { Vocabularies } from '../../vocab/vocabularies.js';
import { type Facet, FACETS, labelOf, MAX_VALUE_LENGTH } from './facets.js';

export interface FacetCount {
  readonly value: string;
  readonly label: string;
  /** How many of the resources the filter would leave. */
  readonly count: number;
}

/** Values are kept as their numbers: first those that the resource states, then the wider ones that they imply. */
interface Entry {
  readonly numbers: Uint32Array;
  readonly stated: number;
  /** The tables in which it has coverage. */
  readonly coverage: readonly string[];
}

/** The facet values of each resource, in a form that is quick to count. */
export class FacetTable {
  private readonly entries = new Map<string, Entry>();
  private readonly numbers = new Map(FACETS.map((facet) => [facet, new Map<string, number>()]));
  private readonly values: string[] = [];

  constructor(readonly vocabularies: Vocabularies) {}

  has(ivoid: string): boolean {
    return this.entries.has(ivoid);
  }

  knows(facet: Facet, value: string): boolean {
    return this.numbers.get(facet)?.has(value) ?? false;
  }

  declares(ivoid: string, table: string): boolean {
    return this.entries.get(ivoid)?.coverage.includes(table) ?? false;
  }

  delete(ivoid: string): void {
    this.entries.delete(ivoid);
  }

  /** `stored` has a list for each of FACETS. */
  set(ivoid: string, stored: readonly (readonly (string | null)[])[], coverage: readonly string[]): void {
    const stated = new Set<number>();
    const implied: number[] = [];
    FACETS.forEach((facet, index) => {
      for (const text of stored[index] ?? []) {
        const value = text !== null && facet.countsAs !== undefined ? facet.countsAs(text, this.vocabularies) : text;
        if (!value || value.length > MAX_VALUE_LENGTH) continue;
        stated.add(this.numberOf(facet, value));
        for (const wider of facet.wider?.(value, this.vocabularies) ?? []) implied.push(this.numberOf(facet, wider));
      }
    });
    this.entries.set(ivoid, {
      numbers: Uint32Array.from(new Set([...stated, ...implied])),
      stated: stated.size,
      coverage,
    });
  }

  get ivoids(): string[] {
    return [...this.entries.keys()];
  }

  /** Those of the resources that have a value which passes the test. */
  having(ivoids: readonly string[], facet: Facet, test: (value: string) => boolean): string[] {
    const passes = new Uint8Array(this.values.length);
    for (const [value, number] of this.numbers.get(facet) ?? []) passes[number] = Number(test(value));
    return ivoids.filter((ivoid) => this.entries.get(ivoid)?.numbers.some((number) => passes[number] === 1));
  }

  /** For each facet, the values that most of these resources state. */
  count(ivoids: readonly string[], limit: number): Map<Facet, FacetCount[]> {
    const [uses, counts] = [new Uint32Array(this.values.length), new Uint32Array(this.values.length)];
    for (const ivoid of ivoids) {
      const { numbers, stated } = this.entries.get(ivoid) ?? { numbers: new Uint32Array(), stated: 0 };
      for (let index = 0; index < numbers.length; index++) {
        const number = numbers[index] ?? 0;
        counts[number] = (counts[number] ?? 0) + 1;
        if (index < stated) uses[number] = (uses[number] ?? 0) + 1;
      }
    }
    const describe = (facet: Facet, number: number): FacetCount => {
      const value = this.values[number] ?? '';
      return { value, label: labelOf(facet, value, this.vocabularies), count: counts[number] ?? 0 };
    };
    return new Map(
      Array.from(this.numbers, ([facet, numbers]) => {
        const found = this.mostUsed(numbers.values(), uses, limit).map((number) => describe(facet, number));
        return [facet, found.sort((a, b) => b.count - a.count)];
      }),
    );
  }

  /** There may be a hundred thousand creators, too many to sort for every search. */
  private mostUsed(numbers: Iterable<number>, uses: Uint32Array, limit: number): number[] {
    const { values } = this;
    const precedes = (a: number, b: number): boolean =>
      uses[a] === uses[b] ? (values[a] ?? '') < (values[b] ?? '') : (uses[a] ?? 0) > (uses[b] ?? 0);
    const best: number[] = [];
    for (const number of numbers) {
      const last = best[limit - 1];
      if (uses[number] === 0 || (last !== undefined && !precedes(number, last))) continue;
      best.splice(best.findLastIndex((other) => precedes(other, number)) + 1, 0, number);
      best.length = Math.min(best.length, limit);
    }
    return best;
  }

  private numberOf(facet: Facet, value: string): number {
    const numbers = this.numbers.get(facet);
    let number = numbers?.get(value);
    if (number === undefined) {
      number = this.values.push(value) - 1;
      numbers?.set(value, number);
    }
    return number;
  }
}

export interface Term {
  readonly label?: string;
  readonly deprecated?: boolean;
  readonly useInstead?: string;
  /** The terms directly above this one. */
  readonly wider?: readonly string[];
}

/** An IVOA vocabulary: a set of terms, some of them deprecated, some narrower than others. */
export class Vocabulary {
  private readonly byLowerCase = new Map<string, string>();
  private readonly children = new Map<string, string[]>();

  /** @param name what follows `http://www.ivoa.net/rdf/` in the vocabulary's URI */
  constructor(
    readonly name: string,
    readonly terms: ReadonlyMap<string, Term>,
  ) {
    for (const [term, { wider = [] }] of terms) {
      this.byLowerCase.set(term.toLowerCase(), term);
      for (const parent of wider) {
        const siblings = this.children.get(parent);
        if (siblings === undefined) this.children.set(parent, [term]);
        else siblings.push(term);
      }
    }
  }

  /** The term as the vocabulary spells it, found ignoring case. */
  find(text: string): string | undefined {
    return this.terms.has(text) ? text : this.byLowerCase.get(text.toLowerCase());
  }

  /** The replacement of a deprecated term; any other text comes back as it is. */
  preferred(text: string): string {
    const term = this.find(text);
    return (term === undefined ? undefined : this.terms.get(term)?.useInstead) ?? text;
  }

  /** The terms that are not deprecated. */
  current(): string[] {
    return [...this.terms].filter(([, term]) => term.deprecated !== true).map(([name]) => name);
  }

  /** The term itself and all terms below it, at any depth. */
  closure(term: string): string[] {
    const found = new Set([term]);
    for (const parent of found) {
      for (const narrower of this.children.get(parent) ?? []) found.add(narrower);
    }
    return [...found];
  }
}

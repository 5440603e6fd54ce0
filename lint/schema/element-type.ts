import { sharedName } from '../../xml/tree.js';

/** The texts that an element or an attribute may have. */
export interface Values {
  readonly accepts: (text: string) => boolean;
  /** Completes "It must be". */
  readonly expected: string;
  readonly choices: readonly string[];
}

/** One place in a sequence of children. */
export interface Particle {
  readonly name: string;
  readonly position: number;
  readonly isRequired: boolean;
  readonly most: number;
  readonly type: ElementType;
}

export interface ElementType {
  /** As xsi:type names it. */
  readonly name: string | undefined;
  readonly base: ElementType | undefined;
  readonly isAbstract: boolean;
  /** In their order. Undefined for an element that holds text. */
  readonly particles: ReadonlyMap<string, Particle> | undefined;
  readonly required: readonly Particle[];
  /** Undefined allows any text. */
  readonly values: Values | undefined;
  readonly attributes: ReadonlyMap<string, Values | undefined>;
  readonly requiredAttributes: readonly string[];
  /** What it allows from other namespaces. */
  readonly foreign: 'attributes' | 'elements' | undefined;
  /** Set if it adds children and attributes that are not known here: those of the IVOA reuse no name of their base. */
  readonly extension: 'ivoa' | 'unknown' | undefined;
}

export interface Declaration extends Partial<Pick<ElementType, 'base' | 'isAbstract' | 'values' | 'foreign'>> {
  /** Each name may end in `?` (optional), `*` (any number), `+` (at least one) or `?2` (at most two). */
  readonly children?: Readonly<Record<string, ElementType>>;
  /** A name that ends in `!` is required. */
  readonly attributes?: Readonly<Record<string, Values | undefined>>;
  readonly extension?: ElementType['extension'];
}

function particlesOf({ base, children }: Declaration): Map<string, Particle> | undefined {
  if (children === undefined && base?.particles === undefined) return undefined;
  const particles = new Map(base?.particles);
  for (const [written, type] of Object.entries(children ?? {})) {
    const [, plain = '', mark = '', limit] = /^(\w+)([?*+]?)(\d)?$/.exec(written) ?? [];
    const most = mark === '*' || mark === '+' ? Infinity : Number(limit ?? 1);
    const name = sharedName(plain);
    particles.set(name, { name, position: particles.size, isRequired: mark === '' || mark === '+', most, type });
  }
  return particles;
}

export function elementType(name: string | undefined, declaration: Declaration): ElementType {
  const { base, isAbstract = false, values = base?.values, foreign = base?.foreign, extension } = declaration;
  const particles = particlesOf(declaration);
  const own = Object.entries(declaration.attributes ?? {});
  return {
    name,
    base,
    isAbstract,
    particles,
    required: [...(particles?.values() ?? [])].filter(({ isRequired }) => isRequired),
    values,
    attributes: new Map([
      ...(base?.attributes ?? []),
      ...own.map(([written, allowed]) => [written.replace('!', ''), allowed] as const),
    ]),
    requiredAttributes: [
      ...(base?.requiredAttributes ?? []),
      ...own.flatMap(([written]) => (written.endsWith('!') ? written.slice(0, -1) : [])),
    ],
    foreign,
    extension,
  };
}

export function derivesFrom(type: ElementType | undefined, ancestor: ElementType): boolean {
  return type !== undefined && (type === ancestor || derivesFrom(type.base, ancestor));
}

export function oneOf(words: string): Values {
  const choices = words.split(/\s+/);
  const known = new Set(choices);
  return { accepts: (text) => known.has(text), expected: `one of ${choices.join(', ')}`, choices };
}

export function matching(pattern: RegExp, expected: string): Values {
  return { accepts: (text) => pattern.test(text), expected, choices: [] };
}

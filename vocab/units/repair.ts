import { knownSymbol } from './aliases.js';
import { KNOWN_FUNCTIONS } from './symbols.js';

interface Factor {
  readonly symbol: string;
  readonly power: number;
  /** Whether it was written after a slash. */
  readonly divides: boolean;
}

const REWRITES: readonly (readonly [RegExp, string])[] = [
  [/\^/g, '**'],
  [/−/g, '-'],
  [/μ/g, 'u'],
  [/Å(?:ngström)?/g, 'Angstrom'],
  [/°|\bdecimal[ _]degrees?\b/gi, 'deg'],
  [/\bdeg(?:rees?)?[ _]?k(?:elvin)?\b/gi, 'K'],
  [/\bjulian[ _](?=days?\b|years?\b)/gi, ''],
  [/\barc[ _-](?=sec|min)/gi, 'arc'],
  [/\bsolar[ _]mass(?:es)?\b/gi, 'solMass'],
  [/\b(?:square|sq\.?)[ _]([a-z]+)/gi, '$1**2'],
  [/ per /gi, '/'],
  [/ ?(\/|\*\*) ?/g, '$1'],
];

const SCALE =
  /^(?:(?:(?<mantissa>\d+(?:\.\d+)?) ?[x×*] ?)?10(?:\*\*[({]?(?<exponent>[+-]?\d+)[)}]?|(?<signed>[+-]\d+))|(?<plain>\d+(?:\.\d+)?(?:e[+-]?\d+)?))[ .*]?/i;
// One digit only, so that J2000 is no power of the Joule.
const TERM = /([a-zA-Z_]+|%)(?:(?:\*\*)?(?:[({]([+-]?\d)[)}]|([+-]?\d)(?!\.?\d)))?/y;
const PRODUCT = / ?[.*·] ?| /y;

/** Reads the notations of FITS, OGIP, the CDS and plain English, as far as they can be read in one way only. */
class LooseReader {
  position = 0;

  constructor(private readonly text: string) {}

  expression(): Factor[] | undefined {
    const factors = this.text[this.position] === '/' ? [] : this.term();
    if (factors === undefined) return undefined;
    while (this.match(PRODUCT) !== null) {
      const next = this.term();
      if (next === undefined) return undefined;
      factors.push(...next);
    }
    // A product after a slash is left unread: "W/m2 Hz" may mean either thing.
    while (this.match(/\//y) !== null) {
      const divisor = this.term();
      if (divisor === undefined) return undefined;
      factors.push(...divisor.map(({ symbol, power }) => ({ symbol, power: -power, divides: true })));
    }
    return factors;
  }

  private term(): Factor[] | undefined {
    if (this.match(/\(/y) !== null) {
      const inner = this.expression();
      return this.match(/\)/y) === null ? undefined : inner;
    }
    const [, word = '', enclosed, bare] = this.match(TERM) ?? [];
    const symbol = knownSymbol(word);
    // Among misspelt units, these are more often seconds, metres and Angstroms than what they say.
    if (symbol === undefined || ['S', 'H', 'A'].includes(symbol)) return undefined;
    return [{ symbol, power: Number(enclosed ?? bare ?? 1), divides: false }];
  }

  private match(pattern: RegExp): RegExpExecArray | null {
    pattern.lastIndex = this.position;
    const found = pattern.exec(this.text);
    this.position += found?.[0].length ?? 0;
    return found;
  }
}

function raised(symbol: string, power: number): string {
  return power === 1 ? symbol : `${symbol}**${power}`;
}

function write(factors: readonly Factor[]): string {
  const product = (some: readonly Factor[]): string => some.map(({ symbol, power }) => raised(symbol, power)).join('.');
  const [last, others] = [factors.at(-1), factors.slice(0, -1)];
  const keepsSlash = last?.divides === true && last.power < 0 && others.length > 0 && !others.some((f) => f.divides);
  return keepsSlash ? `${product(others)}/${raised(last.symbol, -last.power)}` : product(factors);
}

function writeScale({ mantissa, exponent, signed, plain }: Readonly<Record<string, string | undefined>>): string {
  if (plain !== undefined) return plain === '1' ? '' : plain;
  const power = Number(exponent ?? signed);
  return mantissa === undefined ? `10**${power}` : `${mantissa}e${power}`;
}

function rewrite(text: string): string | undefined {
  const [, name = 'log', operand] = /^(?:(\w+) ?\(|\[)(.+)[)\]]$/.exec(text) ?? [];
  if (operand !== undefined && KNOWN_FUNCTIONS.has(name.replace('log10', 'log'))) {
    const inner = rewrite(operand);
    return inner === undefined ? undefined : `${name.replace('log10', 'log')}(${inner})`;
  }
  const scale = SCALE.exec(text);
  const rest = text.slice(scale?.[0].length ?? 0);
  const reader = new LooseReader(rest);
  const factors = reader.expression();
  if (factors === undefined || reader.position < rest.length) return undefined;
  // Words with blanks between them, such as "h m s" and "degrees C", are rarely a product.
  if (/^[a-z]+(?: [a-z]+)+$/i.test(rest)) return undefined;
  return (scale?.groups === undefined ? '' : writeScale(scale.groups)) + write(factors);
}

/** What a unit in another notation is likely to be in VOUnits. The caller checks that the result is valid. */
export function rewriteUnit(text: string): string | undefined {
  // NFKC turns superscripts into digits, and the micro and Angstrom signs into letters.
  const plain = text.normalize('NFKC').replace(/\s+/g, ' ');
  return rewrite(REWRITES.reduce((result, [pattern, replacement]) => result.replace(pattern, replacement), plain));
}

import { TapError } from './errors.js';

/** A request's parameters. As DALI has it, their names ignore case and their values do not. */
export class Parameters {
  readonly entries: [name: string, value: string][] = [];
  /** The files of a multipart request, by the names of their parts. */
  readonly files = new Map<string, Buffer>();

  constructor(entries: Iterable<readonly [string, string]> = []) {
    for (const [name, value] of entries) this.add(name, value);
  }

  add(name: string, value: string): void {
    if (name.includes('\0') || value.includes('\0')) throw new TapError('A parameter cannot hold the character NUL.');
    this.entries.push([name.toUpperCase(), value]);
  }

  all(name: string): string[] {
    return this.entries.filter(([given]) => given === name).map(([, value]) => value);
  }

  /** The value of a parameter that may be given once. A blank one counts as absent. */
  one(name: string): string | undefined {
    const [value, other] = new Set(this.all(name).filter((given) => given.trim() !== ''));
    if (other !== undefined) throw new TapError(`The parameter ${name} is given more than once.`);
    return value;
  }

  wholeNumber(name: string, least = 0): number | undefined {
    const value = this.one(name)?.trim();
    if (value === undefined) return undefined;
    if (/^[+-]?\d+$/.test(value) && Number(value) >= least) return Number(value);
    throw new TapError(`${name} must be a whole number, ${least} or more.`);
  }

  /** A DALI timestamp, in UTC unless it names an offset. */
  time(name: string): Date | undefined {
    const value = this.one(name)?.trim();
    if (value === undefined) return undefined;
    const match = /^(?!0000)\d{4}-\d\d-\d\d(T\d\d:\d\d(?::\d\d(?:\.\d+)?)?(Z|[+-]\d\d:\d\d)?)?$/.exec(value);
    const time = new Date(match?.[1] !== undefined && match[2] === undefined ? `${value}Z` : value);
    if (match !== null && !Number.isNaN(time.getTime())) return time;
    throw new TapError(`${name} must be a time like 2030-01-31T12:00:00Z.`);
  }
}

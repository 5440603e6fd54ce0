/** Parsers for the values of options. */
import { InvalidArgumentError } from 'commander';

type Parser<Value> = (value: string) => Value;

/** From a function that returns undefined for what it refuses. `demand` completes "It must be". */
export function parser<Value>(read: Parser<Value | undefined>, demand: string): Parser<Value> {
  return (value) => {
    const result = read(value);
    if (result === undefined) throw new InvalidArgumentError(`It must be ${demand}.`);
    return result;
  };
}

/** For an option that may be given several times. */
export function repeated(parse: Parser<string> = String): (value: string, earlier?: readonly string[]) => string[] {
  return (value, earlier = []) => [...earlier, parse(value)];
}

function numberIn(spelling: RegExp, what: string, min: number, max: number): Parser<number> {
  const isFit = (value: string): boolean => spelling.test(value) && Number(value) >= min && Number(value) <= max;
  return parser((value) => (isFit(value) ? Number(value) : undefined), `${what} from ${min} to ${max}`);
}

export function wholeNumber(min: number, max: number): Parser<number> {
  return numberIn(/^\d+$/, 'a whole number', min, max);
}

export function seconds(min: number, max: number): Parser<number> {
  return numberIn(/^\d*\.?\d+$/, 'a number of seconds', min, max);
}

/** It drops a trailing slash. */
export const siteAddress = parser((value) => {
  const url = URL.parse(value);
  const isSite = url !== null && /^https?:$/.test(url.protocol) && url.search + url.hash + url.username === '';
  return isSite ? url.origin + url.pathname.replace(/\/+$/, '') : undefined;
}, 'an http or https URL without a query, such as https://registry.example.org');

export const oneLine = parser((value) => {
  const line = value.replace(/\s+/g, ' ').trim();
  return line === '' || /[\p{Cc}\uFFFE\uFFFF]/u.test(line) ? undefined : line;
}, 'plain text, and not empty');

export const emailAddress = parser(
  (value) => /^[^\s@]+@[^\s@.]+(\.[^\s@.]+)+$/.exec(oneLine(value))?.[0],
  'an e-mail address',
);

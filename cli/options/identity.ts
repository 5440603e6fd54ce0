import { InvalidArgumentError } from 'commander';

export function oneLine(value: string): string {
  const line = value.replace(/\s+/g, ' ').trim();
  if (line === '' || /[\p{Cc}\uFFFE\uFFFF]/u.test(line))
    throw new InvalidArgumentError('It must be plain text, and not empty.');
  return line;
}

export function emailAddress(value: string): string {
  if (/^[^\s@]+@[^\s@.]+(\.[^\s@.]+)+$/.test(oneLine(value))) return oneLine(value);
  throw new InvalidArgumentError('It must be an e-mail address.');
}

import { withoutNul } from '../base/text.js';

/** Any text as an ADQL string literal. NUL, which no record can hold, becomes U+FFFD. */
export function adqlString(text: string): string {
  return `'${withoutNul(text).replaceAll("'", "''")}'`;
}

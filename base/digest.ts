import { hash } from 'node:crypto';

/** Tells versions of a thing apart, and is short enough for a name in SQL. It is no protection against forgery. */
export function shortDigest(...parts: readonly string[]): string {
  return hash('sha256', JSON.stringify(parts)).slice(0, 12);
}

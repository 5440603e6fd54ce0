import { withoutNul } from '../base/text.js';

// VOResource's IdentifierURI. In XML Schema, \w is anything but punctuation, separators and control characters.
const WORD = '\\p{L}\\p{M}\\p{N}\\p{S}';
const FORBIDDEN = new RegExp(`[^${WORD}\\-_.!~*'()+=/]`, 'u');
const AUTHORITY_START = new RegExp(`^[${WORD}]`, 'u');
const SCHEME = 'ivo://';
/** Nearly all identifiers are like this, which is quicker to see. */
const PLAIN = /^ivo:\/\/[a-z\d][\w.-]{2,99}(?:\/\w[\w.+-]{0,99}){0,20}$/;

/** An identifier as we keep it and look it up. */
export function toIvoid(identifier: string): string {
  return withoutNul(identifier.trim().toLowerCase());
}

/** An authority that somebody typed, as we keep it: in lower case, and without ivo://. */
export function normalAuthority(authority: string): string {
  return toIvoid(authority).replace(/^ivo:\/\/|\/$/g, '');
}

/** The identifier of the record that an IVOID points into: lower case, without query and fragment. */
export function registryPart(identifier: string): string {
  const end = identifier.search(/[?#]/);
  return (end < 0 ? identifier : identifier.slice(0, end)).trim().toLowerCase();
}

/** The authority in lower case; undefined if the text does not start with `ivo://` and an authority. */
export function authorityOf(identifier: string): string | undefined {
  return /^ivo:\/\/([^/?#]+)/i.exec(identifier.trim())?.[1]?.toLowerCase();
}

/** Says what keeps the text from being an authority identifier; undefined if it is one. */
export function authorityProblem(authority: string): string | undefined {
  const forbidden = authority.includes('/') ? '/' : FORBIDDEN.exec(authority)?.[0];
  if (forbidden !== undefined) return `the authority contains ${JSON.stringify(forbidden)}`;
  if (authority.length < 3) return 'the authority is shorter than three characters';
  if (!AUTHORITY_START.test(authority)) return 'the authority does not start with a letter or a digit';
  return undefined;
}

/** Says what keeps the text from being a record's identifier; undefined if it is one. */
export function ivoidProblem(identifier: string): string | undefined {
  if (PLAIN.test(identifier)) return undefined;
  if (!identifier.startsWith(SCHEME)) return `it does not start with ${SCHEME}`;
  const [authority = '', ...segments] = identifier.slice(SCHEME.length).split('/');
  if (/[?#]/.test(identifier)) return "a record's identifier has no query or fragment";
  const problem = authorityProblem(authority);
  if (problem !== undefined) return problem;
  for (const segment of segments) {
    if (segment === '') return 'the resource key has an empty segment or ends with a slash';
    if (segment === '.' || segment === '..') return `the resource key has the segment "${segment}"`;
    const forbidden = FORBIDDEN.exec(segment)?.[0];
    if (forbidden !== undefined) return `the resource key contains ${JSON.stringify(forbidden)}`;
  }
  return undefined;
}

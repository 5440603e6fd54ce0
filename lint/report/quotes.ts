import type { Range } from '../../xml/edit/outline.js';
import { findElement } from '../../xml/path.js';
import type { Place } from '../finding.js';
import type { ReportedFinding } from './report.js';
import { type Wording, wordFix } from './wording.js';

const WIDTH = 140;
/** Of a large element, no more is searched for the value. */
export const LONGEST_QUOTED = 20_000;

/** A short text as it is, and of a long one the part around the value. */
export function excerpt(text: string, value: string | null): string {
  const trimmed = text.trim();
  if (trimmed.length <= WIDTH) return trimmed;
  const found = value === null ? -1 : trimmed.indexOf(value.slice(0, WIDTH / 4));
  const start = Math.max(0, found - WIDTH / 4);
  const part = trimmed.slice(start, start + WIDTH).replace(/^[\udc00-\udfff]|[\ud800-\udbff]$/g, '');
  return `${start > 0 ? '…' : ''}${part}${start + WIDTH < trimmed.length ? '…' : ''}`;
}

/** An element on one line. */
export function quoteElement(source: string, value: string | null): string {
  // A copy, since a slice would keep the whole record in memory.
  return structuredClone(excerpt(source.slice(0, LONGEST_QUOTED).replace(/\s+/g, ' ').replaceAll('> <', '><'), value));
}

/** How many places of one finding are quoted and shown. */
export const MOST_PLACES = 200;

/** Quotes the elements at fault from the text that was linted. Findings without places need canonical XML. */
export function withQuotes(findings: readonly ReportedFinding[], text: string): ReportedFinding[] {
  const quote = (range: Range | undefined, value: string | null): string | undefined =>
    range && quoteElement(text.slice(range.start, range.end), value);
  // The root's start tag says nothing about what is missing in it.
  const ofPlace = ({ path, start, end, value }: Place): string | undefined =>
    path === '/' || start === null || end === null ? undefined : quote({ start, end }, value);
  return findings.map((finding) => {
    const { path, value, places } = finding;
    if (places !== undefined) return { ...finding, quotes: places.slice(0, MOST_PLACES).map(ofPlace) };
    return path === '/' ? finding : { ...finding, quotes: [quote(findElement(text, path), value)] };
  });
}

/** One place of a finding, as the reports for people show it. */
export interface ShownPlace extends Pick<Place, 'path' | 'line'> {
  /** The source there, or else the value. */
  readonly found: string | undefined;
  readonly fix: Wording | undefined;
  readonly isUnsafe: boolean;
}

/** All places that are known: of a finding as the database keeps it, only the first. */
export function shownPlaces(finding: ReportedFinding): ShownPlace[] {
  const { places, quotes, sourceLine, message, hint } = finding;
  return (places ?? [finding]).slice(0, MOST_PLACES).map((place, index) => {
    const { path, line, value, fix, fixKind } = place;
    const ownLine = index === 0 && (path !== '/' || line !== null) ? sourceLine : undefined;
    const bare = value === null || message.includes(value) ? undefined : excerpt(value, null);
    // Without its edit, the bare value does not say which element to add.
    const isInHint = places === undefined && value === null && fix !== null && hint.includes(fix);
    return {
      path,
      line,
      found: quotes?.[index] ?? ownLine ?? bare,
      fix: isInHint ? undefined : wordFix(place),
      isUnsafe: fixKind === 'unsafe',
    };
  });
}

import { diffArrays } from 'diff';

/** Finding the smallest difference is quadratic. Beyond these, all between the first and the last change is marked. */
const MAX_EDITS = 200;
const MAX_COMPARED_LENGTH = 500_000;

/** Long words are split, so that a change in one is not lost in its middle. */
const WORD = /[\p{L}\p{N}_]{1,40}|[^\S\n]{1,40}|[^]/gu;
const REACH = 40;

export interface Piece {
  readonly text: string;
  readonly isChanged: boolean;
}

/** How many characters are the same from the start or, with a step of -1, from the end; in whole words. */
function sharedLength(a: string, b: string, step: 1 | -1): number {
  const at = (text: string, index: number): string => text.charAt(step === 1 ? index : text.length - 1 - index);
  let length = 0;
  while (length < a.length && at(a, length) === at(b, length)) length += 1;
  const least = Math.max(0, length - REACH);
  while (length > least && /[\p{L}\p{N}_\p{Surrogate}]/u.test(at(a, length - 1))) length -= 1;
  return length;
}

/** Two texts in pieces, of which those are changed that the other lacks. */
export function changedWords(before: string, after: string): [before: Piece[], after: Piece[]] {
  const start = sharedLength(before, after, 1);
  const end = sharedLength(before.slice(start), after.slice(start), -1);
  const [old, fresh] = [before.slice(start, before.length - end), after.slice(start, after.length - end)];
  const words = (text: string): string[] => text.match(WORD) ?? [];
  const isShort = old.length + fresh.length <= MAX_COMPARED_LENGTH;
  const parts = isShort ? diffArrays(words(old), words(fresh), { maxEditLength: MAX_EDITS }) : undefined;
  const side = (whole: string, other: 'added' | 'removed'): Piece[] => [
    { text: before.slice(0, start), isChanged: false },
    ...(parts
      ?.filter((part) => !part[other])
      .map(({ value, added, removed }) => ({ text: value.join(''), isChanged: added || removed })) ?? [
      { text: whole, isChanged: true },
    ]),
    { text: before.slice(before.length - end), isChanged: false },
  ];
  return [side(old, 'added'), side(fresh, 'removed')];
}

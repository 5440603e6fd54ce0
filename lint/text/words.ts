const PLACEHOLDER =
  /^(?:[\s?.*_#–—-]*|n\.?\/?a\.?|none|null|nil|empty|blank|unknown|undefined|unspecified|missing|tb[acd]|to ?do|fixme|dummy|placeholder|xx+|lorem ipsum.*|not? (?:yet )?(?:provided|available|applicable|specified|given|known|set|description)(?: available| provided| given)?|to be (?:added|completed|defined|determined|done|written)|(?:your|insert|enter) (?:\w+ )?(?:name|here))\.?$/i;
const LONGEST_PLACEHOLDER = 60;

/** Whether a text only fills a gap. An empty one does. */
export function isPlaceholder(text: string): boolean {
  return text.length <= LONGEST_PLACEHOLDER && PLACEHOLDER.test(text);
}

/** Letters and digits alone, in lower case. */
function bare(text: string): string {
  return text.toLowerCase().replace(/[^\p{L}\p{N}]+/gu, '');
}

/** Whether two texts differ only in case, blanks and punctuation. */
export function saysTheSame(a: string, b: string): boolean {
  if (Math.abs(a.length - b.length) > 2 + Math.min(a.length, b.length) / 4) return false;
  const letters = bare(a);
  return letters !== '' && letters === bare(b);
}

/** Counts up to `limit` words. In scripts without blanks, two characters count as one. */
export function countWords(text: string, limit: number): number {
  const word = /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Thai}]{1,2}|\S+/gu;
  let count = 0;
  while (count < limit && word.test(text)) count += 1;
  return count;
}

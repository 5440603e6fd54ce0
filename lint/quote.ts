/** The start of a long text. Half a surrogate pair, which a cut may leave and PostgreSQL would refuse, is dropped. */
export function clip(text: string, length: number): string {
  const start = text.length <= length ? text : `${text.slice(0, length)}…`;
  return /[\ud800-\udfff]/.test(start) ? start.replace(/\p{Surrogate}/gu, '') : start;
}

/** A value as a message names it: on one line, and short. */
export function quote(value: string): string {
  return `"${clip(clip(value, 400).replace(/\s+/g, ' '), 80)}"`;
}

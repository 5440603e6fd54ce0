/** `1,200`. */
export function withCommas(amount: number): string {
  // Intl takes a while to load, which small numbers need not wait for.
  return amount < 1000 ? String(amount) : amount.toLocaleString('en');
}

/** `1 record`, `1,200 records`. */
export function counted(amount: number, singular: string, plural = `${singular}s`): string {
  return `${withCommas(amount)} ${amount === 1 ? singular : plural}`;
}

/** PostgreSQL's text cannot hold a NUL, so it becomes U+FFFD: in what is stored, and in what is looked up. */
export function withoutNul(text: string): string {
  return text.replaceAll('\0', '\uFFFD');
}

/** A stranger's text as one argument of a command that somebody may paste into a shell. */
export function shellWord(text: string): string {
  return /^[\w%+,./:=@-]+$/.test(text) ? text : `'${text.replaceAll("'", "'\\''")}'`;
}

/** The start of a long text. Half a surrogate pair, which a cut may leave and PostgreSQL would refuse, is dropped. */
export function clip(text: string, length: number): string {
  const start = text.length <= length ? text : `${text.slice(0, length)}…`;
  return /[\ud800-\udfff]/.test(start) ? start.replace(/\p{Surrogate}/gu, '') : start;
}

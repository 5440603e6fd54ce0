import { once } from 'node:events';

// C0 and C1 controls but for tab and newline, and the characters that reorder what follows them.
const UNSAFE = /[\x00-\x08\x0b-\x1f\x7f-\x9f\u202a-\u202e\u2066-\u2069]/g;

/** A stranger's text, unable to move the cursor or recolour a terminal. */
export function safeText(text: string): string {
  return text.replace(UNSAFE, (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`);
}

/** Like safeText, and on one line. */
export function safeLine(text: string): string {
  return safeText(text.replace(/\s+/g, ' '));
}

/** Prints a line of the result. */
export function print(text: string): void {
  process.stdout.write(`${safeText(text)}\n`);
}

/** Prints a line of progress or a warning. */
export function note(text: string): void {
  process.stderr.write(`${safeText(text)}\n`);
}

/** A note that quotes a stranger, who must not be able to add a line. */
export function noteLine(text: string): void {
  note(safeLine(text));
}

/** Such a note about a part of the work that failed. The command goes on, and exits with 1. */
export function noteFailure(text: string): void {
  noteLine(text);
  process.exitCode = 1;
}

/** Writes data, with back-pressure: exactly into a file or a pipe, and made safe on a terminal. */
export async function writeData(data: string | Uint8Array): Promise<void> {
  const output = process.stdout.isTTY ? safeText(Buffer.from(data).toString().replaceAll('\r\n', '\n')) : data;
  if (!process.stdout.write(output)) await once(process.stdout, 'drain');
}

/** Prints rows in aligned columns. */
export function printTable(rows: readonly (readonly string[])[], write: (line: string) => void = print): void {
  const cells = rows.map((row) => row.map(safeLine));
  const widths: number[] = [];
  for (const row of cells) row.forEach((cell, index) => (widths[index] = Math.max(widths[index] ?? 0, cell.length)));
  for (const row of cells)
    write(
      row
        .map((cell, index) => cell.padEnd(widths[index] ?? 0))
        .join('  ')
        .trimEnd(),
    );
}

/** One line on stderr that is rewritten as work goes on. It shows only on a terminal. */
export class ProgressLine {
  private shownAt = 0;

  update(text: string): void {
    if (!process.stderr.isTTY || Date.now() - this.shownAt < 100) return;
    this.shownAt = Date.now();
    process.stderr.write(`\r\x1b[K${safeLine(text).slice(0, Math.max(process.stderr.columns - 1, 20))}`);
  }

  clear(): void {
    if (this.shownAt > 0) process.stderr.write('\r\x1b[K');
    this.shownAt = 0;
  }
}

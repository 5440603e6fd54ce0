export function heading(text: string): void {
  console.log(`\n${text}`);
}

export function figure(name: string, ...values: string[]): void {
  console.log(`  ${name.padEnd(44)}${values.map((value) => value.padStart(12)).join('  ')}`);
}

export function duration(seconds: number): string {
  if (Number.isNaN(seconds)) return '';
  return seconds < 1
    ? `${(1000 * seconds).toFixed(seconds < 0.01 ? 1 : 0)} ms`
    : `${seconds.toFixed(seconds < 10 ? 2 : 1)} s`;
}

export function ratio(value: number): string {
  if (Number.isNaN(value)) return '';
  return `${value.toFixed(value < 10 ? 2 : 0)} x`;
}

export function megabytes(value: number): string {
  return `${value.toFixed(0)} MB`;
}

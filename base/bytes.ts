export const MEGABYTE = 1024 * 1024;

/** `20 MB`. */
export function megabytes(bytes: number): string {
  return `${Number((bytes / MEGABYTE).toPrecision(4))} MB`;
}

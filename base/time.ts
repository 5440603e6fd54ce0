export const DAY_MS = 86_400_000;

/** `2024-01-31`, in UTC. */
export function isoDay(time: Date): string {
  return time.toISOString().slice(0, 10);
}

/** `2024-01-31T12:00:00Z`. */
export function isoSecond(time: Date): string {
  return `${time.toISOString().slice(0, 19)}Z`;
}

/** `2024-01-31 12:00 UTC`, for people. */
export function utcMinute(time: Date): string {
  return `${time.toISOString().slice(0, 16).replace('T', ' ')} UTC`;
}

export const MONTHS = 'january february march april may june july august september october november december'.split(
  ' ',
);

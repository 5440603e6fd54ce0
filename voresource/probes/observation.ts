import type { Protocol, ServiceState } from './protocols.js';

/** What one request showed. */
export interface Outcome {
  readonly state: ServiceState;
  /** A sentence; there is one for every state but `up`. */
  readonly cause?: string | undefined;
  /** Undefined if no answer came. */
  readonly httpStatus?: number | undefined;
  readonly responseMs?: number | undefined;
  /** What the record's URL should be, since it redirects there for good. */
  readonly movedTo?: string | undefined;
  /** The address guard refused the request. This is not stored. */
  readonly isForbidden?: boolean;
}

/** `mixed` is a day on which it was up and also failed. */
export type DayState = ServiceState | 'mixed';

export const DAY_LETTERS: Readonly<Record<DayState, string>> = {
  up: 'u',
  invalid: 'i',
  down: 'd',
  restricted: 'r',
  mixed: 'm',
  unchecked: '-',
};

export const DAYS_KEPT = 30;

/** Anything can fail for a day or two, so it takes failures on this many days to make a finding. */
export const FINDING_DAYS = 3;

/** All that is known of one probe of a stored record. */
export interface Observation extends Outcome {
  readonly protocol: Protocol;
  readonly url: string;
  /** As in rr.interface; undefined for a reference URL and a document. */
  readonly intfIndex: number | undefined;
  readonly checkedAt: Date | undefined;
  readonly lastUpAt: Date | undefined;
  /** On how many different days it has failed since it was last up or restricted. */
  readonly failedDays: number;
  /** Whether it has failed for long enough to make a finding. */
  readonly isDead: boolean;
  /** The last 30 days in UTC, today last. */
  readonly days: readonly DayState[];
  /** From 0 to 1, over those of `days` on which it was up or failed. */
  readonly availability: number | undefined;
}

/** A capability as the service's VOSI document has it. */
export interface LiveCapability {
  /** In lower case. */
  readonly standardId: string;
  readonly accessUrls: readonly string[];
}

import { DAY_MS } from '../../base/time.js';
import type { ObservationTable } from '../../db/schema/observations.js';
import { DAY_LETTERS, DAYS_KEPT, type Outcome } from '../../voresource/probes/observation.js';
import { isFailure, type Protocol, type ServiceState } from '../../voresource/probes/protocols.js';

export interface Sighting {
  readonly ivoid: string;
  readonly protocol: Protocol;
  readonly url: string;
  readonly outcome: Outcome;
  readonly at: Date;
}

const { up, down, invalid, mixed, unchecked } = DAY_LETTERS;

const dayOf = (time: Date): number => Math.floor(time.getTime() / DAY_MS);

/** The letter of a day that had `earlier` when a check found `state`. */
function letterOf(earlier: string, state: ServiceState): string {
  const letters = earlier + DAY_LETTERS[state];
  const isMixed =
    letters.includes(mixed) || (letters.includes(up) && (letters.includes(down) || letters.includes(invalid)));
  return isMixed ? mixed : DAY_LETTERS[state];
}

/** What is known of a probe after one more sighting. */
export function observe(before: ObservationTable | undefined, sighting: Sighting): ObservationTable {
  const { ivoid, protocol, url, outcome, at } = sighting;
  const { state, cause = null, httpStatus = null, responseMs = null, movedTo = null } = outcome;
  const history = before ?? { checked_at: null, last_up_at: null, failed_days: 0, days: '' };
  const seen = { state, cause, http_status: httpStatus, response_ms: responseMs, moved_to: movedTo, asked_at: at };
  const row = { ...history, ivoid, protocol, url, ...seen };
  // A host that only told us to slow down has not changed what we know.
  if (state === 'unchecked') return before !== undefined && httpStatus !== null ? { ...before, asked_at: at } : row;

  // Another machine's clock may be ahead of ours.
  const checkedAt = history.checked_at !== null && history.checked_at > at ? history.checked_at : at;
  const passed = history.checked_at === null ? 1 : dayOf(checkedAt) - dayOf(history.checked_at);
  const days = history.days + unchecked.repeat(Math.min(passed, DAYS_KEPT));
  const isCounted = passed === 0 && history.failed_days > 0;
  return {
    ...row,
    checked_at: checkedAt,
    last_up_at: state === 'up' ? at : history.last_up_at,
    failed_days: isFailure(state) ? history.failed_days + (isCounted ? 0 : 1) : 0,
    days: (days.slice(0, -1) + letterOf(days.slice(-1), state)).slice(-DAYS_KEPT),
  };
}

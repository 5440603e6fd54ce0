import { counted } from '../../../base/text.js';
import type { Observation } from '../../../voresource/probes/observation.js';
import { isFailure, type ServiceState } from '../../../voresource/probes/protocols.js';
import { badge, byline, externalLink, time, type Tone } from '../components.js';
import { type Content, markup } from '../markup.js';
import { dayStrip } from '../plots/day-strip.js';

export const STATE_TONES: Readonly<Record<ServiceState, Tone>> = {
  up: 'good',
  invalid: 'warning',
  down: 'error',
  restricted: 'info',
  unchecked: 'plain',
};

/** One without a probe follows a standard that the monitor does not speak, and gets no badge. */
export function stateBadge(observation: Observation | undefined): Content {
  return observation && badge(observation.state, STATE_TONES[observation.state]);
}

function availabilityOf({ availability, days }: Observation): Content {
  const judged = days.filter((day) => day !== 'unchecked' && day !== 'restricted').length;
  return availability !== undefined && `up ${Math.round(100 * availability)}% of ${counted(judged, 'day')} checked`;
}

/** The last 30 days, and what the last request showed. */
export function stateDetails(observation: Observation | undefined): Content {
  if (observation === undefined) return undefined;
  const { state, cause, checkedAt, lastUpAt, responseMs, movedTo, days } = observation;
  const why = cause !== undefined && markup`<p>${cause}</p>`;
  if (checkedAt === undefined) return why && markup`<div class="state">${why}</div>`;
  return markup`<div class="state">${why}
${movedTo !== undefined && markup`<p>It redirects for good to ${externalLink(movedTo)}</p>`}
${dayStrip(days)}${byline([
    availabilityOf(observation),
    isFailure(state) && (lastUpAt === undefined ? 'never seen up' : markup`last up ${time(lastUpAt, 'day')}`),
    markup`asked ${time(checkedAt)}`,
    state === 'up' && responseMs !== undefined && `answered in ${Math.max(0.01, responseMs / 1000).toFixed(2)} s`,
  ])}</div>`;
}

/** Beside a link that does not work. */
export function deadLinkNote(observation: Observation | undefined): Content {
  if (observation?.checkedAt === undefined || !isFailure(observation.state)) return undefined;
  return markup`<br>${stateBadge(observation)} <small class="muted">on ${time(observation.checkedAt, 'day')}. ${observation.cause}</small>`;
}

import { counted, withCommas } from '../../base/text.js';
import type { MonitorTotals } from '../../store/observations/states.js';
import { SERVICE_STATES } from '../../voresource/probes/protocols.js';
import { badge, byline, code, section, table, time } from './components.js';
import { type Markup, markup } from './markup.js';
import { STATE_TONES } from './resource/state.js';

/** The monitor's totals. */
export function servicesSection(totals: MonitorTotals): Markup {
  const { interfaces, referenceUrls, deadInterfaces, tapServices, tablesets, footprints, lastCheckedAt } = totals;
  if (lastCheckedAt === null) {
    const advice = markup`The operator can have them checked daily with ${code('spica serve --monitor')}.`;
    return section('services', 'Services', markup`<p class="muted">No service has been checked. ${advice}</p>`);
  }
  const rows = SERVICE_STATES.map((state) => [
    badge(state, STATE_TONES[state]),
    withCommas(interfaces[state]),
    withCommas(referenceUrls[state]),
  ]);
  return section('services', 'Services', [
    byline([
      markup`Last checked ${time(lastCheckedAt)}`,
      `${counted(deadInterfaces, 'interface')} failing for three days or more`,
      `live tables of ${withCommas(tablesets)} of ${counted(tapServices, 'TAP service')}`,
      `${counted(footprints, 'footprint')} fetched`,
    ]),
    table('States of the services', ['State', { numeric: 'Interfaces' }, { numeric: 'Reference URLs' }], rows),
  ]);
}

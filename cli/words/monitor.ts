import { counted, withCommas } from '../../base/text.js';
import { isoSecond } from '../../base/time.js';
import type { RoundReport, Subject } from '../../monitor/round/report.js';
import type { MonitorTotals, StateCounts } from '../../store/observations/states.js';
import { SERVICE_STATES } from '../../voresource/probes/protocols.js';

const SUBJECTS: readonly (readonly [Subject, string])[] = [
  ['services', 'Services'],
  ['references', 'Reference URLs'],
  ['tables', 'Table lists'],
  ['capabilities', 'Capability lists'],
  ['footprint', 'Footprints'],
];

function describeStates(counts: StateCounts): string {
  const states = SERVICE_STATES.filter((state) => counts[state] > 0);
  return states.map((state) => `${withCommas(counts[state])} ${state}`).join(', ');
}

export function describeRound({ counts }: RoundReport): string {
  const lines = SUBJECTS.flatMap(([subject, title]) => {
    const told = describeStates(counts[subject]);
    return told === '' ? [] : [`${title}: ${told}`];
  });
  return lines.join('\n') || 'Nothing was recorded.';
}

export function describeTotals(totals: MonitorTotals): [label: string, lines: string[]][] {
  const { interfaces, referenceUrls, deadInterfaces, tapServices, tablesets, footprints, lastCheckedAt } = totals;
  if (lastCheckedAt === null) return [['last checked', ['never; run "spica monitor", or serve with --monitor']]];
  return [
    ['interfaces', [describeStates(interfaces) || 'none']],
    ['dead', [`${counted(deadInterfaces, 'interface')} failing for three days or more`]],
    ['reference URLs', [describeStates(referenceUrls) || 'none']],
    ['live tables', [`of ${withCommas(tablesets)} of ${counted(tapServices, 'TAP service')}`]],
    ['footprints', [`${withCommas(footprints)} fetched`]],
    ['last checked', [isoSecond(new Date(lastCheckedAt))]],
  ];
}

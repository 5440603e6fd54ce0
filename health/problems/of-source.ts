import { counted, shellWord, withCommas } from '../../base/text.js';
import { type Loss, RECENT_DELETION_DAYS, type Refusal } from '../../harvester/losses.js';
import type { SourceStatus } from '../../harvester/status.js';
import type { Diagnoses, Diagnosis, Severity } from '../problem.js';

export interface SourceFacts extends SourceStatus {
  readonly refusals: readonly Refusal[];
  readonly recentDeletions: Loss | undefined;
  readonly harvesterRunning: boolean;
}

const MANY = 10;
const LARGE_SHARE = 0.1;

/** Most large registries have a flawed record or two, which must not keep a check red for ever. */
function severityOfLoss(lost: number, { records }: SourceStatus): Severity {
  const isMuch = lost > MANY || lost >= records.active || (lost > 1 && lost > LARGE_SHARE * (lost + records.active));
  return isMuch ? 'warning' : 'note';
}

/** Each kind of problem that one source can have. docs/health.md lists them. */
export const SOURCE_PROBLEMS: Readonly<Record<string, (source: SourceFacts) => Diagnoses>> = {
  // By the count of failures, which only a complete run resets; the state changes with each retry.
  failing: ({ url, failures, error }) =>
    failures > 0 && {
      severity: 'error',
      summary: failures === 1 ? 'The last harvest failed' : `The last ${failures} harvests failed`,
      cause: error ?? 'The run was incomplete.',
      nextStep:
        `Its records stay, and "spica harvest ${shellWord(url)}" tries again now. ` +
        "If this lasts and the fault is not on this side, tell the source's operator.",
    },

  interrupted: ({ url, failures, error, state, harvesterRunning }) =>
    failures === 0 &&
    error !== null &&
    state !== 'harvesting' && {
      severity: harvesterRunning ? 'note' : 'warning',
      summary: 'The last harvest did not finish',
      cause: error,
      nextStep: `The next run goes on from where it stopped; "spica harvest ${shellWord(url)}" starts one now.`,
    },

  held: ({ holds }) =>
    holds.map(({ reason, count, items, explanation, detail, nextStep }): Diagnosis => ({
      key: reason,
      severity: 'warning',
      summary: `${counted(count, reason === 'mass-delisting' ? 'delisting' : 'deletion')} held back`,
      cause: detail === null ? explanation : `${explanation} ${detail}`,
      nextStep,
      items,
      itemCount: count,
    })),

  'many-deleted': ({ url, records, recentDeletions }) => {
    const { count = 0, ivoids } = recentDeletions ?? {};
    const total = count + records.active + records.inactive;
    return (
      count > LARGE_SHARE * total &&
      (count > MANY || count > total / 2) && {
        severity: 'warning',
        summary: `${withCommas(count)} of its ${counted(total, 'record')} deleted`,
        cause: `The source has announced or confirmed these deletions within ${RECENT_DELETION_DAYS} days, and they were applied.`,
        nextStep:
          "Ask the source's operator whether that is intended. If not, the records return when it publishes them " +
          `again. If so, "spica harvest --accept-deletions ${shellWord(url)}" ends this warning.`,
        items: ivoids,
        itemCount: count,
      }
    );
  },

  'set-aside': (source) =>
    source.setAside > 0 && {
      severity: severityOfLoss(source.setAside, source),
      summary: `${counted(source.setAside, 'record')} set aside`,
      cause: 'They cannot be used as they were sent. Earlier versions, where there are any, stay in use.',
      nextStep: "Send the reasons to the source's operator. A mended record comes with the next run.",
      items: source.setAsideRecords.map(({ ivoid, reason }) => `${ivoid ?? '(no identifier)'}: ${reason}`),
      itemCount: source.setAside,
    },

  refused: (source) => {
    const { refusals } = source;
    const count = refusals.reduce((sum, refusal) => sum + refusal.count, 0);
    const owners = refusals
      .slice(0, MANY)
      .map(({ authority, manager }) => `${authority} is ${manager === null ? 'our own' : `managed by ${manager}`}`);
    const others = refusals.length > MANY ? `; and ${refusals.length - MANY} more` : '';
    const ours = refusals.find(({ manager }) => manager === null)?.authority;
    const assign = `"spica authorities assign ${shellWord(ours ?? '')} ${shellWord(source.url)}"`;
    return (
      count > 0 && {
        severity: severityOfLoss(count, source),
        summary: `${counted(count, 'record')} refused`,
        cause: `It offers records of an authority that it does not manage: ${owners.join('; ')}${others}.`,
        nextStep:
          "Ask the source's operator to take them out of the set ivo_managed, or to have the manager hand the " +
          'authority over. Spica follows either by itself.' +
          (ours === undefined ? '' : ` If it is your own publishing registry, ${assign} leaves the authority to it.`),
        items: refusals.flatMap(({ ivoids }) => ivoids),
        itemCount: count,
      }
    );
  },
};

import type { MendedRecord } from '../../../lint/fix/mend.js';
import { type Report, summarise } from '../../../lint/report/report.js';
import { counted } from '../../../base/text.js';
import type { Mending } from '../../../store/findings/mend-records.js';
import { disclosure, notice, type Tone } from '../components.js';
import { difference } from '../difference.js';
import { type Content, type Markup, markup } from '../markup.js';
import { reportList, type Setting, skippedList } from './findings.js';
import type { Visit } from '../visit.js';

export type MendingKind = keyof Mending;

/** A link or a button that downloads the mended document. */
export type Downloader = (kind: MendingKind, text: string) => Markup;

/** Green only if something was checked, and no check was left out. */
export function toneOf({ findings, skipped, records }: Report): Tone {
  if (findings.some(({ severity }) => severity === 'error')) return 'error';
  if (records === 0 || findings.some(({ severity }) => severity === 'warning')) return 'warning';
  return skipped.length > 0 ? 'info' : 'good';
}

/** The mended document of that kind; for the unsafe kind, with the safe fixes too. */
export function mendedBytes({ safe, unsafe }: Mending, kind: string | undefined): Buffer | undefined {
  return (kind === 'unsafe' ? (unsafe ?? safe) : safe)?.bytes;
}

function offer(mended: MendedRecord | undefined, kind: MendingKind, download: Downloader): Content {
  if (mended === undefined) return undefined;
  const { refusal, applied, hunks } = mended;
  if (refusal !== undefined) return notice('warning', `The ${kind} fixes cannot be applied. ${refusal}`);
  if (applied.length === 0) return undefined;
  const [what, button] =
    kind === 'safe'
      ? [`${counted(applied.length, 'fix is', 'fixes are')} certain.`, 'Download the mended XML']
      : [`${counted(applied.length, 'fix needs', 'fixes need')} your eye.`, 'Download with all fixes'];
  const changes = disclosure(
    `Show the ${kind === 'safe' ? 'certain' : 'doubtful'} changes`,
    difference(hunks, 'The change'),
  );
  return markup`<div class="mending"><div class="results-head"><p><b>${what}</b></p>${download(kind, button)}</div>${changes}</div>`;
}

/** What one document's check came to: the counts, the mended document, the findings, and what was not checked. */
export function verdict(
  visit: Visit,
  report: Report,
  mending: Mending,
  download: Downloader,
  setting: Setting,
): Markup {
  const { findings, records, skipped } = report;
  const isUnvalidated = skipped.some(({ rule }) => rule.startsWith('schema/'));
  const gaps = isUnvalidated ? ' Validation against the XML schemas was not complete.' : ' Some checks could not run.';
  const summary =
    records === 0 && findings.length === 0
      ? 'Nothing was checked, since there is no record that is not marked as deleted.'
      : `Found ${summarise(report)}.${skipped.length > 0 ? gaps : ''}`;
  return markup`${notice(toneOf(report), summary)}
${offer(mending.safe, 'safe', download)}${offer(mending.unsafe, 'unsafe', download)}
${reportList(visit, report, setting)}${skippedList(report)}`;
}

/** For a page's JSON: the changes, without the documents. */
export function mendingData(mending: Mending): object {
  const data = (mended: MendedRecord | undefined): object | null =>
    mended === undefined ? null : { fixes: mended.applied.length, hunks: mended.hunks, refusal: mended.refusal };
  return { safe: data(mending.safe), unsafe: data(mending.unsafe) };
}

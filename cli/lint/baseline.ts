import { systemCause } from '../../base/errors.js';
import { replaceFile } from '../../base/replace-file.js';
import { counted } from '../../base/text.js';
import { applyBaseline, type Baseline, baselineOf, formatBaseline, readBaseline } from '../../lint/ci/baseline.js';
import type { Report } from '../../lint/report/report.js';
import { asUsageError } from './policy.js';
import { note, noteFailure, noteLine } from '../terminal.js';

export interface BaselineOptions {
  readonly baseline?: string;
  readonly writeBaseline?: string;
}

async function write(file: string, report: Report): Promise<Report> {
  if (report.records === 0) {
    noteFailure(`No record was checked, so ${file} was not written.`);
    return report;
  }
  const baseline = baselineOf(report);
  await replaceFile(file, formatBaseline(baseline)).catch((cause: Error) => {
    throw new Error(`The baseline ${file} cannot be written: ${systemCause(cause)}.`, { cause });
  });
  const comparison = applyBaseline(report, baseline);
  noteLine(`Wrote ${counted(comparison.known, 'finding')} to the baseline ${file}.`);
  return comparison.report;
}

function compare(baseline: Baseline, report: Report): Report {
  const { report: fresh, known, outdated } = applyBaseline(report, baseline);
  if (known > 0) note(`The baseline hides ${counted(known, 'known finding')}.`);
  if (outdated > 0) {
    note(
      `This run did not use up ${counted(outdated, 'entry', 'entries')} of the baseline. --write-baseline renews it.`,
    );
  }
  return fresh;
}

/** Gives the step that takes the known findings out of a report. A bad baseline fails here, before any work is done. */
export async function baselineStep({
  baseline,
  writeBaseline,
}: BaselineOptions): Promise<(report: Report) => Report | Promise<Report>> {
  if (writeBaseline !== undefined) return (report) => write(writeBaseline, report);
  if (baseline === undefined) return (report) => report;
  const known = await readBaseline(baseline).catch(asUsageError);
  return (report) => compare(known, report);
}

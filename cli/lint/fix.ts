import { replaceFile } from '../../base/replace-file.js';
import { counted } from '../../base/text.js';
import { formatPatch } from '../../lint/fix/diff.js';
import { fixFiles, type FixReport, type Keeper } from '../../lint/fix/fix-files.js';
import type { FixOptions } from '../../lint/fix/fixes.js';
import type { Report } from '../../lint/report/report.js';
import { note, noteFailure, writeData } from '../terminal.js';

async function run(paths: readonly string[], options: FixOptions, keep: Keeper, verb: string): Promise<FixReport> {
  const result = await fixFiles(paths, options, keep);
  const { fixes, files, failures } = result;
  for (const { file, reason } of failures) noteFailure(`${file} was left as it is. ${reason}`);
  note(`${verb} ${counted(fixes, 'fix', 'fixes')} to ${counted(files, 'file')}.`);
  return result;
}

/** Replaces the files, and gives the findings that remain. */
export async function fixInPlace(paths: readonly string[], options: FixOptions): Promise<Report> {
  return (await run(paths, options, (file, _, after) => replaceFile(file, after), 'Applied')).report;
}

/** Prints what fixing would change, and says whether there is anything. */
export async function printFixes(paths: readonly string[], options: FixOptions): Promise<boolean> {
  const print: Keeper = (file, before, after) => writeData(formatPatch(file, before, after));
  const { report, fixes } = await run(paths, options, print, 'Would apply');
  // Without the report, an empty diff would pass for a clean file.
  for (const { rule, file, message } of report.findings) {
    if (rule !== 'xml/unreadable') continue;
    noteFailure(`${file}: ${message}`);
  }
  return fixes > 0;
}

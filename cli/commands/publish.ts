import type { Command } from 'commander';
import { formatHunks } from '../../base/hunks.js';
import { counted } from '../../base/text.js';
import type { Database } from '../../db/database.js';
import type { Absent } from '../../publisher/absent.js';
import type { Remark } from '../../publisher/objections.js';
import { publishFiles } from '../../publisher/publish.js';
import type { IngestResult } from '../../store/ingest/ingest.js';
import { readRecord } from '../../store/records/records.js';
import { diffVersions } from '../../store/records/version-diff.js';
import { settingsOf, withDatabase } from '../context.js';
import { addPolicyOptions, noteSkipped, noteWaived, offerFixes, policyOf, type PolicyOptions } from '../lint/policy.js';
import { printResults } from '../words/outcomes.js';
import { note, noteLine, print, safeLine } from '../terminal.js';

interface Options extends PolicyOptions {
  readonly dryRun?: boolean;
  readonly prune?: boolean;
}

const MOST_UNTRACED = 5;

function printRemark({ file, line, severity, message, rule, mend, hint }: Remark): void {
  if (severity === 'info') return;
  noteLine(
    `${file}${line === null ? '' : `:${line}`}: ${severity}: ${message}${rule === undefined ? '' : ` [${rule}]`}`,
  );
  if (mend !== undefined) note(`  fix: ${safeLine(mend)}`);
  if (hint !== undefined) note(`  ${safeLine(hint)}`);
}

function noteAbsent({ gone, untraced }: Absent, prune: boolean): void {
  if (gone.length > 0 && !prune) {
    note(
      `Still published, but no longer in these files and folders. --prune withdraws ${gone.length === 1 ? 'it' : 'them'}:`,
    );
    for (const { identifier, location } of gone) note(`  ${safeLine(`${identifier} (was in ${location})`)}`);
  }
  if (untraced.length === 0) return;
  note(
    `Left alone: ${counted(untraced.length, 'record')} from other folders, with no file there. "spica unpublish" withdraws a record.`,
  );
  for (const { identifier, location } of untraced.slice(0, MOST_UNTRACED))
    note(`  ${safeLine(`${identifier} (was in ${location})`)}`);
  if (untraced.length > MOST_UNTRACED) note(`  and ${untraced.length - MOST_UNTRACED} more`);
}

async function printDifferences({ db }: Database, results: readonly IngestResult[]): Promise<void> {
  for (const { entry, outcome } of results) {
    if (outcome !== 'changed' || entry.kind !== 'change') continue;
    const hunks = diffVersions((await readRecord(db, entry.ivoid))?.xml ?? null, entry.xml?.toString() ?? null);
    if (hunks.length === 0) continue;
    print(`--- ${safeLine(entry.identifier)}\n+++ ${safeLine(entry.provenance.location)}\n${formatHunks(hunks)}`);
  }
}

async function publish(paths: readonly string[], options: Options, command: Command): Promise<void> {
  const { dryRun = false, prune = false } = options;
  const policy = await policyOf(paths, options);
  await withDatabase(settingsOf(command), async (database) => {
    const publication = await publishFiles(database, paths, {
      dryRun,
      prune,
      policy,
      onRemark: printRemark,
      onLinted(report, waived): void {
        noteWaived(waived);
        noteSkipped(report);
        offerFixes(
          { ...report, findings: report.findings.filter(({ severity }) => severity !== 'info') },
          'spica lint ',
        );
      },
    });
    noteAbsent(publication, prune);
    if (dryRun) await printDifferences(database, publication.results);
    printResults(publication.results, dryRun ? 'Dry run, nothing was published: ' : '');
  });
}

export function configure(command: Command): void {
  addPolicyOptions(command)
    .description('Publish records under our authorities: all of them, or none if lint finds an error in any.')
    .argument('<paths...>', 'files or folders')
    .option('--dry-run', 'check the records and show what would change, but change nothing')
    .option('--prune', 'withdraw the records that were published from these folders and are no longer there')
    .action(publish);
}

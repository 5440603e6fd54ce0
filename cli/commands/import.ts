import { resolve } from 'node:path';
import type { Command } from 'commander';
import { counted } from '../../base/text.js';
import type { Database } from '../../db/database.js';
import type { IngestResult } from '../../store/ingest/ingest.js';
import { RecordWriter } from '../../store/ingest/record-writer.js';
import { Succession } from '../../store/ingest/succession.js';
import { readRecordFiles } from '../../voresource/read-files.js';
import { settingsOf, withDatabase } from '../context.js';
import { buildLateIndexesNow } from '../late-indexes.js';
import { describeOutcomes } from '../words/outcomes.js';
import { note, noteLine, print, ProgressLine } from '../terminal.js';

export function configure(command: Command): void {
  command
    .description('Load bare records, saved OAI-PMH responses, or any XML that wraps ri:Resource elements.')
    .argument('<paths...>', 'files or folders')
    .action((paths: string[]) => withDatabase(settingsOf(command), (database) => importFiles(database, paths)));
}

async function importFiles(database: Database, paths: string[]): Promise<void> {
  const progress = new ProgressLine();
  let withProblems = 0;
  const succession = new Succession();
  const warn = (message: string): void => {
    progress.clear();
    noteLine(message);
  };
  const complain = (message: string): void => {
    warn(message);
    process.exitCode = 1;
  };
  const onResult = (result: IngestResult): void => {
    const setback = succession.setbackOf(result);
    if (setback?.kind === 'older') warn(`${result.entry.provenance.location}: warning: ${setback.message}`);
    if (result.reason !== undefined) complain(describeFailure(result));
    else if (result.entry.kind === 'change' && result.entry.rows.has('lint.problem')) withProblems += 1;
  };

  const writer = await RecordWriter.open(database, { onResult, admit: succession.admit });
  let read = 0;
  try {
    for await (const { file, entry } of readRecordFiles(paths)) {
      const isAboutFile = entry.kind === 'unusable' && ['unreadable', 'no-records'].includes(entry.code);
      if (isAboutFile) complain(`${file}: ${entry.reason}`);
      else await writer.add({ entry, provenance: { origin: 'import', location: resolve(file) } });
      read += 1;
      progress.update(`${counted(read, 'record')} read: ${file}`);
    }
  } finally {
    await writer.finish();
    progress.clear();
  }
  if (withProblems > 0) {
    note(`Unusable values became NULL in ${counted(withProblems, 'record')}; the table lint.problem lists them.`);
  }
  print(describeOutcomes(writer.counts));
  await buildLateIndexesNow(database);
}

function describeFailure({ entry, reason }: IngestResult): string {
  const { location } = entry.provenance;
  if (entry.kind === 'change') return `${location}: refused ${entry.identifier}: ${reason}`;
  const { line, identifier = 'a record' } = entry.entry;
  return `${location}${line === undefined ? '' : `:${line}`}: set aside ${identifier}: ${reason}`;
}

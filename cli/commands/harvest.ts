import { setMaxListeners } from 'node:events';
import type { Command } from 'commander';
import { errorMessage } from '../../base/errors.js';
import { counted } from '../../base/text.js';
import type { Database } from '../../db/database.js';
import { harvestSources } from '../../harvester/harvest.js';
import type { RunReport } from '../../harvester/run/run.js';
import { findSource, listSources } from '../../harvester/sources/sources.js';
import type { Channel } from '../../health/alerts/channels.js';
import { dispatchNow } from '../../health/alerts/dispatch.js';
import { noOutcomes, type Outcome } from '../../store/ingest/ingestion.js';
import { addAlertOptions, channelsOf } from '../options/alert.js';
import { addClientOptions, clientOptionsOf } from '../options/client.js';
import { settingsOf, withDatabase } from '../context.js';
import { buildLateIndexesNow } from '../late-indexes.js';
import { describeOutcomes } from '../words/outcomes.js';
import { stopSignal } from '../shutdown.js';
import { moreWarnings, NO_SOURCES, SOURCE_ARGUMENT } from '../words/sources.js';
import { note, noteFailure, noteLine, print, ProgressLine } from '../terminal.js';

/** A server may have just begun with a source that was added a moment ago. */
const PATIENCE_MS = 10_000;

const OUTCOMES: readonly Outcome[] = ['new', 'changed', 'unchanged', 'deleted', 'setAside', 'refused'];

export function configure(command: Command): void {
  command
    .description('Harvest the sources: in full the first time, and from then on what has changed.')
    .argument('[sources...]', `each ${SOURCE_ARGUMENT} (default: all that are not paused)`)
    .option('--full', 'list everything, and delete what a source no longer lists')
    .option('--compare', "compare all identifiers and datestamps with the source's, as is done weekly")
    .option('--accept-deletions', 'apply held deletions that the source confirms, and held delistings')
    .action((names: string[]) => {
      const channels = channelsOf(command);
      return withDatabase(settingsOf(command), (database) => harvest(database, names, command, channels), 'catch up');
    });
  addAlertOptions(addClientOptions(command));
}

async function harvest(
  database: Database,
  names: readonly string[],
  command: Command,
  channels: readonly Channel[],
): Promise<void> {
  const { full, compare, acceptDeletions } = command.opts<{ full?: true; compare?: true; acceptDeletions?: true }>();
  const sources = names.length === 0 ? undefined : await Promise.all(names.map((name) => findSource(database, name)));
  const signal = stopSignal();
  setMaxListeners(0, signal);
  const progress = new ProgressLine();
  let read = 0;
  const reports = await harvestSources(database, {
    sources,
    full,
    compare,
    acceptDeletions,
    signal,
    patienceMs: PATIENCE_MS,
    client: clientOptionsOf(command),
    onRecord: ({ url }) => progress.update(`Records read: ${++read} (${url})`),
    onWarning: ({ url }, _, message) => {
      progress.clear();
      noteLine(`${url}: ${message}`);
    },
    onReport: (report) => {
      progress.clear();
      printReport(report);
    },
  });
  if (signal.aborted) process.exitCode = 1;
  else if (reports.length === 0)
    note((await listSources(database)).length > 0 ? 'All sources are paused.' : NO_SOURCES);
  if (reports.length > 1) printTotal(reports);
  await Promise.all(channels.map((channel) => alert(database, channel, signal)));
  await buildLateIndexesNow(database);
}

/** A failure leaves the exit code alone, which speaks of the harvest. */
async function alert(database: Database, channel: Channel, signal: AbortSignal): Promise<void> {
  await dispatchNow(database, channel, { signal }).catch((error: unknown) => {
    if (!signal.aborted) noteLine(`${errorMessage(error)} The next harvest or a server will try again.`);
  });
}

function printReport({ source, full, resumed, counts, warnings, error }: RunReport): void {
  for (const line of warnings.flatMap(moreWarnings)) note(`${source.url}: ${line}`);
  const kind = `${resumed ? 'resumed ' : ''}${full ? 'full' : 'incremental'} run`;
  print(`${source.url}: ${kind} ${error === undefined ? 'complete' : 'incomplete'}: ${describeOutcomes(counts)}`);
  if (error === undefined) return;
  noteFailure(`${source.url}: ${error}`);
}

function printTotal(reports: readonly RunReport[]): void {
  const total = noOutcomes();
  for (const { counts } of reports) for (const outcome of OUTCOMES) total[outcome] += counts[outcome];
  const incomplete = reports.filter(({ error }) => error !== undefined).length;
  print(
    `${counted(reports.length, 'run')}${incomplete === 0 ? '' : `, ${incomplete} incomplete`}: ${describeOutcomes(total)}`,
  );
}

import type { Command } from 'commander';
import { counted } from '../../base/text.js';
import type { Database } from '../../db/database.js';
import { contactOf, monitor } from '../../monitor/monitor.js';
import { type Task, unknownNames } from '../../monitor/round/plan.js';
import { describeOutage, type RoundReport } from '../../monitor/round/report.js';
import { NO_CONTACT } from '../../monitor/schedule.js';
import { normalAuthority, toIvoid } from '../../vocab/ivoid.js';
import type { Outcome } from '../../voresource/probes/observation.js';
import { settingsOf, withDatabase } from '../context.js';
import { addMonitorOptions, mannersOf } from '../options/monitor.js';
import { describeRound } from '../words/monitor.js';
import { stopSignal } from '../shutdown.js';
import { note, noteLine, print, ProgressLine, safeLine } from '../terminal.js';

export function configure(command: Command): void {
  command
    .description("Ask the records' services whether they answer, and fetch their tables and footprints.")
    .argument('[ivoids...]', 'only these records; their tables and footprints are fetched however fresh they are')
    .option('--authority <authority>', 'only the records of this naming authority')
    .option('--refetch', 'also fetch the tables and footprints that are not a month old')
    .action((ivoids: string[]) =>
      withDatabase(settingsOf(command), (database) => run(database, ivoids, command), 'catch up'),
    );
  addMonitorOptions(command);
}

function describe({ protocol, url }: Task, { state, cause, movedTo }: Outcome): string {
  const moved = movedTo === undefined ? '' : ` (moved to ${movedTo})`;
  return `${state.padEnd(11)}${protocol.padEnd(13)}${safeLine(`${url}${moved}${cause ? ` - ${cause}` : ''}`)}`;
}

async function run(database: Database, names: readonly string[], command: Command): Promise<void> {
  const options = command.opts<{ authority?: string; refetch?: true }>();
  const isNamed = names.length > 0;
  const selection = {
    ivoids: isNamed ? names.map(toIvoid) : undefined,
    authority: options.authority && normalAuthority(options.authority),
    refetch: isNamed || options.refetch,
  };
  const unknown = await unknownNames(database, selection);
  if (unknown.length > 0)
    throw new Error(`There is no active record for ${unknown.map((name) => `"${name}"`).join(', ')}.`);

  const manners = mannersOf(command);
  if ((await contactOf(database, manners)) === undefined) note(NO_CONTACT);
  const progress = new ProgressLine();
  let [done, isGuarded] = [0, false];
  const onOutcome = (task: Task, outcome: Outcome): void => {
    isGuarded ||= outcome.isForbidden === true;
    if (isNamed || outcome.state !== 'up' || outcome.movedTo !== undefined) {
      progress.clear();
      (isNamed ? print : note)(describe(task, outcome));
    }
    progress.update(`Checked: ${++done} (${task.url})`);
  };
  const report = await monitor(database, { ...selection, manners, signal: stopSignal(), onOutcome });
  progress.clear();
  if (isGuarded) note('Private addresses were not asked. To allow them, add --allow-private.');
  printReport(report);
  // A large host never gets through in one day, which is no failure unless these very records were asked for.
  const isIncomplete = report.isStopped || report.outageHosts !== undefined || (isNamed && report.postponed.size > 0);
  if (isIncomplete || report.faults.length > 0) process.exitCode = 1;
}

function printReport(report: RoundReport): void {
  const { postponed, faults, outageHosts, isStopped } = report;
  print(describeRound(report));
  for (const [reason, count] of postponed) print(`Left for later: ${counted(count, 'request')}. ${reason}`);
  for (const fault of faults) noteLine(fault);
  if (outageHosts !== undefined) note(`Warning: ${describeOutage(outageHosts)}`);
  if (isStopped) note('Stopped before the end. The next run begins with what is left.');
}

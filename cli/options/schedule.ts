import { type Command, InvalidArgumentError, Option } from 'commander';
import type { ScheduleOptions } from '../../harvester/schedule.js';
import { DEFAULT_TIMETABLE } from '../../harvester/timetable.js';
import { nextTime } from '../../jobs/cron.js';
import { addClientOptions, clientOptionsOf } from './client.js';
import { wholeNumber } from './values.js';

const MAX_DAYS = 36_500;

function cronExpression(value: string): string {
  try {
    nextTime(value, new Date());
    return value;
  } catch {
    throw new InvalidArgumentError(`It must be a cron expression, such as "${DEFAULT_TIMETABLE.pattern}".`);
  }
}

/** Adds the options that `scheduleOptionsOf` reads. */
export function addScheduleOptions(command: Command): Command {
  command
    .addOption(
      new Option('--harvest-schedule <cron>', 'when to harvest, in UTC')
        .env('SPICA_HARVEST_SCHEDULE')
        .argParser(cronExpression)
        .default(DEFAULT_TIMETABLE.pattern),
    )
    .addOption(
      new Option('--full-harvest-days <days>', 'harvest a source in full after this many days')
        .env('SPICA_FULL_HARVEST_DAYS')
        .argParser(wholeNumber(0, MAX_DAYS))
        .default(DEFAULT_TIMETABLE.fullDays),
    )
    .addOption(
      new Option('--history-days <days>', 'keep replaced versions of records this long (default: for ever)')
        .env('SPICA_HISTORY_DAYS')
        .argParser(wholeNumber(0, MAX_DAYS)),
    );
  return addClientOptions(command);
}

export function scheduleOptionsOf(command: Command): Omit<ScheduleOptions, 'logger'> {
  const options = command.opts<{ harvestSchedule: string; fullHarvestDays: number; historyDays?: number }>();
  return {
    pattern: options.harvestSchedule,
    fullDays: options.fullHarvestDays,
    historyDays: options.historyDays,
    client: clientOptionsOf(command),
  };
}

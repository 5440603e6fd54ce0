import { type Command, Option } from 'commander';
import type { ClientOptions } from '../../harvester/connect.js';
import { wholeNumber } from './values.js';

/** The whole of a response may take this many times the longest silence. */
const TOTAL_TIMEOUT_FACTOR = 4;

/** The options of commands that talk to sources. The defaults suit a harvest. */
export function addClientOptions(command: Command, defaults = { timeout: 900, retries: 5 }): Command {
  return command
    .addOption(
      new Option('--harvest-timeout <seconds>', 'how long a source may stay silent')
        .env('SPICA_HARVEST_TIMEOUT')
        .argParser(wholeNumber(1, 86_400))
        .default(defaults.timeout),
    )
    .addOption(
      new Option('--harvest-retries <count>', 'how often a failed request to a source is repeated')
        .env('SPICA_HARVEST_RETRIES')
        .argParser(wholeNumber(0, 100))
        .default(defaults.retries),
    );
}

export function clientOptionsOf(command: Command): ClientOptions {
  const { harvestTimeout, harvestRetries } = command.opts<{ harvestTimeout: number; harvestRetries: number }>();
  const idleTimeoutMs = harvestTimeout * 1000;
  return { retries: harvestRetries, http: { idleTimeoutMs, totalTimeoutMs: TOTAL_TIMEOUT_FACTOR * idleTimeoutMs } };
}

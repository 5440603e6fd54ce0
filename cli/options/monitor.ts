import { type Command, InvalidArgumentError, Option } from 'commander';
import { DEFAULT_MANNERS, type Manners } from '../../monitor/asking/manners.js';
import { seconds, wholeNumber } from './values.js';

interface Options {
  readonly monitorTimeout: number;
  readonly monitorPause: number;
  readonly hostBudget?: number;
  readonly skipHosts?: readonly string[];
  readonly contact?: string;
  readonly allowPrivate?: true;
}

/** An entry that matches nothing would have us ask a host whose operator has said no. */
function hostList(value: string, earlier: readonly string[] = []): string[] {
  const entries = value
    .toLowerCase()
    .split(/[\s,]+/)
    .filter(Boolean);
  const hosts = entries.map((entry) => {
    if (/^[\da-f.:]+\/\d+$/.test(entry)) return entry;
    const url = entry.includes('://') ? entry : `http://${entry.replace(/^\*?\./, '')}`;
    if (URL.canParse(url) && !entry.slice(1).includes('*')) return new URL(url).host.replace(/\.(?=(:\d+)?$)/, '');
    throw new InvalidArgumentError(`"${entry}" is no host, domain or subnet.`);
  });
  return [...earlier, ...hosts];
}

/** Adds the options that `mannersOf` reads, but for the budget, which takes a database. */
export function addAskingOptions(command: Command): Command {
  return command
    .addOption(
      new Option('--monitor-timeout <seconds>', 'how long a service has for its answer')
        .env('SPICA_MONITOR_TIMEOUT')
        .argParser(seconds(0.1, 3600))
        .default(DEFAULT_MANNERS.timeoutMs / 1000),
    )
    .addOption(
      new Option('--monitor-pause <seconds>', 'the pause between two requests to one host')
        .env('SPICA_MONITOR_PAUSE')
        .argParser(seconds(0, 3600))
        .default(DEFAULT_MANNERS.pauseMs / 1000),
    )
    .addOption(
      new Option('--skip-hosts <hosts>', 'hosts and domains to leave alone, parted by commas')
        .env('SPICA_SKIP_HOSTS')
        .argParser(hostList),
    )
    .addOption(new Option('--contact <address>', 'your e-mail address or URL, for the User-Agent').env('SPICA_CONTACT'))
    .option('--allow-private', 'let any record lead to loopback and private addresses');
}

export function addMonitorOptions(command: Command): Command {
  return addAskingOptions(command).addOption(
    new Option('--host-budget <requests>', 'how many requests one host gets in a day')
      .env('SPICA_HOST_BUDGET')
      .argParser(wholeNumber(1, 1_000_000))
      .default(DEFAULT_MANNERS.hostBudget),
  );
}

export function mannersOf(command: Command): Manners {
  const options = command.opts<Options>();
  return {
    timeoutMs: Math.round(options.monitorTimeout * 1000),
    pauseMs: Math.round(options.monitorPause * 1000),
    hostBudget: options.hostBudget ?? DEFAULT_MANNERS.hostBudget,
    skipHosts: options.skipHosts ?? [],
    allowPrivate: options.allowPrivate === true,
    contact: options.contact?.trim() || undefined,
  };
}

import { type Command, Option } from 'commander';
import { startSchedule } from '../../harvester/schedule.js';
import { refreshOwnRecords } from '../../publisher/identity.js';
import { DEFAULT_LIMITS } from '../../tap/limits.js';
import { settingsOf, siteAddress, wholeNumber, withDatabase } from '../context.js';
import { addScheduleOptions, scheduleOptionsOf } from '../schedule-options.js';
import { addListenOptions, createLogger, listen, type ListenOptions, untilAborted } from '../serving.js';
import { stopSignal } from '../shutdown.js';
import { print } from '../terminal.js';

const OWN_RECORDS_MS = 600_000;

interface Options extends ListenOptions {
  readonly harvest: boolean;
  readonly baseUrl?: string;
  readonly querySeconds: number;
  readonly concurrentQueries: number;
}

export function configure(command: Command): void {
  addListenOptions(command, 'info')
    .option('--no-harvest', 'do not harvest on schedule')
    .addOption(
      new Option('--base-url <url>', 'the public address, if a proxy hides it')
        .env('SPICA_BASE_URL')
        .argParser(siteAddress),
    )
    .addOption(
      new Option('--query-seconds <number>', 'how long a synchronous query may run')
        .env('SPICA_QUERY_SECONDS')
        .argParser(wholeNumber(1, DEFAULT_LIMITS.hardJobSeconds))
        .default(DEFAULT_LIMITS.syncSeconds),
    )
    .addOption(
      new Option('--concurrent-queries <number>', 'how many synchronous queries run at once')
        .env('SPICA_CONCURRENT_QUERIES')
        .argParser(wholeNumber(1, 1000))
        .default(DEFAULT_LIMITS.concurrentQueries),
    );
  addScheduleOptions(command).action((options: Options) => serve(command, options));
}

function serve(command: Command, options: Options): Promise<void> {
  const stop = stopSignal();
  const logger = createLogger(options.logLevel);
  const { querySeconds: syncSeconds, concurrentQueries } = options;
  const limits = { syncSeconds, concurrentQueries, slowQueries: Math.ceil(concurrentQueries / 3) };
  return withDatabase(settingsOf(command), async (database) => {
    const server = await listen(database, { ...options, logger, limits });
    const refresh = (): Promise<void> =>
      refreshOwnRecords(database).catch((error: unknown) =>
        logger.warn({ err: error }, 'Our own records were not refreshed'),
      );
    let refreshing = refresh();
    const timer = setInterval(() => void (refreshing = refreshing.then(refresh)), OWN_RECORDS_MS);
    const schedule = options.harvest ? startSchedule(database, { ...scheduleOptionsOf(command), logger }) : undefined;
    print(`Spica is listening on ${server.url}`);

    await untilAborted(stop);
    logger.info('Shutting down');
    clearInterval(timer);
    await Promise.all([server.close(), schedule?.stop(), refreshing]);
  });
}

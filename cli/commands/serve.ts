import { type Command, Option } from 'commander';
import type { Logger } from 'pino';
import { untilAborted } from '../../base/signals.js';
import type { Database } from '../../db/database.js';
import { harvestJobs } from '../../harvester/schedule.js';
import type { Channel } from '../../health/alerts/channels.js';
import { alertJobs } from '../../health/alerts/jobs.js';
import { catchUpJob } from '../../jobs/catch-up.js';
import type { Job } from '../../jobs/job.js';
import { lateIndexJobs } from '../../jobs/late-indexes.js';
import { startScheduler } from '../../jobs/scheduler.js';
import { vocabularyJob } from '../../jobs/vocabularies.js';
import { validationJob } from '../../jobs/validation.js';
import { monitorJob } from '../../monitor/schedule.js';
import { refreshOwnRecords } from '../../publisher/identity.js';
import { DEFAULT_LIMITS } from '../../tap/limits.js';
import type { ResolverOptions } from '../../tap/resolver/resolver.js';
import { SESAME_URL } from '../../tap/resolver/sesame.js';
import { readBranding } from '../../web/pages/branding.js';
import { addAlertOptions, channelsOf } from '../options/alert.js';
import { settingsOf, withDatabase } from '../context.js';
import { addMonitorOptions, mannersOf } from '../options/monitor.js';
import { resolverOption } from '../options/resolver.js';
import { addScheduleOptions, scheduleOptionsOf } from '../options/schedule.js';
import { siteAddress, wholeNumber } from '../options/values.js';
import { addListenOptions, createLogger, listen, type ListenOptions } from '../serving.js';
import { stopSignal } from '../shutdown.js';
import { print } from '../terminal.js';

interface Options extends ListenOptions {
  readonly harvest: boolean;
  readonly online?: true;
  readonly vocabularyMirror?: string;
  readonly monitor?: boolean;
  readonly logAddresses?: true;
  readonly urlUploads?: true;
  readonly resolver?: ResolverOptions | false;
  readonly baseUrl?: string;
  readonly site?: string;
  readonly querySeconds: number;
  readonly concurrentQueries: number;
  readonly channels: readonly Channel[];
}

export function configure(command: Command): void {
  addListenOptions(command, 'info')
    .option('--log-addresses', "name the visitors' addresses in the log of requests")
    .addOption(
      new Option(
        '--online',
        'for a public registry: update the vocabularies weekly, and imply --monitor and --resolver',
      ).implies({
        monitor: true,
        resolver: { url: SESAME_URL },
      }),
    )
    .addOption(
      new Option('--vocabulary-mirror <url>', 'where --online gets the vocabularies, instead of the IVOA')
        .env('SPICA_VOCABULARY_MIRROR')
        .argParser(siteAddress),
    )
    .option('--no-harvest', 'do not harvest on schedule')
    .option('--monitor', "ask the records' services every day, as spica monitor does")
    .option('--no-monitor', 'do not, even with --online')
    .option('--url-uploads', 'fetch the TAP uploads that visitors name by a public http or https URL')
    .addOption(resolverOption())
    .addOption(
      new Option('--base-url <url>', 'the public address, if a proxy hides it')
        .env('SPICA_BASE_URL')
        .argParser(siteAddress),
    )
    .addOption(
      new Option('--site <folder>', 'a logo, a style sheet, a footer and a privacy page of your own').env('SPICA_SITE'),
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
  addAlertOptions(addMonitorOptions(addScheduleOptions(command))).action((options: Omit<Options, 'channels'>) =>
    serve(command, { ...options, channels: channelsOf(command) }),
  );
}

/** All that `serve` does in the background, but for the TAP jobs, which belong to the web server. */
function backgroundJobs(database: Database, command: Command, options: Options, logger: Logger): Job[] {
  return [
    {
      name: 'own records',
      everyMs: 600_000,
      failure: 'Our own records were not refreshed',
      run: () => refreshOwnRecords(database),
    },
    catchUpJob(database, logger),
    ...lateIndexJobs(database, logger),
    validationJob(database, logger),
    ...options.channels.flatMap((channel) => alertJobs(database, channel)),
    ...(options.online ? [vocabularyJob(database, options.vocabularyMirror, logger)] : []),
    ...(options.harvest ? harvestJobs(database, { ...scheduleOptionsOf(command), logger }) : []),
    ...(options.monitor ? [monitorJob(database, mannersOf(command), logger)] : []),
  ];
}

function serve(command: Command, options: Options): Promise<void> {
  const branding = options.site ? readBranding(options.site) : undefined;
  const stop = stopSignal();
  const logger = createLogger(options.logLevel);
  const { querySeconds: syncSeconds, concurrentQueries } = options;
  const limits = { syncSeconds, concurrentQueries, slowQueries: Math.ceil(concurrentQueries / 3) };
  return withDatabase(
    settingsOf(command),
    async (database) => {
      const server = await listen(database, {
        ...options,
        branding,
        urlUploads: options.urlUploads && {},
        logger,
        limits,
      });
      const scheduler = startScheduler(database, backgroundJobs(database, command, options, logger), logger);
      print(`Spica is listening on ${server.url}`);

      await untilAborted(stop);
      logger.info('Shutting down');
      await Promise.all([server.close(), scheduler.stop()]);
    },
    'ignore',
  );
}

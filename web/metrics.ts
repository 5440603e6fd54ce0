import type { FastifyPluginCallback } from 'fastify';
import { collectDefaultMetrics, Gauge, Registry } from 'prom-client';
import type { Database } from '../db/database.js';
import type { Phase } from '../db/schema/jobs.js';
import { type Health, readHealth, SEVERITIES, type SourceHealth } from '../health/health.js';
import { needsAttention } from '../health/problem.js';
import type { MonitorTotals, StateCounts } from '../store/observations/states.js';
import { ACTIVE_PHASES } from '../tap/uws/job.js';
import { countJobs } from '../tap/uws/job-list.js';

type Labels = Record<string, string>;
type Sample = readonly [labels: Labels, value: number];

const seconds = (time: string | null): number => (time === null ? 0 : Date.parse(time) / 1000);

const SOURCE_GAUGES: readonly [name: string, help: string, read: (source: SourceHealth) => number][] = [
  ['records', 'Active records from the source.', (source): number => source.records.active],
  ['enabled', '0 if the source is paused or delisted.', (source): number => Number(source.nextRun !== null)],
  ['harvesting', '1 while the source is being harvested.', (source): number => Number(source.state === 'harvesting')],
  ['failures', 'Incomplete runs in a row.', (source): number => source.failures],
  ['held_deletions', 'Deletions that wait for the operator.', (source): number => source.heldDeletions],
  ['set_aside_records', 'Records that could not be used.', (source): number => source.setAside],
  [
    'last_success_timestamp_seconds',
    'When the last complete run ended.',
    (source): number => seconds(source.lastSuccess),
  ],
  ['next_run_timestamp_seconds', 'When the next run is due.', (source): number => seconds(source.nextRun)],
];

const byState = (counts: StateCounts): Sample[] => Object.entries(counts).map(([state, count]) => [{ state }, count]);

function monitorGauges(totals: MonitorTotals): [name: string, help: string, samples: Sample[]][] {
  return [
    ['interfaces', 'Interfaces, by what the monitor last saw.', byState(totals.interfaces)],
    ['dead_interfaces', 'Interfaces that have failed on three days or more.', [[{}, totals.deadInterfaces]]],
    ['reference_urls', 'Reference URLs, by what the monitor last saw.', byState(totals.referenceUrls)],
    ['tap_services', 'TAP services in the registry.', [[{}, totals.tapServices]]],
    ['tablesets', 'TAP services whose tables have been fetched.', [[{}, totals.tablesets]]],
    ['footprints', 'Footprints that have been fetched.', [[{}, totals.footprints]]],
    ['last_check_timestamp_seconds', 'When a service was last checked.', [[{}, seconds(totals.lastCheckedAt)]]],
  ];
}

interface MetricsOptions {
  readonly database: Database;
  /** What this server has counted by itself. */
  readonly traffic?: Registry;
}

interface Figures extends Health {
  readonly jobs: ReadonlyMap<Phase, number>;
}

async function readFigures(database: Database): Promise<Figures> {
  return { ...(await readHealth(database, 'visitor')), jobs: await countJobs(database.db) };
}

let processMetrics: Registry | undefined;

/** GET /metrics for Prometheus. But for the traffic, Spica's figures come from the database, alike on all servers. */
export const metricsRoutes: FastifyPluginCallback<MetricsOptions> = (app, { database, traffic }, done) => {
  // The collectors cannot be stopped, so a process has one set of them.
  if (processMetrics === undefined) collectDefaultMetrics({ register: (processMetrics = new Registry()) });
  const ofProcess = processMetrics;
  app.get('/metrics', async (request, reply) => {
    const status = await readFigures(database).catch((error: unknown) => {
      request.log.error({ err: error }, 'the metrics cannot be read from the database');
      return undefined;
    });
    const registry = Registry.merge([ofProcess, registryOf(status), traffic ?? new Registry()]);
    return reply
      .type(registry.contentType)
      .header('cache-control', 'no-store')
      .send(await registry.metrics());
  });
  done();
};

function registryOf(status: Figures | undefined): Registry {
  const registry = new Registry();
  const add = (name: string, help: string, samples: readonly Sample[]): void => {
    const labelNames = Object.keys(samples[0]?.[0] ?? {});
    if (samples.length === 0) return;
    const gauge = new Gauge({ name: `spica_${name}`, help, labelNames, registers: [registry] });
    for (const [labels, value] of samples) gauge.inc(labels, value);
  };
  add('database_up', 'Whether the database answers.', [[{}, Number(status !== undefined)]]);
  if (status === undefined) return registry;

  const { records, sources, problems } = status;
  add('healthy', '1 if nothing needs attention.', [[{}, Number(status.healthy)]]);
  add('harvester_running', '1 if a server is harvesting on schedule.', [[{}, Number(status.harvesterRunning)]]);
  add('records_behind', 'Records that are yet to be derived again.', [[{}, status.backlog.records]]);
  add(
    'problems',
    'Problems, by severity.',
    SEVERITIES.map((severity) => [{ severity }, problems.filter((problem) => problem.severity === severity).length]),
  );
  add(
    'problem',
    'Problems that need attention, by kind and source.',
    problems.filter(needsAttention).map(({ kind, severity, source }) => [{ kind, severity, source: source ?? '' }, 1]),
  );
  const states = ['active', 'inactive', 'deleted'] as const;
  add(
    'records',
    'Records held, by status.',
    states.map((state) => [{ status: state }, records[state]]),
  );
  add(
    'jobs',
    'Unfinished TAP jobs, by phase.',
    ACTIVE_PHASES.map((phase) => [{ phase }, status.jobs.get(phase) ?? 0]),
  );
  add('unclaimed_authorities', 'Authorities that no source claims.', [[{}, status.unclaimedAuthorities.length]]);
  add('contested_authorities', 'Authorities that several sources claim.', [[{}, status.contestedAuthorities.length]]);
  for (const [name, help, read] of SOURCE_GAUGES) {
    add(
      `source_${name}`,
      help,
      sources.map((source) => [{ source: source.url }, read(source)]),
    );
  }
  for (const [name, help, samples] of monitorGauges(status.monitor)) add(`monitor_${name}`, help, samples);
  add('source_last_run_records', "What became of the last run's records.", sources.flatMap(lastOutcomes));
  return registry;
}

function lastOutcomes({ url, runs }: SourceHealth): Sample[] {
  const counts = runs.find(({ state }) => state !== 'running')?.counts;
  return counts === undefined
    ? []
    : Object.entries(counts).map(([outcome, count]) => [{ source: url, outcome }, count]);
}

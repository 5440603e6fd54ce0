import type { FastifyBaseLogger, FastifyReply, FastifyRequest } from 'fastify';
import { Counter, Gauge, Histogram, Registry } from 'prom-client';
import { QUERY_ORIGINS, QUERY_OUTCOMES, type QueryReport } from '../tap/query-log.js';
import type { QueryRunner } from '../tap/query-runner.js';

const SECONDS = [0.005, 0.025, 0.1, 0.25, 1, 2.5, 10, 60, 600];
const MAX_PATH_LENGTH = 300;
const MAX_ADQL_LENGTH = 10_000;
/** As nginx has it: the client left before the answer began. */
const CLIENT_LEFT = 499;

/** Logs and counts the requests and queries of one server. */
export class Traffic {
  readonly registry = new Registry();
  private readonly requests = this.counter('http_requests', 'Requests.', ['method', 'route', 'status']);
  private readonly requestSeconds = this.histogram('http_request_duration', 'How long requests took.', ['route']);
  private readonly queries = this.counter('queries', 'ADQL queries.', ['origin', 'outcome']);
  private readonly rows = this.counter('query_rows', 'The rows of their results.', ['origin']);
  private readonly querySeconds = this.histogram('query_duration', 'How long queries took.', ['origin']);
  private readonly waitSeconds = this.histogram('query_wait', 'How long they waited for a place.', ['origin']);
  private inFlight = 0;

  constructor(
    runner: QueryRunner,
    private readonly logger: FastifyBaseLogger | undefined,
    private readonly logsAddresses = false,
  ) {
    runner.listener = (report): void => this.noteQuery(report);
    this.gauge('http_requests_in_flight', 'Requests under way.', () => this.inFlight);
    this.gauge('queries_running', 'Synchronous queries that have a place.', () => runner.load.running);
    this.gauge('queries_waiting', 'Synchronous queries that wait for a place.', () => runner.load.waiting);
    // A rate misses the first event of a series that did not start at zero.
    for (const origin of QUERY_ORIGINS) for (const outcome of QUERY_OUTCOMES) this.queries.inc({ origin, outcome }, 0);
  }

  /** Until its connection lets go of it, so that answers which were cut off count too. */
  follow(request: FastifyRequest, { raw }: FastifyReply): void {
    const start = performance.now();
    const { method, url, headers, log } = request;
    const route = request.routeOptions.url ?? 'none';
    const addresses = this.logsAddresses && { address: request.ip, forwardedFor: headers['x-forwarded-for'] };
    this.inFlight += 1;
    raw.once('close', () => {
      const ms = performance.now() - start;
      const status = raw.headersSent ? raw.statusCode : CLIENT_LEFT;
      this.inFlight -= 1;
      this.requests.inc({ method, route, status });
      this.requestSeconds.observe({ route }, ms / 1000);
      const cutOff = raw.writableEnded ? undefined : true;
      log.info({ method, path: pathOf(url), route, status, ms: Math.round(ms), cutOff, ...addresses }, 'request');
    });
  }

  private noteQuery(report: QueryReport): void {
    const { origin, outcome, adql, ms, waitMs, rows } = report;
    this.queries.inc({ origin, outcome });
    this.rows.inc({ origin }, rows);
    this.querySeconds.observe({ origin }, ms / 1000);
    this.waitSeconds.observe({ origin }, waitMs / 1000);
    const fields = { ...report, adql: clipped(adql, MAX_ADQL_LENGTH), ms: Math.round(ms), waitMs: Math.round(waitMs) };
    this.logger?.[origin === 'internal' ? 'debug' : 'info'](fields, 'query');
  }

  private counter(name: string, help: string, labelNames: readonly string[]): Counter {
    return new Counter({ name: `spica_${name}_total`, help, labelNames, registers: [this.registry] });
  }

  private histogram(name: string, help: string, labelNames: readonly string[]): Histogram {
    return new Histogram({
      name: `spica_${name}_seconds`,
      help,
      labelNames,
      buckets: SECONDS,
      registers: [this.registry],
    });
  }

  private gauge(name: string, help: string, read: () => number): void {
    const gauge: Gauge = new Gauge({
      name: `spica_${name}`,
      help,
      registers: [this.registry],
      collect: (): void => gauge.set(read()),
    });
  }
}

/** Without the parameters, which may be a megabyte, and without a job's id, which is all that guards the job. */
function pathOf(url: string): string {
  return clipped(url.split('?', 1)[0] ?? '', MAX_PATH_LENGTH).replace(/[\da-f]{32}/gi, ':id');
}

function clipped(text: string, length: number): string {
  return text.length > length ? `${text.slice(0, length)}… (${text.length} characters in all)` : text;
}

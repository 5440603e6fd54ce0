import { isoDay } from '../../base/time.js';
import type { Database } from '../../db/database.js';
import { anyOf } from '../../db/expressions.js';
import { FINDING_DAYS } from '../../voresource/probes/observation.js';
import { DOCUMENT_KINDS, type Protocol } from '../../voresource/probes/protocols.js';

export interface Selection {
  /** In lower case. With `authority`, records that match either. */
  readonly ivoids?: readonly string[] | undefined;
  readonly authority?: string | undefined;
  /** Leave out what has had its turn today. */
  readonly onlyDue?: boolean | undefined;
  /** Fetch the documents although they are not a month old. */
  readonly refetch?: boolean | undefined;
}

/** One request, for all the records that call for the same. */
export interface Task {
  readonly ivoids: readonly string[];
  readonly protocol: Protocol;
  readonly url: string;
  readonly request: string | null;
  readonly source: string | null;
}

export interface HostPlan {
  /** Empty for the URLs that are no http or https URLs. */
  readonly host: string;
  /** Those whose turn it is, in order. */
  readonly tasks: readonly Task[];
  /** How many more are due than the budget allows. */
  readonly surplus: number;
  /** Every one of them was checked before, and none was up. */
  readonly wasFailing: boolean;
  /** None of them has been up for days, or since it was first checked days ago. */
  readonly isLongDown: boolean;
}

/** After so many days a document is fetched again, and one that keeps failing is tried again. */
const FRESH_DAYS = 30;
const RETRY_DAYS = 7;

/** A TAP service may well have a few records. */
const MAX_RECORDS_OF_A_SERVICE = 3;

// Some publishers give each of hundreds of catalogues the full capability of their one TAP service. Its documents are
// then fetched for the one record that looks most like the service's own.
const BORROWERS = `
  SELECT ivoid FROM (
    SELECT ivoid, count(*) OVER service AS sharers, row_number() OVER (service ORDER BY
      EXISTS (SELECT FROM rr.relationship WHERE ivoid = services.ivoid AND relationship_type = 'isservedby'),
      length(ivoid), ivoid) AS place
    FROM glots.services WINDOW service AS (PARTITION BY accessurl)
  ) AS ranked WHERE sharers > ${MAX_RECORDS_OF_A_SERVICE} AND place > 1`;

// A record that changed after the fetch and now differs from our copy may well be the newer of the two.
const IS_IN_DOUBT = `
  datestamp > checked_at AND datestamp < $4::timestamptz + interval '24 hours' AND EXISTS (
    SELECT FROM lint.finding WHERE ivoid = probe.ivoid AND rule = CASE probe.protocol
      WHEN 'tables' THEN 'service/tableset-differs' WHEN 'capabilities' THEN 'service/capabilities-differ' END)`;

// A probe that has just begun to fail goes first, so that it is confirmed or cleared within days even on a host whose
// round takes weeks. So does a TAP service, on which thousands of records may rest. Otherwise the longest wait goes first.
const PLAN = `
  WITH borrower AS (${BORROWERS}),
  due AS (
    SELECT DISTINCT ON (ivoid, protocol, url) ivoid, protocol, url, request, host, asked_at, state, last_up_at, checked_at,
      source, protocol = ANY($6) AS is_document,
      coalesce(asked_at < $4 AND (protocol = 'tap' OR failed_days BETWEEN 1 AND ${FINDING_DAYS - 1}), false) AS is_urgent
    FROM spica.probe JOIN spica.record USING (ivoid) LEFT JOIN spica.observation USING (ivoid, protocol, url)
      LEFT JOIN (SELECT id, coalesce(discovered_from, url) AS source FROM spica.source) AS s ON id = source_id
    WHERE ($1::text[] IS NULL AND $2::text IS NULL OR ivoid = ANY($1) OR authority = $2)
      AND (ivoid = ANY($1) OR protocol NOT IN ('tables', 'capabilities') OR ivoid NOT IN (SELECT ivoid FROM borrower))
      AND (asked_at IS NULL OR (NOT $3 OR asked_at < $4) AND CASE
        WHEN $5 OR protocol <> ALL($6) THEN true
        WHEN state = 'up' THEN checked_at < $4::timestamptz - interval '24 hours' * ${FRESH_DAYS - 1} OR NOT EXISTS (
          SELECT FROM spica.live_document AS d WHERE (d.ivoid, d.kind, d.url) = (probe.ivoid, probe.protocol, probe.url))
          OR ${IS_IN_DOUBT}
        WHEN state = 'restricted' OR failed_days >= ${FINDING_DAYS} THEN asked_at < $4::timestamptz - interval '24 hours' * ${RETRY_DAYS - 1}
        ELSE true END)
    ORDER BY ivoid, protocol, url, intf_index
  ),
  task AS (
    SELECT host, protocol, url, request, source, array_agg(ivoid) AS ivoids,
      bool_and(coalesce(state IN ('down', 'invalid', 'restricted'), false)) AS was_failing,
      max(last_up_at) AS last_up_at, min(checked_at) AS checked_at,
      row_number() OVER (
        PARTITION BY host ORDER BY bool_or(is_urgent) DESC, min(coalesce(asked_at, '-infinity')),
          array_position('{tap,tables,capabilities}', protocol), min(ivoid), protocol, url
      ) AS place
    FROM due GROUP BY host, protocol, url, request, source, CASE WHEN is_document THEN ivoid END
  )
  SELECT host, count(*) FILTER (WHERE place > $7 AND host <> '')::int AS surplus, bool_and(was_failing) AS "wasFailing",
    coalesce(coalesce(max(last_up_at), min(checked_at)) < $4::timestamptz - interval '24 hours' * ${FINDING_DAYS - 1}, false)
      AS "isLongDown",
    json_agg(
      json_build_object('ivoids', ivoids, 'protocol', protocol, 'url', url, 'request', request, 'source', source)
      ORDER BY place
    ) FILTER (WHERE place <= $7 OR host = '') AS tasks
  FROM task GROUP BY host ORDER BY count(*) DESC`;

/** What to ask of each host, the busiest first. */
export async function planRound(
  { pool }: Database,
  { ivoids, authority, onlyDue = false, refetch = false }: Selection,
  now: Date,
  hostBudget: number,
): Promise<HostPlan[]> {
  const today = new Date(isoDay(now));
  const values = [ivoids ?? null, authority ?? null, onlyDue, today, refetch, DOCUMENT_KINDS, hostBudget];
  return (await pool.query<HostPlan>(PLAN, values)).rows;
}

/** Those of the identifiers, and the authority, that name no active record. */
export async function unknownNames({ db }: Database, { ivoids = [], authority }: Selection): Promise<string[]> {
  const active = db.selectFrom('spica.record').select('ivoid').where('status', '=', 'active');
  const known = new Set((await active.where('ivoid', '=', anyOf(ivoids)).execute()).map(({ ivoid }) => ivoid));
  const unknown = ivoids.filter((ivoid) => !known.has(ivoid));
  if (authority === undefined) return unknown;
  const first = await active.where('authority', '=', authority).limit(1).executeTakeFirst();
  return first === undefined ? [...unknown, authority] : unknown;
}

import { adqlName } from '../../adql/parse/keywords.js';
import type { Database } from '../../db/database.js';
import { SHORTEST_PART } from '../query/terms.js';

const SHOWN_TABLES = 2;
const SHOWN_COLUMNS = 4;
/** One service may list a hundred thousand columns with a common word. */
const MOST_LIVE_COLUMNS = 300;

export interface ColumnMatch {
  readonly name: string;
  readonly description: string | null;
  readonly unit: string | null;
  readonly ucd: string | null;
}

/** A table of a hit that has words of the search in its name, its description or its columns. */
export interface TableMatch {
  readonly name: string | null;
  readonly description: string | null;
  /** `record`, or `service` if only the service's own list has it. */
  readonly origin: string;
  /** The best few. */
  readonly columns: readonly ColumnMatch[];
  /** Of the TAP service that has the table, or else of the resource's own service. */
  readonly accessUrl: string | null;
  /** ADQL if the address is a TAP service's, and a request to try if it is a cone search's. */
  readonly query: string | null;
}

const has = (column: string, query: string): string => `spica.words(${column}) @@ (${query})`;

/** $1 has the resources, $2 patterns for the names of tables, and each further parameter a word. */
function statement(wordCount: number): string {
  const each = Array.from({ length: wordCount }, (_, place) => `spica.word_query($${place + 3})`);
  const [any, all] = [each.join(' || '), each.join(' && ')];
  const live = (query: string): string => `(
    SELECT ivoid, 'service', table_name, NULL::integer, column_name, column_desc, unit, ucd FROM spica.live_column
    WHERE ivoid = ANY(ARRAY(SELECT ivoid FROM glots.services WHERE ivoid = ANY($1)))
      AND (${has('column_name', query)} OR ${has('column_desc', query)}) LIMIT ${MOST_LIVE_COLUMNS})`;
  const count = (vector: string): string => each.map((query) => `(${vector} @@ ${query})::int`).join(' + ');
  return `
  WITH found (ivoid, origin, table_name, table_index, name, description, unit, ucd) AS (
    SELECT ivoid, 'record', table_name, table_index, name, column_description, unit, ucd
    FROM rr.table_column JOIN rr.res_table USING (ivoid, table_index)
    WHERE table_column.ivoid = ANY($1) AND (${has('name', any)} OR ${has('column_description', any)})
    UNION SELECT ivoid, 'record', table_name, table_index, NULL, concat_ws('. ', table_title, table_description), NULL, NULL
    FROM rr.res_table WHERE ivoid = ANY($1)
      AND (table_description_words @@ (${any}) OR ${has('table_title', any)} OR table_name ILIKE ANY($2))
    UNION ${live(all)} UNION ${live(any)}
    UNION (SELECT ivoid, 'service', table_name, NULL, NULL, table_desc, NULL, NULL FROM spica.live_table
      WHERE ivoid = ANY($1) AND (table_desc_words @@ (${any}) OR table_name ILIKE ANY($2)) LIMIT ${MOST_LIVE_COLUMNS})
  ), scored AS (
    SELECT found.*, ${count('words')} + 0.5 * (${has("coalesce(name, '')", any)})::int + 1.0 / (length(words) + 3) AS score
    FROM found, LATERAL (SELECT spica.words(concat_ws(' ', name, left(description, 2000))) AS words OFFSET 0) AS text
  ), tables AS (
    SELECT ivoid, table_name, table_index, origin, row_number() OVER (PARTITION BY ivoid ORDER BY max(score) DESC, table_name) AS place,
      left(min(description) FILTER (WHERE name IS NULL), 2000) AS description,
      (array_agg(json_build_object('name', left(name, 200), 'description', left(description, 2000), 'unit', left(unit, 50),
        'ucd', left(ucd, 200)) ORDER BY score DESC, name) FILTER (WHERE name IS NOT NULL))[:${SHOWN_COLUMNS}] AS columns
    FROM scored AS s
    WHERE origin = 'record' OR (ivoid, table_name) NOT IN (
      SELECT ivoid, table_name FROM found WHERE origin = 'record' AND table_name IS NOT NULL)
    GROUP BY ivoid, origin, table_name, table_index
  )
  SELECT ivoid, left(table_name, 300) AS name, description, origin, coalesce(to_json(columns), '[]') AS columns,
    coalesce(
      (SELECT accessurl FROM rr.tap_table AS offer JOIN glots.services ON services.ivoid = svcid
        WHERE resid = t.ivoid AND offer.table_name = t.table_name LIMIT 1),
      (SELECT min(access_url) FROM rr.interface NATURAL JOIN rr.capability
        WHERE ivoid = t.ivoid AND intf_role = 'std' AND standard_id ~ '^ivo://ivoa.net/std/tap(#|$)' AND NOT EXISTS (
          SELECT FROM rr.res_table WHERE ivoid = t.ivoid AND table_index = t.table_index AND table_type = 'output')),
      -- Older records do not say that their publisher's TAP service has the table too.
      (SELECT accessurl FROM rr.tap_table AS offer JOIN glots.services ON services.ivoid = svcid
        WHERE offer.table_name = t.table_name AND strpos(t.table_name, '.') > 0
          AND split_part(svcid, '/', 3) = split_part(t.ivoid, '/', 3) LIMIT 1)) AS "tapUrl",
    (SELECT min(access_url) FROM rr.interface NATURAL JOIN rr.capability
      WHERE ivoid = t.ivoid AND intf_role = 'std' AND standard_id = 'ivo://ivoa.net/std/conesearch') AS "coneUrl",
    (SELECT access_url FROM rr.interface NATURAL JOIN rr.capability
      WHERE ivoid = t.ivoid AND coalesce(standard_id, '') !~ '^ivo://ivoa.net/std/(vosi|dali)'
      ORDER BY intf_role = 'std' DESC NULLS LAST, intf_index LIMIT 1) AS "otherUrl"
  FROM tables AS t WHERE place <= ${SHOWN_TABLES} ORDER BY place`;
}

interface Row extends Omit<TableMatch, 'accessUrl' | 'query'> {
  readonly ivoid: string;
  readonly tapUrl: string | null;
  readonly coneUrl: string | null;
  readonly otherUrl: string | null;
}

/** RegTAP has column names in lower case, and one that needs quotes would need its case: then all are asked for. */
function readyQuery(table: string, { origin, columns }: Row): string {
  const names = columns.map(({ name }) => (origin === 'service' && /^".*"$/.test(name) ? name : adqlName(name)));
  const areSure = names.length > 0 && (origin === 'service' || !names.some((name) => name.startsWith('"')));
  const isSpelled = /^(?:[A-Za-z]\w*|"[^"]+")(?:\.(?:[A-Za-z]\w*|"[^"]+"))*$/.test(table);
  return `SELECT TOP 100 ${areSure ? names.join(', ') : '*'} FROM ${isSpelled ? table : adqlName(table)}`;
}

function coneRequest(url: string): string {
  const separator = /[?&]$/.test(url) ? '' : url.includes('?') ? '&' : '?';
  return `${url}${separator}RA=180&DEC=0&SR=0.1`;
}

/** By resource. */
export async function readTableMatches(
  { pool }: Database,
  ivoids: readonly string[],
  words: readonly string[],
): Promise<Map<string, TableMatch[]>> {
  const matches = new Map<string, TableMatch[]>();
  if (ivoids.length === 0 || words.length === 0) return matches;
  const parts = words
    .filter((word) => word.length >= SHORTEST_PART)
    .map((word) => `%${word.replace(/[%_\\]/g, '\\$&')}%`);
  for (const row of (await pool.query<Row>(statement(words.length), [ivoids, parts, ...words])).rows) {
    const { ivoid, tapUrl, coneUrl, otherUrl, ...table } = row;
    const adql = table.name === null || table.name === '' ? null : readyQuery(table.name, row);
    const query = tapUrl === null ? coneUrl && coneRequest(coneUrl) : adql;
    matches.set(ivoid, [...(matches.get(ivoid) ?? []), { ...table, accessUrl: tapUrl ?? coneUrl ?? otherUrl, query }]);
  }
  return matches;
}

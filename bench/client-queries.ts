/** Queries of the shapes that pyvo and TOPCAT send. */
import { identifierOf } from './registry/records.js';

const RESOURCE_COLUMNS = `ivoid, res_type, short_name, res_title, content_level, res_description, reference_url, creator_seq,
  created, updated, rights, content_type, source_format, source_value, region_of_regard, waveband`;

function pyvo(...conditions: string[]): string {
  const lists = ['access_url', 'standard_id', 'intf_type', 'intf_role', 'cap_description'].map(
    (name) => `ivo_string_agg(COALESCE(${name}, ''), ':::') AS ${name}s`,
  );
  return `SELECT ${RESOURCE_COLUMNS}, ${lists.join(', ')}
    FROM rr.resource NATURAL LEFT OUTER JOIN rr.capability NATURAL LEFT OUTER JOIN rr.interface
    WHERE ${conditions.join(' AND ')} GROUP BY ${RESOURCE_COLUMNS}`;
}

function among(...searches: [table: string, condition: string][]): string {
  return `ivoid IN (${searches.map(([table, where]) => `SELECT DISTINCT ivoid FROM rr.${table} WHERE ${where}`).join(' UNION ALL ')})`;
}

export function keywordSearch(word: string, ...further: string[]): string {
  const inWords = (column: string): [string, string] => ['resource', `1=ivo_hasword(${column}, '${word}')`];
  return pyvo(
    among(inWords('res_description'), inWords('res_title'), ['res_subject', `res_subject ILIKE '%${word}%'`]),
    ...further,
  );
}

export const CLIENT_QUERIES: Readonly<Record<string, string>> = {
  trivial: `SELECT COUNT(*) AS n FROM rr.capability WHERE ivoid='${identifierOf(17)}'`,
  'pyvo keyword': keywordSearch('quasar'),
  'pyvo keyword and UCD': keywordSearch('quasar', among(['table_column', "ucd LIKE 'src.redshift%'"])),
  'pyvo author and waveband': pyvo(
    among(['res_role', "role_name LIKE '%Team%' AND base_role='creator'"]),
    "1=ivo_hashlist_has(waveband, 'x-ray')",
  ),
  'pyvo point': pyvo(among(['stc_spatial', '1=CONTAINS(MOC(6, POINT(83.6, 22.0)), coverage)'])),
  'pyvo circle, time and energy': pyvo(
    among(['stc_spatial', '1=INTERSECTS(coverage, MOC(6, CIRCLE(83.6, 22.0, 5)))']),
    among(['stc_temporal', '1=ivo_interval_overlaps(time_start, time_end, 50000, 55000)']),
    among(['stc_spectral', '3e-19 BETWEEN spectral_start AND spectral_end']),
  ),
  'pyvo columns of a resource': `SELECT name, ucd, unit, datatype, column_description FROM rr.table_column WHERE ivoid='${identifierOf(17)}'`,
  'topcat keyword': `SELECT ivoid, short_name, res_title, base_role, role_name, email, access_url, standard_id, subjects
    FROM rr.resource NATURAL JOIN rr.interface NATURAL JOIN rr.capability NATURAL LEFT OUTER JOIN rr.res_role
    NATURAL LEFT OUTER JOIN (SELECT ivoid, ivo_string_agg(res_subject, ', ') AS subjects FROM rr.res_subject GROUP BY ivoid) AS s
    WHERE (base_role='contact' OR base_role='publisher' OR base_role IS NULL)
    AND standard_id IN ('ivo://ivoa.net/std/conesearch') AND intf_role='std'
    AND (1=ivo_nocasematch(short_name, '%quasar%') OR 1=ivo_hasword(res_title, 'quasar') OR 1=ivo_hasword(res_description, 'quasar')
      OR 1=ivo_nocasematch(subjects, '%quasar%') OR (base_role='publisher' AND 1=ivo_nocasematch(role_name, '%quasar%')))`,
  'topcat TAP services': `SELECT ivoid, res_title, access_url, ntable
    FROM (SELECT svcid AS ivoid, COUNT(*) AS ntable FROM rr.tap_table GROUP BY svcid) AS t
    NATURAL JOIN rr.resource NATURAL JOIN rr.capability NATURAL JOIN rr.interface
    WHERE standard_id='ivo://ivoa.net/std/tap' AND intf_type='vs:paramhttp' ORDER BY ntable DESC`,
  'topcat tables':
    "SELECT svcid, table_name FROM rr.tap_table WHERE table_name ILIKE '%quasar%' OR 1=ivo_hasword(table_description, 'quasar')",
  'two UCDs in one table': `SELECT DISTINCT ivoid, table_index FROM rr.table_column AS a JOIN rr.table_column AS b USING (ivoid, table_index)
    WHERE a.ucd='src.redshift' AND b.ucd='pos.parallax'`,
  'column words': "SELECT ivoid, name FROM rr.table_column WHERE 1=ivo_hasword(column_description, 'metallicity')",
};

/** Their results stay as small however large the registry grows, so their times should too. */
export const SELECTIVE_QUERIES: Readonly<Record<string, string>> = {
  'one resource, as pyvo asks': pyvo(`ivoid='${identifierOf(17)}'`),
  'keyword that nothing has': keywordSearch('xyzzy'),
  'one table by name': "SELECT * FROM rr.tap_table WHERE table_name='cat17.t0'",
};

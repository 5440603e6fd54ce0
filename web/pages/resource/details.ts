import type { Database } from '../../../db/database.js';
import type { Interval } from '../../../sky/interval.js';

type Text = string | null;

/** Of any one kind of row, the overview shows no more. */
export const MOST_ROWS = 500;

export interface Role {
  readonly role: Text;
  readonly name: Text;
  readonly email: Text;
}

export interface Interface {
  readonly standardId: Text;
  /** Whether this registry holds the standard's record. */
  readonly hasStandard: boolean;
  readonly description: Text;
  readonly type: Text;
  readonly version: Text;
  readonly accessUrl: Text;
  readonly mirrorUrls: Text;
  readonly needsLogin: boolean | null;
}

export interface Standard {
  readonly deprecation: Text;
  readonly isDeprecated: boolean;
  readonly versions: readonly { readonly version: Text; readonly status: Text; readonly use: Text }[];
  readonly schemas: readonly { readonly namespace: Text; readonly location: Text; readonly description: Text }[];
  readonly keys: readonly { readonly name: Text; readonly uri: Text; readonly description: Text }[];
}

/** An active resource, from its rows. Parsing a record with thousands of columns would take too long. */
export interface Details {
  readonly description: Text;
  readonly referenceUrl: Text;
  readonly creators: Text;
  readonly source: Text;
  readonly sourceFormat: Text;
  readonly resourceVersion: Text;
  readonly rights: Text;
  readonly rightsUri: Text;
  readonly wavebands: readonly string[] | null;
  readonly created: Date | null;
  readonly updated: Date | null;
  readonly score: number | null;
  readonly roles: readonly Role[];
  readonly subjects: readonly string[];
  readonly altIdentifiers: readonly string[];
  readonly interfaces: readonly Interface[];
  /** Each MOC as a multirange. */
  readonly spatial: readonly { readonly coverage: string; readonly frame: Text }[];
  readonly temporal: readonly Interval[];
  readonly spectral: readonly Interval[];
  readonly standard: Standard | null;
}

function rows(columns: string, from: string, rest = ''): string {
  return `(SELECT coalesce(json_agg(found), '[]') FROM (
    SELECT ${columns} FROM ${from} WHERE ivoid = $1 ${rest} LIMIT ${MOST_ROWS}) AS found)`;
}

function values(column: string, table: string): string {
  return `ARRAY(SELECT ${column} FROM ${table} WHERE ivoid = $1 AND ${column} IS NOT NULL LIMIT ${MOST_ROWS})`;
}

function intervals(start: string, end: string, table: string): string {
  return `ARRAY(SELECT json_build_array(${start}, ${end}) FROM ${table}
    WHERE ivoid = $1 AND abs(${start}) < 'Infinity' AND abs(${end}) < 'Infinity' ORDER BY ${start})`;
}

const INTERFACE_COLUMNS = `standard_id AS "standardId", cap_description AS description, intf_type AS type,
  EXISTS (SELECT FROM rr.resource WHERE ivoid = split_part(standard_id, '#', 1)) AS "hasStandard",
  std_version AS version, access_url AS "accessUrl", mirror_url AS "mirrorUrls", authenticated_only = 1 AS "needsLogin"`;

const DETAILS = `
  SELECT res_description AS description, reference_url AS "referenceUrl", creator_seq AS creators,
    source_value AS source, source_format AS "sourceFormat", res_version AS "resourceVersion", rights,
    rights_uri AS "rightsUri", string_to_array(waveband, '#') AS wavebands, created, updated,
    (SELECT score FROM spica.record_score WHERE ivoid = $1),
    ${rows('base_role AS role, role_name AS name, email', 'rr.res_role', "AND base_role <> 'creator'")} AS roles,
    ${values('res_subject', 'rr.res_subject')} AS subjects,
    ${values('alt_identifier', 'rr.alt_identifier')} AS "altIdentifiers",
    ${rows(INTERFACE_COLUMNS, 'rr.capability JOIN rr.interface USING (ivoid, cap_index)', 'ORDER BY intf_index')} AS interfaces,
    ${rows('coverage::text, ref_system_name AS frame', 'rr.stc_spatial', 'AND coverage IS NOT NULL')} AS spatial,
    ${intervals('time_start', 'time_end', 'rr.stc_temporal')} AS temporal,
    ${intervals('spectral_start', 'spectral_end', 'rr.stc_spectral')} AS spectral,
    (SELECT json_build_object('deprecation', deprecation, 'isDeprecated', is_deprecated = 1,
       'versions', ${rows('version, version_status AS status, version_use AS use', 'stdreg.endorsed_version')},
       'schemas', ${rows('namespace, location, namespace_description AS description', 'stdreg.standard_schema')},
       'keys', ${rows('key_name AS name, key_uri AS uri, key_description AS description', 'stdreg.standard_key')})
     FROM stdreg.standard WHERE ivoid = $1) AS standard
  FROM rr.resource WHERE ivoid = $1`;

export async function readDetails({ pool }: Database, ivoid: string): Promise<Details | undefined> {
  return (await pool.query<Details>(DETAILS, [ivoid])).rows[0];
}

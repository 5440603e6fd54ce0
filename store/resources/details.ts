import { expressionBuilder, type RawBuilder, sql } from 'kysely';
import { jsonArrayFrom, jsonObjectFrom } from 'kysely/helpers/postgres';
import type { Database } from '../../db/database.js';
import { arrayFrom } from '../../db/expressions.js';
import type { Schema } from '../../db/schema/index.js';
import type { Interval } from '../../sky/interval.js';

type Text = string | null;

/** Of any one kind of row, the overview shows no more. */
export const MOST_ROWS = 500;

export interface Role {
  readonly role: Text;
  readonly name: Text;
  readonly email: Text;
}

export interface Interface {
  /** As in rr.interface. */
  readonly index: number | null;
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
  /** In no order. `creators` cannot be split into these, since a name may hold a semicolon. */
  readonly creatorNames: readonly Text[];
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
  readonly coverageOrigins: readonly { readonly axis: string; readonly origin: Text }[];
  readonly standard: Standard | null;
}

const subquery = expressionBuilder<Schema>();

function interfacesOf(ivoid: string): RawBuilder<Interface[]> {
  const standard = subquery.selectFrom('rr.resource').select('ivoid');
  return jsonArrayFrom(
    subquery
      .selectFrom('rr.capability as c')
      .innerJoin('rr.interface as i', (join) =>
        join.onRef('i.ivoid', '=', 'c.ivoid').onRef('i.cap_index', '=', 'c.cap_index'),
      )
      .select([
        'intf_index as index',
        'standard_id as standardId',
        'cap_description as description',
        'intf_type as type',
      ])
      .select(
        subquery
          .exists(standard.where('ivoid', '=', sql<string>`split_part(standard_id, '#', 1)`))
          .$castTo<boolean>()
          .as('hasStandard'),
      )
      .select(['std_version as version', 'access_url as accessUrl', 'mirror_url as mirrorUrls'])
      .select(sql<boolean | null>`authenticated_only = 1`.as('needsLogin'))
      .where('c.ivoid', '=', ivoid)
      .orderBy('intf_index')
      .limit(MOST_ROWS),
  );
}

function intervalsOf(
  ivoid: string,
  table: 'rr.stc_temporal' | 'rr.stc_spectral',
  axis: string,
): RawBuilder<Interval[]> {
  const [start, end] = [sql.ref(`${axis}_start`), sql.ref(`${axis}_end`)];
  return sql`ARRAY(SELECT json_build_array(${start}, ${end}) FROM ${sql.table(table)}
    WHERE ivoid = ${ivoid} AND abs(${start}) < 'Infinity' AND abs(${end}) < 'Infinity' ORDER BY ${start})`;
}

function standardOf(ivoid: string): RawBuilder<Standard | null> {
  const versions = subquery.selectFrom('stdreg.endorsed_version').where('ivoid', '=', ivoid).limit(MOST_ROWS);
  const schemas = subquery.selectFrom('stdreg.standard_schema').where('ivoid', '=', ivoid).limit(MOST_ROWS);
  const keys = subquery.selectFrom('stdreg.standard_key').where('ivoid', '=', ivoid).limit(MOST_ROWS);
  return jsonObjectFrom(
    subquery
      .selectFrom('stdreg.standard')
      .select([
        'deprecation',
        sql<boolean>`is_deprecated = 1`.as('isDeprecated'),
        jsonArrayFrom(versions.select(['version', 'version_status as status', 'version_use as use'])).as('versions'),
        jsonArrayFrom(schemas.select(['namespace', 'location', 'namespace_description as description'])).as('schemas'),
        jsonArrayFrom(keys.select(['key_name as name', 'key_uri as uri', 'key_description as description'])).as('keys'),
      ])
      .where('ivoid', '=', ivoid),
  );
}

export function readDetails({ db }: Database, ivoid: string): Promise<Details | undefined> {
  const roles = db
    .selectFrom('rr.res_role')
    .where('ivoid', '=', ivoid)
    .where('base_role', '<>', 'creator')
    .limit(MOST_ROWS);
  const creators = db.selectFrom('rr.res_role').where('ivoid', '=', ivoid).where('base_role', '=', 'creator');
  const subjects = db.selectFrom('rr.res_subject').where('ivoid', '=', ivoid).limit(MOST_ROWS);
  const identifiers = db.selectFrom('rr.alt_identifier').where('ivoid', '=', ivoid).limit(MOST_ROWS);
  const spatial = db
    .selectFrom('rr.stc_spatial')
    .where('ivoid', '=', ivoid)
    .where('coverage', 'is not', null)
    .limit(MOST_ROWS);
  const origins = db.selectFrom('monitor.coverage_origin').where('ivoid', '=', ivoid);
  return db
    .selectFrom('rr.resource')
    .select(['res_description as description', 'reference_url as referenceUrl', 'creator_seq as creators'])
    .select(['source_value as source', 'source_format as sourceFormat', 'res_version as resourceVersion'])
    .select(['rights', 'rights_uri as rightsUri', 'created', 'updated'])
    .select([
      sql<string[] | null>`string_to_array(waveband, '#')`.as('wavebands'),
      db.selectFrom('spica.record_score').select('score').where('ivoid', '=', ivoid).as('score'),
      jsonArrayFrom(roles.select(['base_role as role', 'role_name as name', 'email'])).as('roles'),
      arrayFrom(creators.select('role_name').limit(MOST_ROWS)).as('creatorNames'),
      arrayFrom(subjects.select('res_subject')).as('subjects'),
      arrayFrom(identifiers.select('alt_identifier')).as('altIdentifiers'),
      interfacesOf(ivoid).as('interfaces'),
      jsonArrayFrom(
        spatial.select([sql<string>`spica.moc_to_text(coverage)`.as('coverage'), 'ref_system_name as frame']),
      ).as('spatial'),
      intervalsOf(ivoid, 'rr.stc_temporal', 'time').as('temporal'),
      intervalsOf(ivoid, 'rr.stc_spectral', 'spectral').as('spectral'),
      jsonArrayFrom(origins.select(['axis', 'origin']).orderBy('axis')).as('coverageOrigins'),
      standardOf(ivoid).as('standard'),
    ])
    .where('ivoid', '=', ivoid)
    .executeTakeFirst();
}

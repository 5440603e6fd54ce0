import { sql, type ExpressionBuilder, type Expression, type Selectable, type SqlBool } from 'kysely';
import type { Database } from '../../db/database.js';
import { rowCount } from '../../db/expressions.js';
import type { Schema } from '../../db/schema/index.js';
import type { RecordTable } from '../../db/schema/records.js';
import { fillPage } from '../../oai/provider/repository.js';
import type {
  Item,
  Page,
  PageRequest,
  Repository,
  RepositoryDescription,
  Selection,
} from '../../oai/provider/repository.js';
import type { Vocabularies } from '../../vocab/vocabularies.js';
import { CITATION_FORMATS } from '../../voresource/citation/formats.js';
import { loadVocabularies } from '../vocabularies/stored.js';
import { visibleNow } from './datestamps.js';
import { PIECEWISE_BYTES, readXml } from './read-xml.js';

const COLUMNS = ['ivoid', 'identifier', 'status', 'origin', 'version', 'size', 'datestamp'] as const;

type Row = Pick<Selectable<RecordTable>, (typeof COLUMNS)[number]>;
type Filter = (where: ExpressionBuilder<Schema, 'spica.record'>) => Expression<SqlBool>;

function selected({ from, before, managedOnly }: Selection): Filter {
  return (where) => {
    const conditions: Expression<SqlBool>[] = [];
    if (from !== undefined) conditions.push(where('datestamp', '>=', from));
    if (before !== undefined) conditions.push(where('datestamp', '<', before));
    if (managedOnly) conditions.push(where('origin', '=', 'published'));
    return where.and(conditions);
  };
}

function toItem({ ivoid, identifier, datestamp, status, origin }: Row, xml?: string): Item {
  return { key: ivoid, identifier, datestamp, deleted: status === 'deleted', managed: origin === 'published', xml };
}

/** The records that were asked for are larger than the repository's `maxBytes`. */
export class TooMuchXmlError extends Error {}

/** Everything we hold, for the OAI-PMH provider. It reads the primary: a replica may lag behind `now`. */
export class StoredRepository implements Repository {
  readonly furtherFormats = CITATION_FORMATS;

  constructor(
    private readonly database: Database,
    readonly describe: () => Promise<RepositoryDescription>,
    private readonly maxBytes = Infinity,
  ) {}

  now(): Promise<Date> {
    return visibleNow(this.database);
  }

  vocabularies(): Promise<Vocabularies> {
    return loadVocabularies(this.database.db);
  }

  async earliestDatestamp(): Promise<Date | undefined> {
    const records = this.database.db.selectFrom('spica.record');
    return (await records.select('datestamp').orderBy('datestamp').limit(1).executeTakeFirst())?.datestamp;
  }

  async get(key: string): Promise<Item | undefined> {
    const rows = await this.database.db.selectFrom('spica.record').select(COLUMNS).where('ivoid', '=', key).execute();
    return (await this.withXml(rows))[0];
  }

  async count(selection: Selection): Promise<number> {
    const { count } = await this.database.db
      .selectFrom('spica.record')
      .select(rowCount.as('count'))
      .where(selected(selection))
      .executeTakeFirstOrThrow();
    return count;
  }

  async list(selection: Selection, request: PageRequest): Promise<Page> {
    const { after, maxRecords, maxBytes } = request;
    let query = this.database.db.selectFrom('spica.record').select(COLUMNS).where(selected(selection));
    if (after !== undefined) query = query.where(sql<boolean>`(datestamp, ivoid) > (${after.datestamp}, ${after.key})`);
    const candidates = await query
      .orderBy('datestamp')
      .orderBy('ivoid')
      .limit(maxRecords + 1)
      .execute();
    const rows = fillPage(candidates, request);
    const items = maxBytes === undefined ? rows.map((row) => toItem(row)) : await this.withXml(rows);
    return { items, more: rows.length < candidates.length };
  }

  /** Versions never change, so the XML fits its header even if the record has changed since that was read. */
  private async withXml(rows: readonly Row[]): Promise<Item[]> {
    const present = rows.filter((row) => row.status !== 'deleted');
    const bytes = present.reduce((sum, { size }) => sum + size, 0);
    if (bytes > this.maxBytes) throw new TooMuchXmlError();
    const small = present.filter(({ size }) => size <= PIECEWISE_BYTES);
    const versions = await this.database.pool.query<{ ivoid: string; xml: string }>(
      `SELECT wanted.ivoid, (SELECT xml FROM spica.record_version v WHERE (v.ivoid, v.version) = (wanted.ivoid, wanted.version))
       FROM unnest($1::text[], $2::integer[]) AS wanted (ivoid, version)`,
      [small.map((row) => row.ivoid), small.map((row) => row.version)],
    );
    const xmlByIvoid = new Map(versions.rows.map(({ ivoid, xml }) => [ivoid, xml]));
    for (const { ivoid, version } of present.filter(({ size }) => size > PIECEWISE_BYTES)) {
      const xml = await readXml(this.database, ivoid, version);
      if (typeof xml === 'string') xmlByIvoid.set(ivoid, xml);
    }
    return rows.map((row) => toItem(row, xmlByIvoid.get(row.ivoid)));
  }
}

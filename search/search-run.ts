import pLimit from 'p-limit';
import { arrayLiteral } from '../adql/sql.js';
import type { MemoryTable } from '../adql/tables.js';
import { followAborts } from '../base/signals.js';
import { WORDS_ARE_PENDING } from '../store/derived/resource-words.js';
import type { QueryRunner, RunOptions } from '../tap/query-runner.js';
import { ENDED, TimeoutError } from '../tap/statement.js';
import type { Row } from '../votable/write/format.js';
import type { Resource, Sample } from './facets/facet-table.js';

/** The counts need every match, whatever limit the operator has set for TAP. */
const MAX_RESOURCES = 10_000_000;
const QUERIES_AT_ONCE = 2;

/** ADQL that keeps a query to the resources in its option `among`. */
export const IS_AMONG = 'ivoid IN (SELECT ivoid FROM tap_upload.among)';

const RESOURCES_WITH_STEMS = `
  SELECT array_to_json(ARRAY(SELECT number FROM spica.resource_words WHERE stems && $1::text[]))
  FROM spica.resource_words AS sample WHERE ivoid = $2 AND number = $3 AND NOT ${WORDS_ARE_PENDING}`;

interface Options extends Pick<RunOptions, 'maxRows'> {
  readonly among?: readonly string[] | undefined;
}

function amongTable(ivoids: readonly string[]): MemoryTable {
  const columns = [{ name: 'ivoid', type: 'unicodeChar' }] as const;
  return { schema: 'tap_upload', name: 'among', columns, rows: ivoids.map((ivoid) => [ivoid]) };
}

/** The queries of one search. They run on the connections of TAP, and together have the time of one query there. */
export class SearchRun {
  private readonly inTurn = pLimit(QUERIES_AT_ONCE);

  private constructor(
    private readonly runner: QueryRunner,
    private readonly signal: AbortSignal,
  ) {}

  static async of<T>(runner: QueryRunner, signal: AbortSignal, work: (run: SearchRun) => Promise<T>): Promise<T> {
    const lifetime = new AbortController();
    const unfollow = followAborts(lifetime, signal);
    const { syncSeconds } = runner.limits;
    const timeout = (): void =>
      lifetime.abort(new TimeoutError(`The search ran longer than its limit of ${syncSeconds} s. Try fewer words.`));
    const timer = setTimeout(timeout, 1000 * syncSeconds);
    try {
      return await work(new SearchRun(runner, lifetime.signal));
    } finally {
      clearTimeout(timer);
      unfollow();
      lifetime.abort(ENDED);
    }
  }

  rows(adql: string, { among, maxRows = MAX_RESOURCES }: Options = {}): Promise<Row[]> {
    const uploads = among === undefined ? [] : [amongTable(among)];
    // With less memory, the index would name only the pages for a common word, and all their columns be stemmed again.
    return this.inTurn(() => this.runner.rows(adql, { signal: this.signal, uploads, maxRows, isRoomy: true }));
  }

  async ivoids(adql: string, options?: Options): Promise<string[]> {
    return (await this.rows(adql, options)).map(([ivoid]) => ivoid ?? '');
  }

  /** The resources that have one of these stems. Undefined if some have none yet, or other numbers than the sample's. */
  async withStems(stems: readonly string[], sample: Sample | undefined): Promise<Resource[] | undefined> {
    if (sample === undefined) return undefined;
    const parameters = [arrayLiteral(stems), sample.ivoid, String(sample.resource)];
    const columns = [{ name: 'numbers', type: 'char' }] as const;
    const statement = { sql: RESOURCES_WITH_STEMS, parameters, columns, workBytes: undefined };
    const [row] = await this.inTurn(() => this.runner.rows(statement, { signal: this.signal }));
    const numbers: unknown = JSON.parse(row?.[0] ?? 'null');
    return Array.isArray(numbers) && numbers.every((number) => typeof number === 'number') ? numbers : undefined;
  }
}

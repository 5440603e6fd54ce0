import type { HttpResponse } from '../../http/http-client.js';
import { withQuery } from '../../voresource/probes/requests.js';
import type { Column } from '../../voresource/tableset/model.js';
import { readTable } from '../../voresource/tableset/read.js';
import { attribute } from '../../xml/tree.js';
import type { Asker } from '../asking/asker.js';
import { faultOutcome, InvalidAnswer } from '../asking/faults.js';
import { type DocumentTarget, type Fetched, fetchDocument } from './fetching.js';
import { MAX_TABLES_MEGABYTES, TableList, type TablePart } from './table-list.js';
import { queryTapSchema } from './tap-schema.js';
import { vosiElements } from './vosi.js';

/** Beyond this many tables, two queries of TAP_SCHEMA are kinder than a request for each. */
const FEW_TABLES = 200;
/** Beyond this many, a request for each would eat up the host's budget. */
const MAX_SINGLE_TABLES = 2000;
const FAILURES_IN_A_ROW = 5;

/** Undefined if this way does not apply, or has brought only names. */
type Attempt = Promise<Fetched<TableList> | undefined>;

async function* tablesIn(response: HttpResponse): AsyncGenerator<TablePart> {
  const layout = { roots: ['tableset', 'table'], item: 'table', megabytes: MAX_TABLES_MEGABYTES };
  for await (const element of vosiElements(response, layout)) {
    const table = readTable(element);
    const columns = table.columns.flatMap((field): Column[] => {
      const { name, description, unit, ucd, utype, datatype, std, flags } = field;
      const arraysize = attribute(field.datatypeElement, 'arraysize');
      return name === undefined ? [] : [{ name, description, unit, ucd, utype, datatype, arraysize, std, flags }];
    });
    const { name, description = table.title, utype } = table;
    if (name !== undefined) yield { name, description, utype, columns };
  }
}

/** The ways to a service's tables, and what they have brought so far. */
class TablesFetch {
  /** The first list in which most tables had no columns. */
  private names: TableList | undefined;
  /** Whether some had, so that it is better than nothing. */
  private isUsable = false;

  constructor(
    private readonly asker: Asker,
    private readonly target: DocumentTarget,
  ) {}

  async run(): Promise<Fetched<TableList>> {
    const isFew = (): boolean => (this.names?.size ?? 0) <= FEW_TABLES;
    const ways = [
      (): Attempt => this.list(),
      // VOSI 1.1 lets a service leave out the columns unless it is asked for them.
      (): Attempt => this.list(this.names === undefined ? 'min' : 'max'),
      async (): Attempt => (isFew() ? this.oneByOne() : undefined),
      async (): Attempt => this.unconditional(await queryTapSchema(this.asker, this.target)),
      async (): Attempt => (isFew() ? undefined : this.oneByOne()),
    ];
    const faults: unknown[] = [];
    let fetched: Fetched<TableList> | undefined;
    try {
      for (const way of ways) {
        try {
          fetched = await way();
          if (fetched !== undefined) return fetched;
        } catch (error) {
          if (faultOutcome(error).state === 'unchecked') throw error;
          faults.push(error);
        }
      }
      if (this.names === undefined || !this.isUsable) throw faults[0];
      return (fetched = this.unconditional(this.names));
    } finally {
      if (this.names !== fetched?.content) await this.names?.close();
    }
  }

  private async list(detail?: 'min' | 'max'): Attempt {
    const request = detail === undefined ? this.target.request : withQuery(this.target.request, `detail=${detail}`);
    const fetched = await fetchDocument(this.asker, { ...this.target, request }, (response) =>
      TableList.collect('vosi', async (list) => {
        for await (const table of tablesIn(response)) await list.add(table);
      }),
    );
    const { content } = fetched;
    const { length: bare } = content.bare;
    if (2 * bare <= content.size) return fetched;
    if (this.names === undefined) [this.names, this.isUsable] = [content, bare < content.size];
    else await content.close();
    return undefined;
  }

  /** A table that fails stays without columns, unless most do. */
  private async oneByOne(): Attempt {
    const { names, target } = this;
    if (names === undefined) return undefined;
    if (names.size > MAX_SINGLE_TABLES) throw new InvalidAnswer('The service has too many tables to ask for each.');
    let failures = 0;
    for (const name of names.bare) {
      const request = new URL(target.request);
      request.pathname = `${request.pathname.replace(/\/$/, '')}/${encodeURIComponent(name)}`;
      try {
        await fetchDocument(this.asker, { request, source: target.source }, async (response) => {
          for await (const table of tablesIn(response)) {
            // Some services qualify the name here and not in the list; some send all their tables whatever is asked.
            const isIt = table.name === name || name.endsWith(`.${table.name}`) || table.name.endsWith(`.${name}`);
            if (isIt && table.columns.length > 0) return names.addColumns(name, table.columns);
          }
          throw new InvalidAnswer(`The service lists no columns for ${name}.`);
        });
        failures = 0;
      } catch (error) {
        if (faultOutcome(error).state === 'unchecked' || ++failures >= FAILURES_IN_A_ROW) throw error;
      }
    }
    if (2 * names.bare.length > names.size) throw new InvalidAnswer('The service lists its tables without columns.');
    return this.unconditional(names);
  }

  /** What was put together from several answers cannot be checked by one. */
  private unconditional(content: TableList): Fetched<TableList> {
    return { content, validators: { request: this.target.request.href } };
  }
}

/** The tables of a TAP service, by the first way that works. If none does, it throws the first one's fault. */
export function fetchTables(asker: Asker, target: DocumentTarget): Promise<Fetched<TableList>> {
  return new TablesFetch(asker, target).run();
}

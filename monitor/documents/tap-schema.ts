import { withoutNul } from '../../base/text.js';
import type { HttpResponse } from '../../http/http-client.js';
import { below, withQuery } from '../../voresource/probes/requests.js';
import type { Column } from '../../voresource/tableset/model.js';
import { readVotable } from '../../votable/read.js';
import type { Cell } from '../../votable/types.js';
import type { Asker } from '../asking/asker.js';
import { InvalidAnswer } from '../asking/faults.js';
import { type DocumentTarget, fetchDocument, xmlBytes } from './fetching.js';
import { MAX_TABLES_MEGABYTES, TableList } from './table-list.js';

const MAX_ROWS = 10_000_000;
/** The VOTable reader passes over INFO elements, so the bytes are watched for DALI's status. */
const CUT_SHORT = /<(?:\w+:)?INFO\b(?=[^<>]*QUERY_STATUS)[^<>]*\bvalue\s*=\s*["'](OVERFLOW|ERROR)/;
const OVERLAP_BYTES = 1024;

/** A row's values by column name in lower case. */
type Row = (name: string) => string | undefined;

function textOf(cell: Cell | undefined): string | undefined {
  return cell === null || cell === undefined ? undefined : withoutNul(String(cell)).trim() || undefined;
}

async function readRows(response: HttpResponse, take: (row: Row) => Promise<void>): Promise<void> {
  const { chunks } = await xmlBytes(response, MAX_TABLES_MEGABYTES);
  async function* watched(): AsyncGenerator<Buffer> {
    let text = '';
    for await (const chunk of chunks) {
      text = text.slice(-OVERLAP_BYTES) + chunk.toString('latin1');
      const status = CUT_SHORT.exec(text)?.[1];
      if (status !== undefined) throw new InvalidAnswer(`The query of TAP_SCHEMA ended with the status ${status}.`);
      yield chunk;
    }
  }
  for await (const event of readVotable(watched())) {
    if (event.kind !== 'rows') continue;
    const places = new Map(
      event.table.fields.map(({ name }, place) => [name.toLowerCase().replaceAll('"', ''), place]),
    );
    for (const cells of event.rows) await take((name) => textOf(cells[places.get(name) ?? -1]));
  }
}

function columnOf(row: Row, name: string): Column {
  const isSet = (flag: string): boolean => row(flag) === '1' || row(flag) === 'true';
  return {
    name,
    description: row('description'),
    unit: row('unit'),
    ucd: row('ucd'),
    utype: row('utype'),
    datatype: row('datatype'),
    arraysize: row('arraysize'),
    std: row('std'),
    flags: ['principal', 'indexed'].filter(isSet),
  };
}

/** All columns are selected, because TAP 1.0 lacks some of those of 1.1. */
export function queryTapSchema(asker: Asker, { url, source }: DocumentTarget): Promise<TableList> {
  const query = async (table: string, take: (row: Row) => Promise<void>): Promise<void> => {
    const parameters = `REQUEST=doQuery&LANG=ADQL&MAXREC=${MAX_ROWS}&QUERY=SELECT%20*%20FROM%20TAP_SCHEMA.${table}`;
    const request = withQuery(below(new URL(url), 'sync'), parameters);
    await fetchDocument(asker, { request, source }, (response) => readRows(response, take));
  };
  return TableList.collect('tap_schema', async (list) => {
    await query('tables', async (row) => {
      const name = row('table_name');
      if (name !== undefined)
        await list.add({ name, description: row('description'), utype: row('utype'), columns: [] });
    });
    if (list.size === 0) return;
    await query('columns', async (row) => {
      const [table, name] = [row('table_name'), row('column_name')];
      if (table !== undefined && name !== undefined) await list.addColumns(table, [columnOf(row, name)]);
    });
  });
}

import { once } from 'node:events';
import { createServer } from 'node:http';
import { gzipSync } from 'node:zlib';
import { MAX_QUERY_BYTES, MAX_WORD_SEARCHES } from '../../adql/limits.js';
import { DEFAULT_LIMITS } from '../../tap/limits.js';
import { MAX_VERTICES } from '../../tap/upload-columns.js';
import { MAX_ROW_VALUES } from '../../votable/types.js';
import { largeMoc, LARGE_RECORDS } from './records.js';
import { asJob, type Body, fill, form, type HeavyRequest, multipart, type Send, sending } from './request.js';

const QUERY_LENGTH = MAX_QUERY_BYTES - 1000;
const UPLOAD_LENGTH = DEFAULT_LIMITS.uploadBytes - 100_000;
const PAIRS = 'FROM rr.resource AS a, rr.resource AS b';
const LARGE_MOC = `FROM rr.stc_spatial WHERE ivoid = '${LARGE_RECORDS.moc}'`;
const COUNTING = 'SELECT COUNT(*) FROM TAP_UPLOAD.t';
const EVERYTHING = 'SELECT * FROM TAP_UPLOAD.t';

function query(text: string, format = 'votable'): Send {
  return sending('/tap/sync', form({ LANG: 'ADQL', QUERY: text, FORMAT: format, MAXREC: '20000000' }));
}

function times(count: number, item: (index: number) => string, separator = ''): string {
  return Array.from({ length: count }, (_, index) => item(index)).join(separator);
}

function circles(count: number): string {
  const circle = (n: number): string => `1=INTERSECTS(coverage,CIRCLE(${n % 360},${Math.floor(n / 360) - 40},1))`;
  return `SELECT TOP 1 ivoid FROM rr.stc_spatial WHERE ${times(count, circle, ' OR ')}`;
}

function wordSearches(count: number): string {
  return `SELECT TOP 1 ivoid FROM rr.resource WHERE ${times(count, (n) => `1=ivo_hasword(res_title,'data w${n}')`, ' OR ')}`;
}

function table(field: string, data: string, columns = 1): string {
  const fields = times(columns, (index) => `<FIELD name="c${index}" ${field}/>`);
  return `<VOTABLE><RESOURCE><TABLE>${fields}<DATA>${data}</DATA></TABLE></RESOURCE></VOTABLE>`;
}

function tabledata(cells: readonly string[]): string {
  return `<TABLEDATA>${cells.map((cell) => `<TR><TD>${cell}</TD></TR>`).join('')}</TABLEDATA>`;
}

function binary(bytes: Buffer): string {
  return `<BINARY><STREAM encoding="base64">${bytes.toString('base64')}</STREAM></BINARY>`;
}

function uploading(file: string | Buffer, text = COUNTING, format = 'votable'): Body {
  return multipart({ LANG: 'ADQL', QUERY: text, UPLOAD: 't,param:file', FORMAT: format }, file);
}

function upload(...parameters: Parameters<typeof uploading>): Send {
  return sending('/tap/sync', uploading(...parameters));
}

function uploadByUrl(file: string): Send {
  const bytes = Buffer.from(file);
  return async (url) => {
    const host = createServer((_, response) => response.end(bytes)).listen(0, '127.0.0.1');
    await once(host, 'listening');
    const address = host.address();
    const source = `t,http://127.0.0.1:${typeof address === 'object' ? address?.port : ''}/t.xml`;
    const send = sending('/tap/sync', form({ LANG: 'ADQL', QUERY: COUNTING, UPLOAD: source }));
    return send(url).finally(() => host.close());
  };
}

function doubles(columns: number): string {
  const rows = Math.floor((0.75 * UPLOAD_LENGTH) / 8 / columns);
  const values = Float64Array.from({ length: rows * columns }, (_, index) => 360 * Math.abs(Math.sin(index)));
  return table('datatype="double"', binary(Buffer.from(values.buffer).swap64()), columns);
}

function arrayCell(xtype = '', values = MAX_ROW_VALUES): string {
  const cell = times(values, (index) => (45 + Math.sin(index)).toFixed(14), ' ');
  return table(`datatype="double" arraysize="*" ${xtype}`, tabledata([cell]));
}

/** A short query whose one row is nearly as long as a row may be, and all of it to be escaped. */
function longRow(format: string): Send {
  const cell = `<![CDATA[${'<"'.repeat(2_400_000)}]]>`;
  const copies = Math.floor(DEFAULT_LIMITS.rowBytes / cell.length);
  const text = `SELECT ${times(copies, () => 'c0', ', ')} FROM TAP_UPLOAD.t`;
  return upload(table('datatype="char" arraysize="*"', tabledata([cell])), text, format);
}

const FORMATS = ['votable', 'votable/b2', 'json', 'csv', 'fits', 'html'];

export const QUERIES: readonly HeavyRequest[] = [
  { name: 'query: 10,000 circles', make: () => query(circles(10_000)), mayBeRefused: true },
  { name: 'query: 1,000 circles', make: () => query(circles(1000)) },
  {
    name: 'query: 1 MB of IN list',
    make: () => query(`SELECT ivoid FROM rr.capability WHERE cap_index IN (${fill(QUERY_LENGTH, String, ',')})`),
  },
  { name: 'query: 1 MB of word searches', make: () => query(wordSearches(23_000)), mayBeRefused: true },
  { name: 'query: the most word searches', make: () => query(wordSearches(MAX_WORD_SEARCHES)) },
  {
    name: 'query: 1 MB of MOC',
    make: () => query(`SELECT ivoid FROM rr.stc_spatial WHERE 1=INTERSECTS(coverage, MOC('${largeMoc(110_000)}'))`),
  },
  {
    name: 'query: short, naming 90,000 columns',
    make: () =>
      query(
        `WITH w AS (SELECT ${times(50, () => 'r.*', ',')} FROM rr.resource AS r) SELECT TOP 1 1 FROM ${times(95, (n) => `w AS a${n}`, ',')}`,
      ),
    mayBeRefused: true,
  },
  {
    name: 'query: string aggregates of all pairs',
    make: () => query(`SELECT ivo_string_agg(a.res_description,' '), ivo_string_agg(b.res_description,' ') ${PAIRS}`),
    mayBeRefused: true,
  },
  {
    name: 'query: DISTINCT over all pairs',
    make: () => query(`SELECT DISTINCT a.res_description, b.res_description ${PAIRS}`),
    mayBeRefused: true,
  },
  { name: 'result: two million rows', make: () => query(`SELECT a.ivoid, b.ivoid ${PAIRS}`) },
  { name: 'result: two million rows, fits', make: () => query(`SELECT a.ivoid, b.ivoid ${PAIRS}`, 'fits') },
  {
    name: 'result: a stored MOC, 1,000 times',
    make: () => query(`SELECT ${times(1000, () => 'coverage', ', ')} ${LARGE_MOC}`),
    mayBeRefused: true,
  },
  {
    name: 'result: a MOC of 500,000 cells',
    make: () => query(`SELECT coverage ${LARGE_MOC}`),
  },
  ...FORMATS.map((format) => ({ name: `result: the longest row, ${format}`, make: () => longRow(format) })),
  {
    name: 'result: empty cells of a large size',
    make: () =>
      upload(
        table('datatype="double" arraysize="1000000"', tabledata(Array<string>(50).fill(''))),
        EVERYTHING,
        'votable/b2',
      ),
  },
  { name: 'upload: 20 MB in one column', make: () => upload(doubles(1)) },
  { name: 'upload: 20 MB in 1,000 columns', make: () => upload(doubles(1000), EVERYTHING) },
  { name: 'upload: 20 MB by URL', make: () => uploadByUrl(doubles(1)), fetches: true },
  { name: 'upload: 20 MB, as a job', make: () => asJob(uploading(doubles(2))) },
  {
    name: 'upload: five million rows, gzipped',
    make: () =>
      upload(gzipSync(table('datatype="unsignedByte"', binary(Buffer.alloc(DEFAULT_LIMITS.uploadCells, 200))))),
  },
  ...FORMATS.map((format) => ({
    name: `upload: an 18 MB array cell, ${format}`,
    make: () => upload(arrayCell(), EVERYTHING, format),
  })),
  {
    name: 'upload: the largest polygon',
    make: () => upload(arrayCell('xtype="polygon"', 2 * MAX_VERTICES), EVERYTHING),
  },
  {
    name: 'upload: a cell of 20 million bits',
    make: () => upload(table('datatype="bit" arraysize="*"', tabledata(['1'.repeat(UPLOAD_LENGTH)]))),
    mayBeRefused: true,
  },
  {
    name: 'upload: a MOC of 500,000 cells',
    make: () => upload(table('datatype="char" arraysize="*" xtype="moc"', tabledata([largeMoc(500_000)])), EVERYTHING),
  },
];

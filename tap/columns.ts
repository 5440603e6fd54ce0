import type { Column } from '../adql/tables.js';
import type { ValueType } from '../adql/types.js';
import { MEGABYTE } from '../base/bytes.js';
import { threadTask } from '../jobs/threads/task.js';
import { formatMoc, parseMoc } from '../sky/moc-ascii.js';
import { DATATYPES } from '../votable/types.js';
import type { ResultColumn, Row } from '../votable/write/format.js';

type Layout = Pick<ResultColumn, 'datatype' | 'arraysize' | 'xtype'>;

const LAYOUTS: Readonly<Record<ValueType, Layout>> = {
  boolean: { datatype: 'boolean' },
  smallint: { datatype: 'short' },
  integer: { datatype: 'int' },
  bigint: { datatype: 'long' },
  real: { datatype: 'float' },
  double: { datatype: 'double' },
  char: { datatype: 'char', arraysize: '*' },
  unicodeChar: { datatype: 'unicodeChar', arraysize: '*' },
  array: { datatype: 'char', arraysize: '*' },
  timestamp: { datatype: 'char', arraysize: '*', xtype: 'timestamp' },
  moc: { datatype: 'char', arraysize: '*', xtype: 'moc' },
  point: { datatype: 'double', arraysize: '2', xtype: 'point' },
  circle: { datatype: 'double', arraysize: '3', xtype: 'circle' },
  polygon: { datatype: 'double', arraysize: '*', xtype: 'polygon' },
  interval: { datatype: 'double', arraysize: '2', xtype: 'interval' },
};

/** A column in VOTable's and DALI's terms. An uploaded one comes back as it was sent. */
export function describeColumn(column: Column): ResultColumn {
  const { name, description, unit, ucd, utype, arraysize, xtype } = column;
  const datatype = DATATYPES.find((known) => known === column.datatype);
  return { name, description, unit, ucd, utype, ...(datatype ? { datatype, arraysize, xtype } : LAYOUTS[column.type]) };
}

type Respell = (text: string) => string;

function respellReal(text: string): string {
  if (!text.endsWith('Infinity')) return text;
  return text.startsWith('-') ? '-Inf' : '+Inf';
}

function respellNumbers(text: string): string {
  return text.slice(1, -1).replaceAll('NULL', 'NaN').split(',').map(respellReal).join(' ');
}

const RESPELLERS: Partial<Record<ValueType, Respell>> = {
  boolean: (text) => String(text === 't'),
  real: respellReal,
  double: respellReal,
  timestamp: (text) => text.replace(' ', 'T'),
  moc: (text) => formatMoc(parseMoc(text)),
  point: respellNumbers,
  circle: respellNumbers,
  polygon: respellNumbers,
  interval: respellNumbers,
};

function respell({ types, rows }: { types: readonly ValueType[]; rows: Row[] }): Row[] {
  for (const [index, type] of types.entries()) {
    const respellValue = RESPELLERS[type];
    if (respellValue === undefined) continue;
    for (const row of rows) {
      const value = row[index];
      if (typeof value === 'string') row[index] = respellValue(value);
    }
  }
  return rows;
}

const respellInThread = threadTask('tap/columns', respell);

/** A batch of ordinary rows has less. */
const LONG_VALUES = MEGABYTE;
/** How much longer a character of a MOC takes than one of a number. */
const MOC_WEIGHT = 3;

/** Turns rows from PostgreSQL's spelling into DALI's. A large MOC or polygon is work for a thread. */
export async function respellRows(types: readonly ValueType[], rows: Row[], signal?: AbortSignal): Promise<Row[]> {
  let length = 0;
  for (const [index, type] of types.entries()) {
    const weight = type === 'moc' ? MOC_WEIGHT : 1;
    if (type in RESPELLERS) for (const row of rows) length += weight * (row[index]?.length ?? 0);
  }
  return length > LONG_VALUES ? respellInThread({ types, rows }, signal) : respell({ types, rows });
}

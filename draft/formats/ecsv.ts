/** Astropy's Enhanced Character Separated Values (APE 6): a header in YAML behind #, and then names and rows. */
import { constructFromEvents, FAILSAFE_SCHEMA, parseEvents } from 'js-yaml';
import { errorMessage } from '../../base/errors.js';
import { isObject, type JsonObject } from '../../base/json.js';
import { DraftError, type Note } from '../errors.js';
import { type Input, linesOf, MAX_LINE_LENGTH, tableNameFor } from '../input.js';
import type { Survey } from '../survey.js';
import type { Table } from '../tables.js';
import { type Declaration, type DeclaredColumn, DeclaredTable } from './declared-table.js';
import type { Format } from './format.js';

// prettier-ignore
const DATATYPES: ReadonlyMap<string, string> = new Map(Object.entries({
  bool: 'boolean', uint8: 'unsignedByte', int8: 'short', int16: 'short', uint16: 'int', int32: 'int', uint32: 'long',
  int64: 'long', uint64: 'long', float16: 'float', float32: 'float', float64: 'double', float128: 'double',
  complex64: 'floatComplex', complex128: 'doubleComplex',
}));

/** Astropy's own tags are dropped, and every scalar stays text. */
function parseYaml(yaml: string): JsonObject {
  // STILTS starts a block of text on the next line without indenting it, which only lenient parsers take.
  const source = yaml.replace(/: *\n *\| *\n/g, ': |1\n');
  try {
    const events = parseEvents(source, {}).map((event) =>
      'tagStart' in event ? { ...event, tagStart: -1, tagEnd: -1 } : event,
    );
    return mapping(constructFromEvents(events, { source, schema: FAILSAFE_SCHEMA })[0]);
  } catch (error) {
    throw new DraftError(`Its YAML header is damaged: ${errorMessage(error).split('\n')[0]}.`);
  }
}

/** An ordered mapping is a list of pairs. */
function mapping(value: unknown): JsonObject {
  if (Array.isArray(value)) return Object.fromEntries(value.filter(isObject).flatMap((pair) => Object.entries(pair)));
  return isObject(value) ? value : {};
}

function words(value: unknown): string | undefined {
  return typeof value === 'string' ? value.replace(/\s+/g, ' ').trim() || undefined : undefined;
}

const COORDINATES: Readonly<Record<string, string>> = {
  ra: 'pos.eq.ra',
  dec: 'pos.eq.dec',
  l: 'pos.galactic.lon',
  b: 'pos.galactic.lat',
};

/** A SkyCoord called c becomes the columns c.ra and c.dec, and its frame goes into the table's metadata. */
function ofSkyCoord(name: string, header: JsonObject): Partial<DeclaredColumn> {
  const [, object = '', part = ''] = /^(.+)\.(ra|dec|l|b)$/.exec(name) ?? [];
  const { frame, equinox } = mapping(mapping(mapping(header.meta).__serialized_columns__)[object]);
  if (!/^(icrs|fk[45]|galactic)$/.test(words(frame) ?? '')) return {};
  return { ucd: COORDINATES[part], coordinateSystem: { system: words(frame), equinox: words(mapping(equinox).value) } };
}

function columnsOf(header: JsonObject): DeclaredColumn[] {
  return (Array.isArray(header.datatype) ? header.datatype : []).map(mapping).map((entry, index) => {
    const name = words(entry.name) ?? `col${index + 1}`;
    const meta = mapping(entry.meta);
    const [, element, shape] = /^(\w+)\[([\w, ]+)\]$/.exec(words(entry.subtype) ?? '') ?? [];
    const datatype = DATATYPES.get(element ?? words(entry.datatype) ?? '');
    // Numpy has the dimension that varies fastest last, and VOTable first.
    const arraysize = shape?.includes('null') === true ? '*' : shape?.split(/, */).reverse().join('x');
    return {
      ...{ name, description: words(entry.description), unit: words(entry.unit) },
      ...{ ucd: words(meta.ucd ?? meta.UCD), utype: words(meta.utype), xtype: words(meta.xtype) },
      ...(datatype === undefined ? { datatype: 'char', arraysize: '*' } : { datatype, arraysize }),
      ...ofSkyCoord(name, header),
    };
  });
}

/** Adds what astropy has put into a FITS or Parquet file, in the form of an ECSV's header. */
export function withAstropyHeader(own: Declaration, yaml: string, note: Note): Declaration {
  try {
    const header = parseYaml(yaml);
    const described = new Map(columnsOf(header).map((column) => [column.name, column]));
    const columns = own.columns.map((column) => {
      const {
        description = column.description,
        ucd = column.ucd,
        unit,
        coordinateSystem = column.coordinateSystem,
      } = described.get(column.name) ?? column;
      return { ...column, description, ucd, unit: column.unit ?? unit, coordinateSystem };
    });
    return { ...own, description: words(mapping(header.meta).description), columns };
  } catch (error) {
    note(`astropy's metadata is not used. ${errorMessage(error)}`);
    return own;
  }
}

const QUOTED = '"([^"]*(?:""[^"]*)*)"';
const CELLS: Readonly<Record<string, RegExp>> = {
  ',': new RegExp(`\\s*(?:${QUOTED}\\s*|([^\\s",][^,]*)?)(,|$)`, 'y'),
  ' ': new RegExp(`\\s*(?:${QUOTED}|([^\\s"]\\S*))(\\s+(?=\\S)|\\s*$)`, 'y'),
};

/** Undefined while a quotation mark is open. */
export function splitCells(record: string, delimiter: string): string[] | undefined {
  const pattern = CELLS[delimiter];
  if (pattern === undefined)
    throw new DraftError(`The delimiter of an ECSV is a blank or a comma, not "${delimiter}".`);
  const cells: string[] = [];
  pattern.lastIndex = 0;
  for (let match = pattern.exec(record); match !== null; match = pattern.exec(record)) {
    cells.push(match[1]?.replaceAll('""', '"') ?? match[2] ?? '');
    if (match[3] !== ',' && pattern.lastIndex === record.length) return cells;
  }
  return undefined;
}

async function read(input: Input, survey: Survey): Promise<Table[]> {
  let [yaml, open, number] = ['', '', 0];
  let body: { table: DeclaredTable; width: number; delimiter: string } | undefined;
  for await (const lines of linesOf(input)) {
    for (const line of lines) {
      number += 1;
      if (open === '' && /^\s*(#|$)/.test(line)) {
        if (body === undefined && !/^\s*#(#| ?%ECSV)/.test(line)) yaml += `${line.replace(/^\s*# ?/, '')}\n`;
        continue;
      }
      if (body === undefined) {
        const header = parseYaml(yaml);
        const [columns, meta] = [columnsOf(header), mapping(header.meta)];
        const delimiter = words(header.delimiter) ?? ' ';
        if (splitCells(line, delimiter)?.length !== columns.length) {
          throw new DraftError(
            `Line ${number} should name the ${columns.length} columns of the header, separated by "${delimiter}".`,
          );
        }
        const declaration = { name: tableNameFor(input.path), description: words(meta.description), columns };
        body = { table: new DeclaredTable(survey, declaration, input.note), width: columns.length, delimiter };
        continue;
      }
      const cells = open === '' || line.includes('"') ? splitCells(open + line, body.delimiter) : undefined;
      open = cells === undefined ? `${open}${line}\n` : '';
      if (open.length > MAX_LINE_LENGTH) throw new DraftError(`A quotation mark before line ${number} is not closed.`);
      if (cells === undefined) continue;
      if (cells.length !== body.width)
        throw new DraftError(`Line ${number} has ${cells.length} cells instead of ${body.width}.`);
      body.table.addText(cells);
    }
  }
  if (body === undefined) throw new DraftError('The ECSV has a header, but no line of column names.');
  if (open !== '') throw new DraftError('A quotation mark is not closed by the end of the file.');
  return [body.table.finish()];
}

export const ecsv: Format = { extensions: ['ecsv'], sniff: ({ sample }) => /^\s*# ?%ECSV/.test(sample), read };

import { slices } from '../../base/slices.js';
import { isText } from '../shape.js';
import { escapeText } from '../../xml/escape.js';
import { attributes, branch, leaf, XML_DECLARATION } from '../../xml/markup.js';
import { Binary2Encoder, NOT_ASCII } from './binary2.js';
import type { Outcome, ResultColumn, Row, TextFormat, Writer } from './format.js';

export const VOTABLE_MEDIA_TYPE = 'application/x-votable+xml';

// VOTable 1.4 kept the namespace of 1.3.
const START = `${XML_DECLARATION}<VOTABLE version="1.4" xmlns="http://www.ivoa.net/xml/VOTable/v1.3">
<RESOURCE type="results">\n`;
const END = '</RESOURCE>\n</VOTABLE>\n';

function status(value: 'OK' | 'OVERFLOW' | 'ERROR', message = ''): string {
  return `${leaf('INFO', message, { name: 'QUERY_STATUS', value })}\n`;
}

export function errorDocument(message: string): string {
  return START + status('ERROR', message) + END;
}

/** Records can put any text where ASCII is expected, and astropy refuses a whole table for one such `char` value. */
function widened(columns: readonly ResultColumn[], rows: readonly Row[]): ResultColumn[] {
  return columns.map((column, index) =>
    column.datatype === 'char' && rows.some((row) => NOT_ASCII.test(row[index] ?? ''))
      ? { ...column, datatype: 'unicodeChar' }
      : column,
  );
}

function head(columns: readonly ResultColumn[]): string {
  const fields = columns.map(({ name, datatype, arraysize, xtype, unit, ucd, utype, description, nullValue }) =>
    branch('FIELD', { name, datatype, arraysize, xtype, unit, ucd, utype }, [
      leaf('DESCRIPTION', description),
      nullValue === undefined ? '' : `<VALUES${attributes({ null: nullValue })}/>`,
    ]),
  );
  return `${START}${status('OK')}<TABLE name="result">\n${fields.join('\n')}\n<DATA>`;
}

function tail({ overflow, error }: Outcome): string {
  const failure = error === undefined ? '' : status('ERROR', error);
  return `</DATA>\n</TABLE>\n${overflow ? status('OVERFLOW') : ''}${failure}${END}`;
}

function openTabledata(columns: readonly ResultColumn[], firstRows: readonly Row[]): Writer {
  const words = columns.map((column) => isText(column.datatype));
  return {
    head: `${head(widened(columns, firstRows))}<TABLEDATA>\n`,
    rows(rows): string {
      let text = '';
      for (const row of rows) {
        text += '<TR>';
        for (let index = 0; index < row.length; index++) {
          const value = row[index];
          if (typeof value !== 'string') text += '<TD/>';
          else text += `<TD>${words[index] ? escapeText(value) : value}</TD>`;
        }
        text += '</TR>\n';
      }
      return text;
    },
    *longRow(row): Generator<string> {
      yield '<TR>';
      for (const value of row) {
        yield value === null ? '<TD/>' : '<TD>';
        if (value === null) continue;
        for (const slice of slices(value)) yield escapeText(slice);
        yield '</TD>';
      }
      yield '</TR>\n';
    },
    tail: (outcome) => `</TABLEDATA>${tail(outcome)}`,
  };
}

function openBinary2(declared: readonly ResultColumn[], firstRows: readonly Row[]): Writer {
  const columns = widened(declared, firstRows);
  const encoder = new Binary2Encoder(columns);
  return {
    head: `${head(columns)}<BINARY2><STREAM encoding="base64">\n`,
    rows: (rows) => `${encoder.encode(rows)}\n`,
    longRow: (row) => encoder.encodeLong(row),
    padding: encoder.padding,
    tail: (outcome) => `${encoder.finish()}</STREAM></BINARY2>${tail(outcome)}`,
  };
}

export const TABLEDATA: TextFormat = {
  mediaType: VOTABLE_MEDIA_TYPE,
  extension: 'vot',
  reportsErrors: true,
  open: openTabledata,
};

export const BINARY2: TextFormat = {
  ...TABLEDATA,
  mediaType: `${VOTABLE_MEDIA_TYPE};serialization=BINARY2`,
  open: openBinary2,
};

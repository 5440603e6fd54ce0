import { slices } from '../../base/slices.js';
import { isText, shapeOf } from '../shape.js';
import type { ResultColumn, TextFormat, Writer } from './format.js';

const JSON_NUMBER = /^-?(0|[1-9]\d*)(\.\d+)?(e[+-]?\d+)?$/i;

/** Numbers keep their digits, so that a `long` stays exact. JSON has no NaN or infinity: they become null. */
function spellPrimitive(word: string): string {
  return JSON_NUMBER.test(word) || word === 'true' || word === 'false' ? word : 'null';
}

function speller(column: ResultColumn): (value: string) => string {
  if (isText(column.datatype)) return (value) => JSON.stringify(value);
  if (shapeOf(column).scalar) return spellPrimitive;
  return (value) => `[${value === '' ? '' : value.split(' ').map(spellPrimitive).join(',')}]`;
}

function* spellLong(column: ResultColumn, value: string): Generator<string> {
  if (isText(column.datatype)) {
    yield '"';
    for (const slice of slices(value)) yield JSON.stringify(slice).slice(1, -1);
    yield '"';
  } else if (shapeOf(column).scalar) {
    yield spellPrimitive(value);
  } else {
    yield '[';
    for (const slice of slices(value, / /)) yield slice.replace(/[^ ]+/g, spellPrimitive).replaceAll(' ', ',');
    yield ']';
  }
}

function openJson(columns: readonly ResultColumn[]): Writer {
  const spellers = columns.map(speller);
  const metadata = columns.map(({ name, datatype, arraysize, xtype, unit, ucd, utype, description }) =>
    JSON.stringify({ name, datatype, arraysize, xtype, unit, ucd, utype, description }),
  );
  let separator = '\n';
  return {
    head: `{"columns":[\n${metadata.join(',\n')}\n],"data":[`,
    rows(rows): string {
      let text = '';
      for (const row of rows) {
        const cells = spellers.map((spell, index) => {
          const value = row[index];
          return typeof value === 'string' ? spell(value) : 'null';
        });
        text += `${separator}[${cells.join(',')}]`;
        separator = ',\n';
      }
      return text;
    },
    *longRow(row): Generator<string> {
      for (const [index, column] of columns.entries()) {
        yield index === 0 ? `${separator}[` : ',';
        const value = row[index];
        yield* typeof value === 'string' ? spellLong(column, value) : ['null'];
      }
      yield ']';
      separator = ',\n';
    },
    tail: ({ overflow, error }) => `\n],${JSON.stringify({ overflow, error }).slice(1)}\n`,
  };
}

export const JSON_FORMAT: TextFormat = {
  mediaType: 'application/json;charset=utf-8',
  extension: 'json',
  reportsErrors: true,
  open: openJson,
};

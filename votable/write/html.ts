import { slices } from '../../base/slices.js';
import { escapeText } from '../../xml/escape.js';
import { leaf } from '../../xml/markup.js';
import type { ResultColumn, Row, TextFormat, Writer } from './format.js';

// The page holds strangers' text, so it may load and run nothing.
const START = `<!DOCTYPE html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>Query result</title>
<style>
:root { color-scheme: light dark; font-family: system-ui, sans-serif }
table { border-collapse: collapse }
th, td { border: 1px solid #8888; padding: 0.2em 0.5em; text-align: left; vertical-align: top }
</style>
</head>
<body>
`;

function heading({ name, description, unit }: ResultColumn): string {
  const title = [description, unit && `[${unit}]`].filter(Boolean).join(' ');
  return leaf('th', name, { scope: 'col', title: title || undefined });
}

function* cells(row: Row): Generator<string> {
  yield '<tr>';
  for (const value of row) {
    yield '<td>';
    for (const slice of slices(value ?? '')) yield escapeText(slice);
    yield '</td>';
  }
  yield '</tr>\n';
}

function openHtml(columns: readonly ResultColumn[]): Writer {
  return {
    head: `${START}<table>\n<thead><tr>${columns.map(heading).join('')}</tr></thead>\n<tbody>\n`,
    rows: (rows) => rows.map((row) => [...cells(row)].join('')).join(''),
    longRow: cells,
    tail({ overflow, error }): string {
      const cut = overflow ? 'There are more rows than MAXREC allows.' : undefined;
      const remark = error === undefined ? cut : `The result is incomplete. ${error}`;
      return `</tbody>\n</table>\n${leaf('p', remark, { role: 'alert' })}\n</body>\n</html>\n`;
    },
  };
}

export const HTML: TextFormat = {
  mediaType: 'text/html;charset=utf-8',
  extension: 'html',
  reportsErrors: true,
  open: openHtml,
};

import type { QueryPosition, TapError } from '../../../tap/errors.js';
import { TimeoutError } from '../../../tap/statement.js';
import { copyable, notice } from '../components.js';
import { type Markup, markup } from '../markup.js';
import type { Visit } from '../visit.js';

const LINES_AROUND_FAULT = 2;

/** The lines around a fault, with the word at its place marked. The column counts code points. */
function markedFault(query: string, { line, column }: QueryPosition): Markup {
  const lines = query.split(/\r\n|\r|\n/);
  const characters = Array.from(lines[line - 1] ?? '');
  const rest = characters.slice(column - 1).join('');
  const word = /^(?:[\w.]+(?::[\w./:#-]+)?|"[^"]*"|'[^']*'|\S)/u.exec(rest)?.[0] ?? '';
  const before = [
    ...lines.slice(Math.max(0, line - 1 - LINES_AROUND_FAULT), line - 1),
    characters.slice(0, column - 1).join(''),
  ];
  const after = [rest.slice(word.length), ...lines.slice(line, line + LINES_AROUND_FAULT)];
  const shown = word.replace(/\p{Default_Ignorable_Code_Point}/gu, '␣') || ' ';
  return markup`<pre>${before.join('\n')}<mark class="fault" data-line="${line}" data-column="${column}" data-length="${word.length}">${shown}</mark>${after.join('\n')}</pre>`;
}

export function faultNotice(visit: Visit, query: string, error: TapError): Markup {
  const asJob = markup`<p>To run it as a job, choose the asynchronous mode in TOPCAT, or <code>run_async</code> in pyvo, with this TAP service:</p>
${copyable(`${visit.baseUrl}/tap`)}`;
  return notice('error', [
    markup`<p>${error.message}</p>`,
    error.position && markedFault(query, error.position),
    error instanceof TimeoutError && asJob,
  ]);
}

import type { FastifyRequest } from 'fastify';
import { ThreadError } from '../../../jobs/threads/errors.js';
import { counted } from '../../../lint/quote.js';
import { type Report, skippedByReason, summarise } from '../../../lint/report/report.js';
import { withSourceLines } from '../../../lint/report/source-lines.js';
import { lintCandidates } from '../../../store/findings/lint-records.js';
import { megabytes } from '../../../tap/limits.js';
import { disclosure, list, notice, section } from '../components.js';
import { findingList } from './findings.js';
import { type Fields, MAX_SUBMISSION_BYTES, readFields, readSubmission } from './submission.js';
import { type Content, type Markup, markup } from '../markup.js';
import { publisherTabs } from './publishers.js';
import { pageTask, type Rendered } from '../render.js';
import { type Page, PageError, type Visit } from '../visit.js';

const TITLE = 'Check a record';
const SHOWN_FINDINGS = 500;

function body(visit: Visit, outcome: Content, pasted = ''): Markup {
  // HTML drops a line break after <textarea>, and must not take the record's own.
  return markup`${publisherTabs(visit)}<h1>${TITLE}</h1>
<p class="lead">See what the registry would find in a VOResource record before you publish it. Nothing is stored.</p>
${outcome}
<form class="stack" method="post" action="${visit.link('/lint')}" enctype="multipart/form-data">
<div class="field"><label for="xml">Paste the XML</label><textarea id="xml" name="xml" rows="14" spellcheck="false">
${pasted}</textarea></div>
<div class="field"><label for="file">Or choose a file of up to ${megabytes(MAX_SUBMISSION_BYTES)}: a record, or a saved OAI-PMH response</label>
<input type="file" id="file" name="file"></div>
<button>Check</button></form>`;
}

function outcomeOf(visit: Visit, report: Report, fileName: string | undefined): Markup {
  const { findings, records } = report;
  const worst = (['error', 'warning'] as const).find((severity) =>
    findings.some((found) => found.severity === severity),
  );
  const skipped = skippedByReason(report).map(
    ([reason, rules]) => markup`${reason} <span class="muted">${rules}</span>`,
  );
  const content = markup`${notice(worst ?? 'good', `Found ${summarise(report)}.`)}
${findingList(visit, findings.slice(0, SHOWN_FINDINGS), { isStored: false, namesRecord: records <= 1 })}
${findings.length > SHOWN_FINDINGS && markup`<p>"spica lint" lists ${counted(findings.length - SHOWN_FINDINGS, 'further finding')}.</p>`}
${skipped.length > 0 && disclosure('Checks that could not run', list(skipped))}`;
  return section('findings', fileName === undefined ? 'Findings' : `Findings in ${fileName}`, content);
}

export function lintFormPage(visit: Visit): Page {
  return {
    title: TITLE,
    data: { fields: ['xml', 'file'], maxBytes: MAX_SUBMISSION_BYTES },
    body: body(visit, undefined),
  };
}

async function findingsPage(visit: Visit, fields: Fields): Promise<Page> {
  const { candidates, text, fileName } = await readSubmission(fields);
  const found = await lintCandidates(visit.site.database, candidates);
  const report = { ...found, findings: await withSourceLines(found.findings, [text]) };
  const pasted = fileName === undefined ? text : '';
  return { title: `Findings · ${TITLE}`, data: report, body: body(visit, outcomeOf(visit, report, fileName), pasted) };
}

const findingsInThread = pageTask('web/pages/lint/form', findingsPage, { seconds: 60, waiting: 16 });

export async function lintResultPage(visit: Visit, request: FastifyRequest): Promise<Page | Rendered> {
  try {
    return await findingsInThread(visit, await readFields(request));
  } catch (error) {
    if (!(error instanceof PageError || error instanceof ThreadError)) throw error;
    const { status, message } = error;
    const title = error instanceof PageError ? error.title : 'It could not be checked';
    return { title, status, data: { error: message }, body: body(visit, notice('error', `${title}. ${message}`)) };
  }
}

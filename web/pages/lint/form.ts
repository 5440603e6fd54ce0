import type { FastifyRequest } from 'fastify';
import { megabytes } from '../../../base/bytes.js';
import { counted } from '../../../base/text.js';
import { ThreadError } from '../../../jobs/threads/errors.js';
import { withQuotes } from '../../../lint/report/quotes.js';
import { mergeReports, type Report, summarise } from '../../../lint/report/report.js';
import { withSourceLines } from '../../../lint/report/source-lines.js';
import { lintCandidates } from '../../../store/findings/lint-records.js';
import { type Mending, mendReported } from '../../../store/findings/mend-records.js';
import { unpacked } from '../../../xml/decode.js';
import { list, notice, section } from '../components.js';
import { type Content, type Markup, markup } from '../markup.js';
import { pageTask, type Rendered } from '../render.js';
import { fileNameOf, type Page, PageError, type Visit, type XmlDownload } from '../visit.js';
import { publisherTabs } from './publishers.js';
import {
  copyOf,
  type Document,
  documentsOf,
  type Fields,
  MAX_RECORDS,
  MAX_SUBMISSION_BYTES,
  pastedText,
  readDocument,
  readFields,
} from './submission.js';
import { mendedBytes, mendingData, toneOf, verdict } from './verdict.js';

const TITLE = 'Check a record';

interface Checked {
  readonly document: Document;
  readonly report: Report;
  readonly mending: Mending;
  /** How many of its records were passed over as deleted. */
  readonly deleted: number;
}

const fieldOf = ({ fileName }: Document): string => (fileName === undefined ? 'xml' : 'file');
const nameOf = ({ fileName }: Document): string => fileName ?? 'the pasted text';

function body(visit: Visit, outcome: Content, pasted = ''): Markup {
  const limit = megabytes(MAX_SUBMISSION_BYTES);
  // HTML drops a line break after <textarea>, and must not take the record's own.
  return markup`${publisherTabs(visit)}<h1>${TITLE}</h1>
<p class="lead">See what the registry would find in a VOResource record before you publish it, and get it mended. Nothing is stored.</p>
${outcome}
<form id="lint" class="stack" method="post" action="${visit.link('/lint')}" enctype="multipart/form-data" data-bytes="${MAX_SUBMISSION_BYTES}" data-limit="${limit}">
<div class="field"><label for="xml">Paste the XML</label><textarea id="xml" name="xml" rows="14" spellcheck="false">
${pasted}</textarea></div>
<div class="field"><label for="file">Or choose a file: a record, or a saved OAI-PMH response, of up to ${limit} and ${MAX_RECORDS} records</label>
<input type="file" id="file" name="file"></div>
<button>Check</button></form>`;
}

export function lintFormPage(visit: Visit): Page {
  return {
    title: TITLE,
    data: { fields: ['xml', 'file'], maxBytes: MAX_SUBMISSION_BYTES },
    body: body(visit, undefined),
  };
}

function refusal(visit: Visit, error: PageError | ThreadError, pasted: string): Page {
  const { status, message } = error;
  const title = error instanceof PageError ? error.title : 'It could not be checked';
  const outcome = notice('error', `${title}. ${message}`);
  return { title, status, data: { error: message }, body: body(visit, outcome, pasted), twin: false };
}

async function check({ site: { database } }: Visit, document: Document): Promise<Checked> {
  const { candidates, text } = await readDocument(document);
  const found = await lintCandidates(database, candidates);
  const report = { ...found, findings: withQuotes(await withSourceLines(found.findings, [text]), text) };
  const deleted = candidates.filter(({ entry }) => entry.kind !== 'unusable').length - found.records;
  return { document, report, deleted, mending: await mendReported(database, document.bytes, report) };
}

/** A button that sends the same documents again, for another form of the answer. */
function again(visit: Visit, parameters: Record<string, string>, text: string, kind: string): Markup {
  return markup`<button class="${kind}" form="again" formaction="${visit.link('/lint', parameters)}">${text}</button>`;
}

function copies(checked: readonly Checked[]): Markup {
  const inputs = checked.map(({ document }) => [
    markup`<input type="hidden" name="${fieldOf(document)}-copy" value="${copyOf(document)}">`,
    document.fileName !== undefined && markup`<input type="hidden" name="file-name" value="${document.fileName}">`,
  ]);
  return markup`<form id="again" method="post" enctype="multipart/form-data">${inputs}</form>`;
}

function outcomeOf(visit: Visit, { document, report, mending, deleted }: Checked, index: number): Markup {
  const download = (fixes: string, text: string): Markup =>
    again(visit, { format: 'xml', of: fieldOf(document), fixes }, text, 'quiet');
  const content = [
    verdict(visit, report, mending, download, { isStored: false, namesRecord: report.records <= 1 }),
    deleted > 0 &&
      report.records > 0 &&
      markup`<p>${counted(deleted, 'deleted record was', 'deleted records were')} passed over.</p>`,
  ];
  return section(index === 0 ? 'findings' : 'file-findings', `Findings in ${nameOf(document)}`, content);
}

function bothNotice(checked: readonly Checked[]): Markup {
  const items = checked.map(
    ({ document, report }, index) =>
      markup`<a href="#${index === 0 ? 'findings' : 'file-findings'}">${nameOf(document)}</a>: ${summarise(report)}`,
  );
  const tone = toneOf(mergeReports(checked.map(({ report }) => report)));
  return notice(tone, markup`The form held both a text and a file, and each was checked.${list(items)}`);
}

function dataOf(checked: readonly Checked[]): object {
  const reports = checked.map(({ document, report }) => ({
    ...report,
    findings: report.findings.map((finding) => ({ ...finding, file: document.fileName })),
  }));
  const mended = checked.map(({ document, mending }) => ({ file: document.fileName, ...mendingData(mending) }));
  return { ...mergeReports(reports), deleted: checked.reduce((sum, { deleted }) => sum + deleted, 0), mended };
}

async function mendedDownload(visit: Visit, documents: readonly Document[]): Promise<XmlDownload> {
  const document = documents.find((given) => fieldOf(given) === (visit.get('of') ?? fieldOf(given)));
  if (document === undefined)
    throw new PageError(400, 'There is nothing to mend', 'The parameter "of" names no field that was sent.');
  const { report, mending } = await check(visit, document);
  const fault = report.records === 0 ? 'It holds no usable record.' : (mending.safe ?? mending.unsafe)?.refusal;
  if (fault !== undefined) throw new PageError(400, 'It cannot be mended', fault);
  const xml = unpacked(mendedBytes(mending, visit.get('fixes')) ?? Buffer.from(document.bytes));
  return { name: `${fileNameOf((document.fileName ?? 'record').replace(/(\.xml)?(\.gz)?$/i, ''))}-mended`, xml };
}

async function findingsPage(visit: Visit, fields: Fields): Promise<Page | XmlDownload> {
  const pasted = pastedText(fields);
  try {
    const documents = documentsOf(fields, pasted);
    if (visit.get('format') === 'xml') return await mendedDownload(visit, documents);
    const checked: Checked[] = [];
    for (const document of documents) checked.push(await check(visit, document));
    const outcomes = checked.map((one, index) => outcomeOf(visit, one, index));
    return {
      title: `Findings · ${TITLE}`,
      data: dataOf(checked),
      body: body(visit, [checked.length > 1 && bothNotice(checked), outcomes, copies(checked)], pasted),
      twin: again(visit, { format: 'json' }, 'This page as JSON', 'link'),
    };
  } catch (error) {
    if (error instanceof PageError) return refusal(visit, error, pasted);
    throw error;
  }
}

const findingsInThread = pageTask('web/pages/lint/form', findingsPage, { seconds: 60, waiting: 16 });

export async function lintResultPage(visit: Visit, request: FastifyRequest): Promise<Page | Rendered> {
  let fields: Fields | undefined;
  try {
    fields = await readFields(request);
    return await findingsInThread(visit, fields);
  } catch (error) {
    if (!(error instanceof PageError || error instanceof ThreadError)) throw error;
    return refusal(visit, error, fields === undefined ? '' : pastedText(fields));
  }
}

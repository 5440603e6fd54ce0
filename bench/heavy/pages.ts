import { MAX_FIXES } from '../../store/findings/mend-records.js';
import { MAX_ELEMENTS, MAX_SUBMISSION_BYTES } from '../../web/pages/lint/submission.js';
import { Random } from '../registry/random.js';
import { AUTHORITY } from '../registry/records.js';
import { phrase } from '../registry/words.js';
import { LARGE_RECORDS, recordWith, wideRecord } from './records.js';
import { fill, form, type HeavyRequest, multipart, type Send, sending } from './request.js';

const LINT_LENGTH = MAX_SUBMISSION_BYTES - 10_000;
const MENDED_COLUMNS = MAX_FIXES / 2 - 10;
const { moc, edited, largest } = LARGE_RECORDS;

function manySubjects(): string {
  const random = new Random(3);
  const record = (index: number): string =>
    recordWith(`ivo://${AUTHORITY}/lint/${index}`, '').replace(
      '<subject>',
      `${random.times(100, () => `<subject>${phrase(random, 2, 3)}</subject>`)}<subject>`,
    );
  return `<records>${random.times(200, record)}</records>`;
}

/** So many columns have a safe fix and an unsafe one. */
function mendableTable(faulty: number): string {
  const column = (n: number): string =>
    `<column><name>c${n}</name>${n < faulty ? '<unit>m/s2</unit><ucd>src.redshfit</ucd>' : '<unit>m/s</unit><ucd>src.redshift</ucd>'}</column>`;
  const columns = Array.from({ length: MAX_ELEMENTS / 4 - 100 }, (_, n) => column(n));
  const table = `<table><name>t</name>${columns.join('')}</table>`;
  return recordWith(moc, `<tableset><schema><name>s</name>${table}</schema></tableset>`);
}

function emptyElements(count: number): Send {
  return sending('/lint', multipart({ xml: recordWith(moc, '<a/>'.repeat(count)) }));
}

function page(name: string, path: string): HeavyRequest {
  return { name, make: () => sending(path) };
}

export const PAGES: readonly HeavyRequest[] = [
  { name: 'lint: 200 records of 100 subjects', make: () => sending('/lint', multipart({}, manySubjects())) },
  { name: 'lint: 4 MB of columns, pasted', make: () => sending('/lint', form({ xml: wideRecord(moc, LINT_LENGTH) })) },
  { name: 'lint: the most empty elements', make: () => emptyElements(MAX_ELEMENTS - 1000) },
  { name: 'lint: 4 MB of empty elements', make: () => emptyElements(LINT_LENGTH / 4), mayBeRefused: true },
  {
    name: 'lint: the most columns, all at fault',
    make: () => sending('/lint', multipart({}, mendableTable(Infinity))),
  },
  {
    name: 'lint: the most fixes',
    make: () => sending('/lint', multipart({}, mendableTable(MENDED_COLUMNS))),
  },
  {
    name: 'lint: the mended record',
    make: () => sending('/lint?format=xml&fixes=unsafe', multipart({}, mendableTable(MENDED_COLUMNS))),
  },
  page('page: a MOC of 500,000 cells', `/resource?id=${moc}`),
  page('page: the same as JSON', `/resource?id=${moc}&format=json`),
  page('page: the history of 25 MB', `/resource/history?id=${edited}`),
  page('page: the overview of 64 MB', `/resource?id=${largest}`),
  page('page: a search in its columns', `/resource/columns?id=${largest}&q=quasar`),
  page('page: its XML', `/resource/xml?id=${largest}`),
  page('page: its download', `/resource/xml?id=${largest}&format=xml`),
  page('page: the XML of 25 MB as JSON', `/resource/xml?id=${edited}&format=json`),
  page(
    'page: the longest search',
    `/search?q=${fill(150, (n) => `dat${n}`, '+')}&${fill(31_000, (n) => `x${n}=${'y'.repeat(160)}`, '&')}`,
  ),
  { ...page('page: the longest faulty query', `/query?query=${'%3C'.repeat(87_000)}`), mayBeRefused: true },
  page('OAI-PMH: a full page of oai_dc', '/oai?verb=ListRecords&metadataPrefix=oai_dc'),
  page('OAI-PMH: 64 MB as ivo_vor', `/oai?verb=GetRecord&metadataPrefix=ivo_vor&identifier=${largest}`),
  page('OAI-PMH: 64 MB as oai_datacite', `/oai?verb=GetRecord&metadataPrefix=oai_datacite&identifier=${largest}`),
  page('OAI-PMH: 64 MB as oai_dc', `/oai?verb=GetRecord&metadataPrefix=oai_dc&identifier=${largest}`),
];

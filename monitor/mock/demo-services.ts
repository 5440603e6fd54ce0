/** The services behind the demo's records. Most work; those in FAULTS show what the monitor can tell. */
import type { Outcome } from '../../voresource/probes/observation.js';
import { type Probe, probesOf } from '../../voresource/probes/probes.js';
import type { ResourceRecord } from '../../voresource/record.js';
import type { Table } from '../../voresource/tableset/model.js';
import { readTableset } from '../../voresource/tableset/read.js';
import { attribute } from '../../xml/tree.js';
import {
  document,
  errorVotable,
  htmlPage,
  oaiIdentify,
  redirect,
  status,
  vosiCapabilities,
  vosiTables,
  votable,
} from './answers.js';
import { DEMO_FOOTPRINT } from './demo-records.js';
import { type Answer, type MockHost, serveMockHost } from './host.js';

const [AURORA, MERIDIAN, ATTIC] = ['aurora', 'meridian', 'attic'].map((name) => `http://${name}.example.org`);

interface Fault {
  readonly answer: Answer;
  /** What the days before today showed, the last for yesterday. Those before them were up. */
  readonly days: readonly Outcome['state'][];
}

const lasting = (state: Outcome['state'], days: number): Outcome['state'][] =>
  Array.from({ length: days }, () => state);

/** By the place that is asked. */
export const FAULTS: ReadonlyMap<string, Fault> = new Map([
  [`${ATTIC}/quasars/scs`, { answer: status(404), days: lasting('down', 11) }],
  [`${ATTIC}/hydrogen/info`, { answer: status(404), days: lasting('down', 29) }],
  [`${ATTIC}/tap/sync`, { answer: htmlPage('Closed for maintenance'), days: lasting('invalid', 5) }],
  [`${ATTIC}/loop/sia`, { answer: redirect('/loop/sia', `${ATTIC}/patrol/sia`), days: [] }],
  [`${MERIDIAN}/deep-fields/sia2`, { answer: status(401), days: lasting('restricted', 29) }],
  [`${MERIDIAN}/pulsars/scs`, { answer: errorVotable('The database is being restored.'), days: [] }],
  [
    `${AURORA}/tap/sync`,
    { answer: votable(), days: ['down', 'down', ...lasting('up', 9), 'invalid', ...lasting('up', 6)] },
  ],
]);

export const placeOf = ({ origin, pathname }: URL): string => `${origin}${pathname}`;

/** The mock has no certificate for these names. */
export function withPlainHttp(xml: string): string {
  return xml.replace(/https(?=:\/\/\w+\.example\.org\b)/g, 'http');
}

/** The tables of all records that name a TAP service. Meridian's have gained a column that its records lack. */
function tablesAt(url: string, records: readonly ResourceRecord[]): Table[] {
  const served = records.filter(({ root }) => probesOf(root).some((one) => one.protocol === 'tap' && one.url === url));
  const gained = url === `${MERIDIAN}/tap` ? [{ name: 'release', description: 'Data release', datatype: 'short' }] : [];
  return served
    .flatMap(({ root }) => readTableset(root).tables)
    .map(({ name = '', description, columns }) => ({
      name,
      description,
      columns: [
        ...columns.map(({ name = '', description, unit, ucd, datatype, datatypeElement }) => {
          return { name, description, unit, ucd, datatype, arraysize: attribute(datatypeElement, 'arraysize') };
        }),
        ...gained,
      ],
    }));
}

function workingAnswer({ protocol, url }: Probe, records: readonly ResourceRecord[]): Answer {
  switch (protocol) {
    case 'tables':
      return vosiTables(tablesAt(url, records));
    case 'capabilities': {
      const gained = { standardId: 'ivo://ivoa.net/std/DataLink#links-1.1', accessUrls: [`${url}/links`] };
      const tap = { standardId: 'ivo://ivoa.net/std/TAP', accessUrls: [url] };
      return vosiCapabilities(url === `${MERIDIAN}/tap` ? [tap, gained] : [tap]);
    }
    case 'footprint':
      return document(DEMO_FOOTPRINT, 'text/plain');
    case 'oai':
      return oaiIdentify;
    case 'page':
    case 'reference':
      return htmlPage('A fictional page');
    default:
      return votable();
  }
}

/** One port of the loopback stands in for all the records' hosts, and is asked as a proxy is. It passes nothing on. */
export function serveDemoServices(records: readonly ResourceRecord[]): Promise<MockHost> {
  const answers = new Map<string, Answer>();
  for (const probe of records.flatMap(({ root }) => probesOf(root))) {
    if (probe.request === undefined) continue;
    const place = placeOf(probe.request);
    answers.set(place, FAULTS.get(place)?.answer ?? workingAnswer(probe, records));
  }
  return serveMockHost({
    '': (request, response) => (answers.get(placeOf(request.url)) ?? status(404))(request, response),
  });
}

import { once } from 'node:events';
import { createReadStream, mkdirSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { identifierOf, recordXml, registryXml } from './records.js';

const RECORDS_A_PAGE = 500;
export const CHANGED_RECORDS = 100;

function response(verb: string, content: string): string {
  return `<?xml version="1.0" encoding="UTF-8"?>
<OAI-PMH xmlns="http://www.openarchives.org/OAI/2.0/"><responseDate>${new Date().toISOString().slice(0, 19)}Z</responseDate><request/>
<${verb}>${content}</${verb}></OAI-PMH>`;
}

function generated(indexes: readonly number[], revision: number): [string, string][] {
  return indexes.map((index) => [identifierOf(index), recordXml(index, revision)]);
}

function page(records: readonly [identifier: string, xml: string][], token = ''): string {
  const elements = records.map(
    ([
      identifier,
      xml,
    ]) => `<record><header><identifier>${identifier}</identifier><datestamp>2020-06-01T12:00:00Z</datestamp><setSpec>ivo_managed</setSpec></header>
<metadata>${xml}</metadata></record>\n`,
  );
  return response('ListRecords', `${elements.join('')}<resumptionToken>${token}</resumptionToken>`);
}

/** Writes the registry as ListRecords pages, so that serving it takes next to none of the time that is measured. */
function writePages(folder: string, records: number, revision: number, extra: ReadonlyMap<string, string>): string[] {
  mkdirSync(folder, { recursive: true });
  return Array.from({ length: Math.ceil(records / RECORDS_A_PAGE) }, (_, number) => {
    const first = number * RECORDS_A_PAGE;
    const indexes = Array.from({ length: Math.min(RECORDS_A_PAGE, records - first) }, (_, place) => first + place);
    const file = join(folder, `${number}.xml`);
    const isLast = first + RECORDS_A_PAGE >= records;
    writeFileSync(
      file,
      page([...generated(indexes, revision), ...(isLast ? extra : [])], isLast ? '' : String(number + 1)),
    );
    return file;
  });
}

export interface Source {
  readonly url: string;
  /** The files of the full list. */
  readonly pages: readonly string[];
  /** Gives some records new content, which the next incremental harvest gets. A full list has them as they were. */
  readonly change: (count?: number) => void;
  /** Adds a record, which the next incremental harvest gets. */
  readonly add: (identifier: string, xml: string) => void;
  /** Gives all records of the full list new content. */
  readonly changeAll: () => void;
  readonly close: () => void;
}

/** `extra` has the XML of further records, by identifier. */
export async function serveSource(
  folder: string,
  records: number,
  extra = new Map<string, string>(),
  port = 0,
): Promise<Source> {
  let revision = 0;
  const pages = writePages(folder, records, revision, extra);
  let changes: string | Buffer = '';
  const server = createServer((request, reply) => {
    const given = new URL(request.url ?? '', 'http://localhost').searchParams;
    reply.setHeader('content-type', 'text/xml');
    if (given.get('verb') === 'Identify') {
      const facts = `<repositoryName>Fictional registry</repositoryName><baseURL>${url}</baseURL><protocolVersion>2.0</protocolVersion>
<deletedRecord>persistent</deletedRecord><granularity>YYYY-MM-DDThh:mm:ssZ</granularity><description>${registryXml()}</description>`;
      reply.end(response('Identify', facts));
    } else if (given.has('from')) {
      reply.end(changes);
    } else {
      createReadStream(pages[Number(given.get('resumptionToken'))] ?? '').pipe(reply);
    }
  });
  await once(server.listen(port, '127.0.0.1'), 'listening');
  const address = server.address();
  const url = `http://127.0.0.1:${typeof address === 'object' ? address?.port : ''}/oai`;
  const spread = (count: number): number[] =>
    Array.from({ length: count }, (_, place) => Math.floor(((place + 0.37) * records) / count));
  return {
    url,
    pages,
    change: (count = CHANGED_RECORDS) => (changes = page(generated(spread(Math.min(count, records)), ++revision))),
    add: (identifier, xml) => (changes = Buffer.from(page([[identifier, xml]]))),
    changeAll: () => writePages(folder, records, ++revision, extra),
    close: () => server.close(),
  };
}

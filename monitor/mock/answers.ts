import { createHash } from 'node:crypto';
import type { OutgoingHttpHeaders } from 'node:http';
import type { LiveCapability } from '../../voresource/probes/observation.js';
import type { Table } from '../../voresource/tableset/model.js';
import { tableElement, tablesetElement } from '../../voresource/tableset/write.js';
import { escapeText } from '../../xml/escape.js';
import { branch, leaf, namespaceAttributes } from '../../xml/markup.js';
import type { Answer } from './host.js';

const NAMESPACES = { 'xmlns:vosi': 'http://www.ivoa.net/xml/VOSITables/v1.0', ...namespaceAttributes(['vs', 'xsi']) };

/** It has an ETag, and answers a request that names it with "not modified". */
export function document(body: string | Buffer, type = 'text/xml'): Answer {
  const etag = `"${createHash('sha1').update(body).digest('hex')}"`;
  return ({ headers }, response) => {
    if (headers['if-none-match'] === etag) response.writeHead(304).end();
    else response.writeHead(200, { 'content-type': type, etag }).end(body);
  };
}

export function status(code: number, headers: OutgoingHttpHeaders = {}): Answer {
  return (_, response) => void response.writeHead(code, headers).end();
}

/** Takes the request, and never answers. */
export const silence: Answer = () => undefined;

/** From what lies at and below the path `from` to the same below the URL `to`, with the query. */
export function redirect(from: string, to: string, code = 301): Answer {
  return ({ url }, response) =>
    void response.writeHead(code, { location: `${to}${url.pathname.slice(from.length)}${url.search}` }).end();
}

export function htmlPage(title: string): Answer {
  const shown = escapeText(title);
  return document(`<!DOCTYPE html><html lang="en"><title>${shown}</title><h1>${shown}</h1></html>`, 'text/html');
}

function votableOf(queryStatus: string, message: string, table = ''): Answer {
  const info = `<INFO name="QUERY_STATUS" value="${queryStatus}">${escapeText(message)}</INFO>`;
  const resource = `<RESOURCE type="results">${info}${table}</RESOURCE>`;
  const text = `<VOTABLE version="1.4" xmlns="http://www.ivoa.net/xml/VOTable/v1.3">${resource}</VOTABLE>`;
  return document(text, 'application/x-votable+xml');
}

/** A good answer of TAP, cone search, SIA, SSA, SLAP or DataLink. Its cells are text. */
export function votable(names: readonly string[] = ['id'], rows: readonly (readonly string[])[] = []): Answer {
  const fields = names.map((name) => `<FIELD name="${name}" datatype="char" arraysize="*"/>`).join('');
  const data = rows.map((cells) => `<TR>${cells.map((cell) => `<TD>${escapeText(cell)}</TD>`).join('')}</TR>`).join('');
  return votableOf('OK', '', `<TABLE>${fields}<DATA><TABLEDATA>${data}</TABLEDATA></DATA></TABLE>`);
}

export function errorVotable(message: string): Answer {
  return votableOf('ERROR', message);
}

export const hipsProperties = document('creator_did = ivo://fictional.example/hips\nhips_order = 3\n', 'text/plain');

export const oaiIdentify = document(
  '<OAI-PMH xmlns="http://www.openarchives.org/OAI/2.0/"><Identify><repositoryName>Fictional</repositoryName></Identify></OAI-PMH>',
);

/** VOSI 1.1 tables: all of them, their names with `detail=min`, and each below the path. */
export function vosiTables(tables: readonly Table[]): Answer {
  const tableset = (some: readonly Table[]): Answer => document(tablesetElement(some, NAMESPACES, 'vosi:tableset'));
  return (request, response) => {
    const { pathname, searchParams } = request.url;
    const table = tables.find(({ name }) => pathname.endsWith(`/tables/${encodeURIComponent(name)}`));
    if (table !== undefined) return document(tableElement(table, 'vosi:table', NAMESPACES))(request, response);
    const isMinimal = searchParams.get('detail') === 'min';
    tableset(isMinimal ? tables.map((one) => ({ ...one, columns: [] })) : tables)(request, response);
  };
}

export function vosiCapabilities(capabilities: readonly LiveCapability[]): Answer {
  const elements = capabilities.map(({ standardId, accessUrls }) =>
    branch(
      'capability',
      { standardID: standardId },
      accessUrls.map((url) => branch('interface', {}, [leaf('accessURL', url)])),
    ),
  );
  const namespaces = { 'xmlns:vosi': 'http://www.ivoa.net/xml/VOSICapabilities/v1.0' };
  return document(branch('vosi:capabilities', namespaces, elements));
}

/** For the base URL of a TAP service. Every query gets an empty table. */
export function tapService(tables: readonly Table[]): Answer {
  return (request, response) => {
    const { origin, pathname } = request.url;
    const accessUrls = [`${origin}${pathname.replace(/\/capabilities$/, '')}`];
    let answer = /\/tables(\/|$)/.test(pathname) ? vosiTables(tables) : votable();
    if (pathname.endsWith('/capabilities'))
      answer = vosiCapabilities([{ standardId: 'ivo://ivoa.net/std/TAP', accessUrls }]);
    answer(request, response);
  };
}

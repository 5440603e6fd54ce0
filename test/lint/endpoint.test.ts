import { once } from 'node:events';
import { readdirSync, readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { describe, expect, test } from 'vitest';
import { lintEndpoint } from '../../lint/lint-endpoint.js';
import { REGISTRY_RULES } from '../../lint/rules/registry/index.js';
import { requestArguments } from '../../oai/provider/http.js';
import { MemoryRepository } from '../../oai/provider/memory-repository.js';
import { respond } from '../../oai/provider/respond.js';
import { parseRecord } from '../../voresource/read-record.js';
import { NAMESPACES } from '../../xml/prefixes.js';
import { runSpica } from '../support/cli.js';
import { recordXml } from '../support/records.js';
import { afterFile } from '../support/scratch.js';
import { FULL_OPTIONS, PREFIXES } from './support.js';

function auroraRepository() {
  const repository = new MemoryRepository({ registryIdentifier: 'ivo://aurora.example/registry' });
  for (const name of readdirSync('examples').filter((file) => /-(registry|authority|org)\./.test(file))) {
    repository.put(parseRecord(readFileSync(`examples/${name}`)));
  }
  return repository;
}

type Answer = string | { status: number; body: string };

/** Our own provider on loopback, with `spoil` between it and the client. */
async function serve(
  spoil: (query: string, xml: string, url: string) => Answer = (_, xml) => xml,
  repository = auroraRepository(),
) {
  const server = createServer(async (request, response) => {
    const xml = String(await respond(requestArguments(request.url!, ''), { repository, baseUrl: url, limits: {} }));
    const answer = spoil(request.url!.split('?')[1]!, xml, url);
    const { status, body } = typeof answer === 'string' ? { status: 200, body: answer } : answer;
    response.writeHead(status, { 'content-type': 'text/xml' }).end(body);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  afterFile(() => server.close());
  const url: string = `http://127.0.0.1:${(server.address() as AddressInfo).port}/oai`;
  return url;
}

const pairs = (query: string) => query.split('&').sort().join('&');

/** An endpoint that is sound, but for the one response that an example shows. */
function serveExample(example: string) {
  const [, shown, part] = /^<!-- \?(.*) -->\n([^]*)$/.exec(example)!;
  return serve((query, xml, url) => {
    if (pairs(query) !== pairs(shown!)) return xml;
    const request = part!.includes('<request') ? '' : `<request>${url}</request>`;
    return `<OAI-PMH xmlns="${NAMESPACES.oai}" ${PREFIXES}><responseDate>2024-01-01T00:00:00Z</responseDate>
      ${request}${part!.replaceAll('https://example.org/oai', url)}</OAI-PMH>`;
  });
}

const rulesOf = (entries: readonly { rule: string }[]) => [...new Set(entries.map(({ rule }) => rule))];

describe.each(REGISTRY_RULES)('$name', ({ name, good, bad }) => {
  test('reports its bad example', async () => {
    expect(rulesOf((await lintEndpoint(await serveExample(bad), FULL_OPTIONS)).findings)).toContain(name);
  });

  test('runs on its good example and accepts it', async () => {
    const { findings, skipped } = await lintEndpoint(await serveExample(good), FULL_OPTIONS);
    expect(rulesOf([...findings, ...skipped])).not.toContain(name);
  });
});

test('a sound registry passes, also under a URL that was copied with a request', async () => {
  const report = await lintEndpoint(`${await serve()}?verb=Identify`);
  expect(report.findings).toEqual([]);
  expect(report.records).toBe(9);
  expect(rulesOf(report.skipped)).toContain('registry/schema');
});

test('the records are linted too, and a broken one does not hide the others', async () => {
  const repository = auroraRepository();
  repository.put(parseRecord(recordXml('ivo://aurora.example/broken', { title: 'Broken' })));
  const flawed = readFileSync('examples/flawed/attic-quasars.xml', 'utf8').replaceAll(
    'attic.example/',
    'aurora.example/',
  );
  repository.put(parseRecord(flawed));
  const { findings } = await lintEndpoint(
    await serve((_, xml) => xml.replace('Broken</title>', '</titel>'), repository),
  );
  expect(findings).toContainEqual(
    expect.objectContaining({ rule: 'xml/unreadable', ivoid: 'ivo://aurora.example/broken' }),
  );
  expect(findings).toContainEqual(
    expect.objectContaining({ rule: 'unit/syntax', ivoid: 'ivo://aurora.example/quasars' }),
  );
});

test('errors that are sent with an HTTP error status are reported', async () => {
  const url = await serve((_, body) => (body.includes('code="badVerb"') ? { status: 400, body } : body));
  expect((await lintEndpoint(url)).findings).toEqual([
    expect.objectContaining({
      rule: 'registry/error-code',
      path: '?verb=NoSuchVerb',
      message: expect.stringContaining('400'),
    }),
  ]);
});

test('a web page gets one request and one finding, and every other rule is skipped', async () => {
  let requests = 0;
  const url = await serve(() => `<!DOCTYPE html><html><p>Welcome, visitor ${++requests}`);
  const { code, stdout } = await runSpica(['lint', url, '--format', 'json']);
  const { findings, skipped } = JSON.parse(stdout);
  expect(findings).toEqual([
    expect.objectContaining({ rule: 'registry/unanswered', message: expect.stringContaining('HTML page') }),
  ]);
  expect([code, requests, skipped.length]).toEqual([1, 1, REGISTRY_RULES.length - 1]);
});

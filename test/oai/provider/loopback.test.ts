import { afterAll, expect, it } from 'vitest';
import { serveRepository } from '../../../oai/provider/loopback.js';
import { readResponse, repositoryOf } from './support.js';

const { url, close } = await serveRepository(repositoryOf(3), { maxRecords: 2 });
afterAll(close);

it('answers GET and POST alike', async () => {
  const query = 'verb=ListIdentifiers&metadataPrefix=ivo_vor';
  const got = await fetch(`${url}?${query}`);
  const posted = await fetch(url, { method: 'POST', body: new URLSearchParams(query) });
  const { headers } = readResponse(await got.text());
  expect(headers).toHaveLength(2);
  expect(readResponse(await posted.text()).headers).toEqual(headers);
});

it.each([
  ['gzip', 'gzip'],
  ['br, GZIP;q=0.5', 'gzip'],
  ['*', 'gzip'],
  ['gzip;q=0, *', null],
  ['identity', null],
])('answers Accept-Encoding: %s with the encoding %s', async (accepted, encoding) => {
  const response = await fetch(`${url}?verb=Identify`, { headers: { 'accept-encoding': accepted } });
  expect(response.headers.get('content-encoding')).toBe(encoding);
  expect(readResponse(await response.text()).content?.local).toBe('Identify');
});

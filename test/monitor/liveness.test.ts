import fc from 'fast-check';
import { beforeAll, describe, expect, it } from 'vitest';
import { Asker } from '../../monitor/asking/asker.js';
import { checkRecord } from '../../monitor/check-record.js';
import { faultIn } from '../../monitor/liveness/judge.js';
import * as mock from '../../monitor/mock/answers.js';
import type { Answer } from '../../monitor/mock/host.js';
import { probesOf } from '../../voresource/probes/probes.js';
import { parseRecord } from '../../voresource/read-record.js';
import { capability, cone, MANNERS, mockHost, service } from './support.js';

const rootOf = (body: string, reference = '') => parseRecord(service('ivo://example.org/s', body, reference)).root;
const requests = (body: string) =>
  probesOf(rootOf(body)).map(({ request }) => request?.href.replace('http://h.example', ''));

describe('the request', () => {
  const query = (inner: string) => ({ more: `<testQuery>${inner}</testQuery>` });
  const place = '<pos><long>10</long><lat>-5</lat></pos>';
  it.each([
    ['ConeSearch', '/c?', {}, '/c?RA=0&DEC=0&SR=0.001'],
    [
      'conesearch',
      '/c?-source=I/2&',
      query('<ra>1</ra><dec>+2</dec><sr>3</sr><extras>a=b</extras>'),
      '/c?-source=I/2&RA=1&DEC=%2B2&SR=3&a=b',
    ],
    ['ConeSearch', '/c', { inside: '<testQueryString>ra=7&amp;dec=8</testQueryString>' }, '/c?ra=7&dec=8&SR=0.001'],
    ['SIA', '/i', query(`${place}<size><long>1</long><lat>2</lat></size>`), '/i?POS=10,-5&SIZE=1,2'],
    [
      'SIA#query-2.0',
      '/i',
      query(`${place}<size><long>1</long><lat>1</lat></size>`),
      '/i?POS=CIRCLE%2010%20-5%200.5&MAXREC=1',
    ],
    [
      'SSA',
      '/s?request=queryData&',
      query('<queryDataCmd>TARGETNAME=x</queryDataCmd>'),
      '/s?request=queryData&TARGETNAME=x&MAXREC=1',
    ],
    ['SSA', '/s', {}, '/s?REQUEST=queryData&MAXREC=1&POS=0,0&SIZE=0.001'],
    [
      'SLAP',
      '/l',
      query('<wavelength><minWavelength>1e-7</minWavelength></wavelength>'),
      '/l?WAVELENGTH=1e-7/&REQUEST=queryData',
    ],
    ['hips#hips-1.0', '/h/', {}, '/h/properties'],
    ['DataLink#links-1.1', '/d', { inside: '<testQuery>ID=a</testQuery>' }, '/d?ID=a'],
    ['Registry', '/oai', { type: 'vg:OAIHTTP' }, '/oai?verb=Identify'],
    ['ConeSearch', '/form', { type: 'vr:WebBrowser' }, '/form'],
    [
      'TAP#aux',
      '/tap/',
      {},
      '/tap/sync?REQUEST=doQuery&LANG=ADQL&MAXREC=1&QUERY=SELECT%20TOP%201%20table_name%20FROM%20TAP_SCHEMA.tables',
    ],
  ])('of %s at %s', (standard, path, parts, expected) => {
    expect(requests(capability(standard, `http://h.example${path}`, parts))).toEqual([expected]);
  });

  it('is none for other standards and schemes, and goes where the record says its tables are', () => {
    expect(requests(capability('VOSpace', 'http://h.example/v') + cone('ftp://h.example/c'))).toEqual([undefined]);
    const body = capability('TAP', 'http://h.example/tap') + capability('VOSI#tables', 'http://h.example/meta');
    expect(requests(body).slice(1)).toEqual(['/meta', '/tap/capabilities']);
  });
});

describe('the state', () => {
  let host: Awaited<ReturnType<typeof mockHost>>;
  beforeAll(async () => {
    host = await mockHost({ '/new': mock.votable(), '/sso/login': mock.htmlPage('Who are you?') });
  });

  async function check(answer: Answer, body = cone(`${host.url}/s?a=1&`), manners = {}) {
    host.answers.set('/s', answer);
    const [checked] = await checkRecord(new Asker({ ...MANNERS, ...manners }), rootOf(body));
    return checked!.outcome;
  }

  const xml = (inner: string) =>
    mock.document(`<?xml version="1.0"?><!-- c --><v:VOTABLE xmlns:v="v">${inner}</v:VOTABLE>`);
  const refusing =
    (status: number): Answer =>
    (_, response) =>
      void response
        .writeHead(status, { 'content-type': 'text/xml' })
        .end('<VOTABLE><INFO name="QUERY_STATUS" value="ERROR">No POS</INFO></VOTABLE>');
  const endless: Answer = (_, response) =>
    void response.write(`<VOTABLE><RESOURCE><TABLE><DATA>${'<TR/>'.repeat(1e5)}`);
  it.each([
    ['up', undefined, mock.votable()],
    ['up', undefined, endless],
    [
      'up',
      undefined,
      xml('<TABLE><PARAM name="error" value="0.1"/></TABLE><INFO name="QUERY_STATUS" value="OVERFLOW"/>'),
    ],
    ['up', undefined, mock.document(Buffer.from('\uFEFF<?xml version="1.0" encoding="UTF-16"?><VOTABLE/>', 'utf16le'))],
    ['invalid', /an HTML page \("For sale"\)/, mock.htmlPage('For sale')],
    ['invalid', /an error: No table$/, mock.errorVotable('No\n table')],
    ['invalid', /an error: Bad SR$/, xml('<INFO ID="Error" name="Error" value="Bad SR"/>')],
    ['invalid', /an error/, xml('<TABLE><DATA/></TABLE><INFO name="QUERY_STATUS" value="ERROR"/>')],
    ['invalid', /with nothing/, mock.document('')],
    ['invalid', /cut off/, mock.document('<VOTABLE><RESOURCE>')],
    ['down', /status 404/, mock.status(404)],
    ['invalid', /status 400.* It says: No POS$/, refusing(400)],
    ['down', /status 500.* It says: No POS$/, refusing(500)],
    ['down', /status 400/, mock.status(400)],
    ['down', /redirects more than/, mock.status(302, { location: '/s' })],
    ['restricted', /status 401/, mock.status(401)],
    ['restricted', /login page/, mock.status(302, { location: '/sso/login' })],
    ['unchecked', /status 429/, mock.status(429)],
  ])('is %s: %s', async (state, cause, answer) => {
    expect(await check(answer)).toMatchObject({ state, ...(cause && { cause: expect.stringMatching(cause) }) });
  });

  it('is down without an answer in time, or without a host', async () => {
    expect(await check(mock.silence, undefined, { timeoutMs: 30 })).toMatchObject({ state: 'down' });
    expect((await check(mock.silence, cone('http://gone.example/'))).cause).toMatch(/no host of that name/);
  });

  it('follows each protocol, and a page only has to answer', async () => {
    const kinds = [
      [capability('hips#hips-1.0', `${host.url}/s`), mock.hipsProperties, 'invalid'],
      [capability('Registry', `${host.url}/s`, { type: 'vg:OAIHTTP' }), mock.oaiIdentify, 'invalid'],
      [capability('Any', `${host.url}/s`, { type: 'vr:WebBrowser' }), mock.htmlPage('Form'), 'up'],
    ] as const;
    for (const [body, good, withVotable] of kinds) {
      expect(await check(good, body)).toMatchObject({ state: 'up', httpStatus: 200, responseMs: expect.any(Number) });
      expect((await check(mock.votable(), body)).state).toBe(withVotable);
    }
  });

  it('names the target of a permanent redirect as the record should, and of no other', async () => {
    const moved = (code: number) => mock.redirect('/s', `${host.url}/new`, code);
    expect(await check(moved(301))).toMatchObject({ state: 'up', movedTo: `${host.url}/new?a=1&` });
    expect((await check(moved(308), capability('TAP#aux', `${host.url}/s`))).movedTo).toBe(`${host.url}/new`);
    expect(await check(moved(302))).toMatchObject({ state: 'up', movedTo: undefined });
  });

  it('is unchecked, with no request, for a private address or a host to leave alone', async () => {
    host.asked();
    const refused = await check(mock.votable(), undefined, { allowPrivate: false });
    expect(refused).toMatchObject({ state: 'unchecked', cause: expect.stringMatching(/private/) });
    const skipHosts = [new URL(host.url).host];
    const other = await mockHost({ '/s': mock.redirect('/s', `${host.url}/new`) });
    for (const { url } of [host, other]) {
      expect((await check(mock.votable(), cone(`${url}/s`), { skipHosts })).cause).toMatch(/leave alone/);
    }
    expect(host.asked()).toEqual([]);
  });

  it('takes no text without a VOTABLE for an answer', async () => {
    const piece = fc.oneof(fc.string(), fc.constantFrom('<', '<a>', '</a>', '<!--', '<?xml ', '<INFO>', '<![CDATA['));
    await fc.assert(
      fc.asyncProperty(fc.array(piece), async (pieces) => {
        expect(await faultIn('scs', { text: pieces.join(''), isWhole: true })).toMatch(/not with a VOTable/);
      }),
      { seed: 1, numRuns: 100 },
    );
  });
});

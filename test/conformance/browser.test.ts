import { readFile } from 'node:fs/promises';
import axe from 'axe-core';
import { type Browser, type BrowserContextOptions, chromium, type Page } from 'playwright-core';
import { afterAll, beforeAll, describe, expect, it, onTestFinished } from 'vitest';
import { Harvester } from '../harvester/support.js';
import { packagePath } from '../../package-info.js';
import { dataPath } from '../support/conformance-data.js';
import { storeFiles, storeRecords } from '../support/database.js';
import { runPython } from '../support/programs.js';
import { recordXml } from '../support/records.js';
import { startTestServer, type TestServer } from '../support/server.js';
import { HOSTILE_ID, hostileRecord } from '../web/support.js';

let server: TestServer;
let browser: Browser;

beforeAll(async () => {
  const harvester = await Harvester.create();
  const { database } = harvester;
  await storeFiles(database, [packagePath('examples'), dataPath('records'), dataPath('standards')]);
  for (const edition of ['', ' again']) await storeRecords(database, [hostileRecord(edition)]);
  const source = await harvester.registry('a.example', 20);
  await harvester.harvest(source);
  for (let index = 0; index < 15; index++) source.forget(`r${index}`);
  await harvester.harvest(source, { full: true });
  server = await startTestServer(database);
  browser = await chromium.launch({ executablePath: '/usr/bin/chromium' });
});
afterAll(() => browser?.close());

/** Fails the test on a dialog, a script error, a breach of the policy, or a request to another host. */
async function open(path: string, options: BrowserContextOptions = {}) {
  const page = await browser.newPage({ baseURL: server.url, ...options });
  const faults: string[] = [];
  page.on('dialog', (dialog) => void (faults.push(`dialog ${dialog.message()}`), dialog.dismiss()));
  page.on('pageerror', (error) => faults.push(error.message));
  page.on(
    'console',
    (message) => void (/Content Security Policy/i.test(message.text()) && faults.push(message.text())),
  );
  await page.route(
    (url) => url.origin !== server.url,
    (route) => (faults.push(route.request().url()), route.abort()),
  );
  onTestFinished(async () => {
    await page.close();
    expect(faults).toEqual([]);
  });
  await page.goto(path);
  return page;
}

async function leave(page: Page, action: () => Promise<unknown>) {
  await Promise.all([page.waitForEvent('load'), action()]);
}

const follow = (page: Page, name: string | RegExp) =>
  leave(page, () => page.getByRole('link', { name }).first().click());
const press = (page: Page, name: string) => leave(page, () => page.getByRole('button', { name, exact: true }).click());
const heading = (page: Page) => page.locator('h1').innerText();

describe('without JavaScript', () => {
  const options = { javaScriptEnabled: false };

  it('an astronomer searches, narrows, downloads and opens a resource', async () => {
    const page = await open('/', options);
    await page.getByRole('searchbox').fill('lantern surveys');
    await press(page, 'Search');
    expect(await page.locator('.hits mark').first().innerText()).toMatch(/lantern/i);
    await follow(page, /^Cone search/);
    await page.getByText('Position, time, spectrum').click();
    await page.getByLabel('Position (ICRS)').fill('12:00:00 +60:00:00');
    await page.getByLabel('Radius').fill('10 arcmin');
    await press(page, 'Apply');
    expect(await page.locator('.chosen').count()).toBe(2);

    const [download] = await Promise.all([
      page.waitForEvent('download'),
      page.getByRole('link', { name: 'Spreadsheet CSV' }).click(),
    ]);
    expect(await readFile(await download.path(), 'utf8')).toContain('ivo://aurora.example/lantern/dr2');
    await follow(page, /Source Catalogue, Release 2/);
    expect(await page.getByRole('img', { name: /^Sky:/ }).isVisible()).toBe(true);
    await follow(page, 'Table Access Service');
    expect(await heading(page)).toBe('Table Access Service of the Aurora Example Observatory');
  });

  it('an astronomer finds one of thousands of columns', async () => {
    const page = await open('/resource?id=ivo://wfau.roe.ac.uk/ukidssdr1-dsa', options);
    await page.getByLabel('Find a column').fill('petromag');
    await press(page, 'Find columns');
    const rows = await page.locator('tbody tr').allInnerTexts();
    expect(rows.length).toBeGreaterThan(0);
    expect(rows.filter((row) => !/petromag/i.test(row))).toEqual([]);
  });

  it('a publisher goes from their report to a line and a rule, and checks a file', async () => {
    const page = await open('/publishers', options);
    await follow(page, 'attic.example');
    await follow(page, /^line \d+, \//);
    expect(await page.locator('#line').isVisible()).toBe(true);
    await page.goBack();
    await follow(page, /^[a-z]+\/[a-z-]+$/);
    expect(await page.getByText('This passes').isVisible()).toBe(true);
    await follow(page, 'Check a record');
    const buffer = Buffer.from(
      recordXml('ivo://t.example/new', { body: '<coverage><spatial>99/1</spatial></coverage>' }),
    );
    await page.getByLabel('choose a file').setInputFiles({ name: 'new.xml', mimeType: 'text/xml', buffer });
    await press(page, 'Check');
    expect(await page.locator('#findings').innerText()).toMatch(/Findings in new\.xml.*coverage\/moc/s);
  });
});

it.each([true, false])(
  'the lint form survives Back, and its result can be taken along (scripts: %s)',
  async (scripts) => {
    const page = await open('/lint', { javaScriptEnabled: scripts });
    await page.getByLabel('choose a file').setInputFiles(packagePath('examples', 'aurora-tap.xml'));
    await press(page, 'Check');
    await page.goBack();
    const flawed = await readFile(packagePath('examples', 'flawed', 'attic-quasars.xml'), 'utf8');
    await page.getByLabel('Paste the XML').fill(flawed);
    await press(page, 'Check');
    expect(await page.locator('#findings').innerText()).toMatch(/pasted text.*unit\/syntax/s);
    expect(await page.getByLabel('Paste the XML').inputValue()).toBe(flawed);
    const [download] = await Promise.all([
      page.waitForEvent('download'),
      page.getByRole('button', { name: 'Download the mended XML' }).click(),
    ]);
    expect(await readFile(await download.path(), 'utf8')).toContain('<unit>mag/arcsec**2</unit>');
    await press(page, 'This page as JSON');
    expect(await page.locator('body').innerText()).toContain('"rule":"unit/syntax"');
  },
);

it('the console selects an error, takes a column from the schema, and runs from the keyboard', async () => {
  const page = await open('/query');
  await page.getByRole('textbox').fill("SELECT TOP 3 '😀' AS face,\n titel FROM rr.resource");
  await leave(page, () => page.keyboard.press('Control+Enter'));
  expect(await page.getByRole('alert').innerText()).toContain('Line 2, column 2');
  await page.locator('summary', { hasText: /^rr\.resource$/ }).click();
  await page.getByRole('button', { name: 'res_title' }).click();
  expect(await page.locator('#query').inputValue()).toContain('\n res_title FROM');
  await press(page, 'Run');
  expect(await page.locator('#result tbody tr').count()).toBe(3);
});

it('the keyboard skips to the search box, and the address has only the fields in use', async () => {
  const page = await open('/search');
  for (const key of ['Tab', 'Enter', 'Tab']) await page.keyboard.press(key);
  await page.keyboard.type('pulsars');
  await leave(page, () => page.keyboard.press('Enter'));
  expect(page.url()).toBe(`${server.url}/search?q=pulsars`);
});

it('the copied pyvo snippet finds what the page shows', async () => {
  const parameters = new URLSearchParams({ q: 'hostile\\ """', creator: '"\'></textarea>' });
  const page = await open(`/search?${parameters}`, { permissions: ['clipboard-read', 'clipboard-write'] });
  await page.getByText('This search in ADQL and pyvo').click();
  await page.getByRole('button', { name: 'Copy' }).last().click();
  await page.getByRole('button', { name: 'Copied' }).waitFor();
  const snippet = await page.evaluate('navigator.clipboard.readText()');
  expect(await runPython(`${snippet}\nimport json\nprint(json.dumps(list(resources["ivoid"])))`)).toEqual([HOSTILE_ID]);
});

const hostile = encodeURIComponent(HOSTILE_ID);
const PATHS = [
  '/',
  '/search?q=hostile&pos=10+10&undeclared=include',
  '/search?q=lantern+survey+collaboration',
  '/search?q=nosuchword&pos=M31',
  '/resource?id=ivo://aurora.example/lantern/dr2',
  '/resource?id=ivo://cds.vizier/j/aj/167/21',
  '/resource?id=ivo://ivoa.net/std/tapregext',
  ...['', '/columns', '/parameters', '/findings', '/history', '/xml'].map((view) => `/resource${view}?id=${hostile}`),
  '/resource/findings?id=ivo://cds.vizier/j/aj/167/21',
  '/publishers',
  '/publishers/hostile.example',
  '/rules/ucd',
  '/rules/ucd/syntax',
  '/lint',
  "/query?query=SELECT ivoid, res_title, reference_url FROM rr.resource WHERE ivoid LIKE 'ivo://h%25'",
  '/query?query=SELECT nothing FROM rr.resource',
  '/status',
  '/about',
  '/nowhere',
];

it.each(PATHS)('%s runs nothing foreign, and fits and passes axe wide and light, and narrow and dark', async (path) => {
  const page = await open(path);
  // The schema browser is long, and one of its tables stands for all.
  await page.evaluate(
    `document.querySelectorAll('details:not(.schema details ~ details)').forEach((part) => (part.open = true))`,
  );
  expect(await page.locator('main :is(script, img, [onerror], [onmouseover], [href^="javascript:"])').count()).toBe(0);
  await page.evaluate(axe.source);
  for (const [colorScheme, width] of [
    ['light', 1280],
    ['dark', 340],
  ] as const) {
    await page.emulateMedia({ colorScheme });
    await page.setViewportSize({ width, height: 800 });
    expect(await page.evaluate('document.documentElement.scrollWidth')).toBeLessThanOrEqual(width);
    const { violations } = await page.evaluate<axe.AxeResults>("axe.run({ resultTypes: ['violations'] })");
    expect(violations.map(({ id, nodes }) => `${id}: ${nodes[0]?.html} ${nodes[0]?.failureSummary}`)).toEqual([]);
  }
});

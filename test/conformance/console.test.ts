import { spawn } from 'node:child_process';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { type Browser, chromium, type Page } from 'playwright-core';
import { afterAll, beforeAll, expect, it, onTestFinished } from 'vitest';
import { dataPath } from '../support/conformance-data.js';
import { createTestDatabase, storeFiles } from '../support/database.js';
import { scratchFolder } from '../support/scratch.js';
import { startTestServer, type TestServer } from '../support/server.js';

/** astropy's hub on a free port, with a program on it that loads tables. It prints the port, and then what arrives. */
const HUB = `
import json, sys, time
from astropy import log, samp
from astropy.table import Table
from urllib.request import urlopen
from io import BytesIO
log.setLevel('ERROR')
samp.conf.use_internet = False
class Consent(samp.WebProfileDialog):
    def show_dialog(self, *details): self.consent()
dialog = Consent()
hub = samp.SAMPHubServer(addr='127.0.0.1', lockfile=sys.argv[1], web_port=0, web_profile_dialog=dialog)
hub.start()
client = samp.SAMPIntegratedClient(name='Viewer', addr='127.0.0.1')
client.connect(hub=hub)
def take(key, sender, message, mtype, params, extra):
    found = list(params['ids']) if 'ids' in params else len(Table.read(BytesIO(urlopen(params['url']).read()), format='votable'))
    print(json.dumps(found), flush=True)
    client.reply(message, {'samp.status': 'samp.ok', 'samp.result': {}})
for mtype in ['table.load.votable', 'voresource.loadlist']: client.bind_receive_call(mtype, take)
print(hub._web_port, flush=True)
while True:
    dialog.handle_queue()
    time.sleep(0.02)`;

let server: TestServer;
let browser: Browser;

beforeAll(async () => {
  const database = await createTestDatabase();
  await storeFiles(database, [dataPath('records', 'euro-vo-2026-listrecords.xml')]);
  server = await startTestServer(database, { limits: { hardRows: 50_000 } });
  // Visitors' browsers keep pages alive for Back.
  browser = await chromium.launch({
    executablePath: '/usr/bin/chromium',
    ignoreDefaultArgs: ['--disable-back-forward-cache'],
  });
});
afterAll(() => browser?.close());

async function open(query?: string, javaScriptEnabled = true) {
  const page = await browser.newPage({ baseURL: server.url, javaScriptEnabled });
  const faults: string[] = [];
  page.on('pageerror', (error) => faults.push(error.message));
  page.on('console', (message) => void (/Security Policy/i.test(message.text()) && faults.push(message.text())));
  onTestFinished(async () => {
    await page.close();
    expect(faults).toEqual([]);
  });
  await page.goto(query === undefined ? '/query' : `/query?${new URLSearchParams({ query })}`);
  return page;
}

const textOf = (page: Page) => page.evaluate<string>("document.querySelector('#query').value");
const run = (page: Page) => Promise.all([page.waitForEvent('load'), page.getByRole('button', { name: 'Run' }).click()]);

it('puts clicked columns into the select list, undoes that, and completes names', async () => {
  const page = await open();
  await page.locator('summary', { hasText: /^rr\.resource$/ }).click();
  for (const name of ['short_name', 'waveband']) await page.getByRole('button', { name, exact: true }).click();
  expect(await textOf(page)).toContain('res_title, short_name, waveband\nFROM');
  await page.keyboard.press('Control+z');
  expect(await textOf(page)).toContain('res_title, short_name\nFROM');
  for (const [typed, offered] of [
    ['SELECT * FROM rr.capab', 'capability'],
    ['SELECT * FROM rr.interface WHERE acce', 'access_url'],
    ['SELECT * FROM rr.interface AS i WHERE i.intf_r', 'intf_role'],
    ['SELECT ivo_hasw', 'ivo_hasword'],
  ] as const) {
    await page.keyboard.press('Control+a');
    await page.keyboard.insertText(typed);
    await page.getByRole('option', { name: offered }).first().click();
    expect(await textOf(page)).toContain(offered);
  }
});

it('shows after Back the query of the result', async () => {
  const first = 'SELECT TOP 1 ivoid FROM rr.resource';
  const page = await open(first);
  await page.getByRole('textbox').fill('SELECT TOP 2 ivoid FROM rr.resource');
  expect(await page.getByText('has been edited').isVisible()).toBe(true);
  await run(page);
  await page.goBack({ waitUntil: 'commit' });
  await expect.poll(() => textOf(page).catch(String), { timeout: 20_000 }).toBe(first);
});

it('runs a long query without scripts, and lets the browser see a download fail', async () => {
  const page = await open(undefined, false);
  const query = `SELECT a.ivoid FROM rr.resource AS a, rr.resource AS b, rr.resource AS c -- ${'long '.repeat(1000)}`;
  await page.getByRole('textbox').fill(query);
  await run(page);
  expect(page.url()).toBe(`${server.url}/query`);
  const [download] = await Promise.all([
    page.waitForEvent('download'),
    page.getByRole('button', { name: 'VOTable' }).click(),
  ]);
  expect(await download.failure()).not.toBeNull();
});

it('sends a result and a service through a SAMP hub', async () => {
  const hub = spawn('/usr/bin/python3', ['-W', 'ignore', '-c', HUB, join(scratchFolder(), 'lock')], {
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  onTestFinished(() => void hub.kill());
  const lines = createInterface({ input: hub.stdout })[Symbol.asyncIterator]();
  const printed = async () => JSON.parse((await lines.next()).value);
  const port = await printed();
  const page = await open('SELECT TOP 7 ivoid FROM rr.resource');
  async function send(status: string) {
    await page.getByRole('button', { name: 'Send to TOPCAT' }).click();
    await expect.poll(() => page.getByRole('status').innerText(), { timeout: 20_000 }).toContain(status);
  }
  // The well-known port is left to whatever hub runs on this machine.
  await page.route('http://localhost:21012/', (route) => route.abort());
  await send('No SAMP hub answers');
  await page.route('http://localhost:21012/', (route) => route.continue({ url: `http://127.0.0.1:${port}/` }));
  await send('Sent to Viewer.');
  expect(await printed()).toBe(7);
  const [[ivoid]] = await server.rows('SELECT TOP 1 ivoid FROM rr.interface');
  await page.goto(`/I/${ivoid}`);
  await send('Sent to Viewer.');
  expect(await printed()).toEqual([expect.stringMatching(/^ivo:\/\//)]);
});

import { readFileSync } from 'node:fs';
import { chromium } from 'playwright-core';
import { beforeAll, expect, onTestFinished, test } from 'vitest';
import { dataPath } from '../support/conformance-data.js';
import { createTestDatabase, storeFiles } from '../support/database.js';
import { runPython } from '../support/programs.js';
import { startTestServer, type TestServer } from '../support/server.js';
import { visitor } from '../web/support.js';

const { searches } = JSON.parse(readFileSync(new URL('searches.json', import.meta.url), 'utf8')) as {
  searches: Record<string, string[]>;
};

// pyvo has no exclusions, and its keywords are what a user would give it: the words one by one.
const PYVO = `
import json, os, sys
os.environ["IVOA_REGISTRY"] = sys.argv[1]
import pyvo
def search(text):
    words = [word for word in text.replace('"', "").split() if word[0] != "-"]
    return [record.ivoid for record in pyvo.registry.search(keywords=words)]
print(json.dumps([search(text) for text in sys.argv[2:]]))`;

function meanReciprocalRank(lists: string[][]) {
  const places = Object.values(searches).map(
    (wanted, index) => lists[index]!.findIndex((ivoid) => wanted.includes(ivoid.replace('ivo://', ''))) + 1,
  );
  return places.reduce((sum, place) => sum + (place === 0 ? 0 : 1 / place), 0) / places.length;
}

let server: TestServer;

beforeAll(async () => {
  const database = await createTestDatabase();
  await storeFiles(database, [dataPath('records')]);
  server = await startTestServer(database);
});

test('a keyboard reaches the filters at once, and Back leaves nothing typed in them', async () => {
  const ignoreDefaultArgs = ['--disable-back-forward-cache'];
  const browser = await chromium.launch({ executablePath: '/usr/bin/chromium', ignoreDefaultArgs });
  onTestFinished(() => browser.close());
  const page = await browser.newPage();
  await page.goto(`${server.url}/search?q=survey`);
  await page.focus('#q');
  for (const key of ['Tab', 'Tab', 'Enter', 'Tab']) await page.keyboard.press(key);
  expect(await page.innerText(':focus')).toBe('Position, time, spectrum');

  await page.fill('input[name=creator]', 'Demleitner');
  await Promise.all([page.waitForURL(/creator/), page.keyboard.press('Enter')]);
  await page.evaluate('history.back()');
  const state = `location.search + ' ' + document.querySelector('input[name=creator]').value`;
  await expect.poll(() => page.evaluate(state), { timeout: 10_000 }).toBe('?q=survey ');
});

test("each creator's link lists the record that it stands on", async () => {
  const { page, json } = visitor(() => server);
  for (const id of ['ivo://org.gavo.dc/rave/q/cone', 'ivo://edu.gavo.org/hd/arvo_dfbs']) {
    const links = (await page('/resource', { id })).links.filter(({ href }) => href.startsWith('/search?creator'));
    expect(links.length).toBeGreaterThan(3);
    for (const { href } of links.slice(0, 4)) {
      expect((await json(href)).hits).toContainEqual(expect.objectContaining({ ivoid: id }));
    }
  }
});

test("the search puts the wanted resources first, and does so better than pyvo's keywords", async () => {
  const { json } = visitor(() => server);
  const ours: string[][] = [];
  for (const q of Object.keys(searches)) {
    ours.push((await json('/search', { q })).hits.map(({ ivoid }: { ivoid: string }) => ivoid));
  }
  const pyvo = await runPython(PYVO, `${server.url}/tap`, ...Object.keys(searches));
  expect(meanReciprocalRank(ours)).toBeGreaterThan(Math.max(0.9, meanReciprocalRank(pyvo)));
}, 120_000);

import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { dataPath } from '../support/conformance-data.js';
import { createTestDatabase, storeFiles } from '../support/database.js';
import { runPython } from '../support/programs.js';
import { startTestServer } from '../support/server.js';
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

test("the search puts the wanted resources first, and does so better than pyvo's keywords", async () => {
  const database = await createTestDatabase();
  await storeFiles(database, [dataPath('records')]);
  const server = await startTestServer(database);
  const { json } = visitor(() => server);
  const ours: string[][] = [];
  for (const q of Object.keys(searches)) {
    ours.push((await json('/search', { q })).hits.map(({ ivoid }: { ivoid: string }) => ivoid));
  }
  const pyvo = await runPython(PYVO, `${server.url}/tap`, ...Object.keys(searches));
  expect(meanReciprocalRank(ours)).toBeGreaterThan(Math.max(0.9, meanReciprocalRank(pyvo)));
}, 120_000);

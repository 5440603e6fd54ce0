import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { adoptIdentity } from '../../publisher/identity.js';
import { readBranding } from '../../web/pages/branding.js';
import { createTestDatabase } from '../support/database.js';
import { scratchFolder } from '../support/scratch.js';
import { startTestServer } from '../support/server.js';

function folderOf(files: Record<string, string | Buffer>) {
  const folder = scratchFolder();
  for (const [name, content] of Object.entries(files)) writeFileSync(join(folder, name), content);
  return folder;
}

it("gives the pages the registry's title and the operator's files, and serves no others", async () => {
  const logo = Buffer.from([0x89, 0x50, 0xff, 0]);
  const branding = readBranding(
    folderOf({
      'logo.png': logo,
      'style.css': ':root { --night: #400; }',
      'footer.html': Buffer.from('<b>Universität</b>', 'latin1'),
      'privacy.html': Buffer.from(
        '\ufeff<html><head><title>No</title></head><body><p>Keine Kekse</p></body></html>',
        'utf16le',
      ),
      'notes.txt': 'private',
    }),
  );
  const baseUrl = 'https://vo.example.org/reg';
  const { url, database } = await startTestServer(await createTestDatabase(), { branding, baseUrl });
  const get = (path: string) => fetch(url + path);
  expect(await (await get('/about')).text()).toContain('<title>About · Spica</title>');
  const identity = { email: 'help@example.org', baseUrl, organisation: undefined, fullRegistry: undefined };
  await adoptIdentity(database, { ...identity, title: 'Stars & <Co>', authorities: ['own.example'] });

  for (const path of ['/about', '/nowhere', '/resource?id=ivo://own.example/regtap', '/privacy']) {
    expect(await (await get(path)).text()).toMatch(
      /· Stars &amp; &lt;Co(>|&gt;)<\/title>[^]*"\/reg\/site\/style.css\?v=[^]*"\/reg\/site\/logo.png\?v=[^]*<b>Universität<\/b>[^]*"\/reg\/privacy"/,
    );
  }
  expect(await (await get('/privacy')).text()).toContain('<h1>Privacy</h1>\n<p>Keine Kekse</p></div>');
  expect(Buffer.from(await (await get('/site/logo.png')).arrayBuffer())).toEqual(logo);
  for (const path of ['/site/notes.txt', '/site/footer.html']) expect((await get(path)).status).toBe(404);
});

it('refuses a folder that is missing, or has none of its files', () => {
  expect(() => readBranding(join(scratchFolder(), 'typo'))).toThrow(/typo cannot be used.*ENOENT/);
  expect(() => readBranding(folderOf({ 'styles.css': '' }))).toThrow(/none of .*style\.css/);
});

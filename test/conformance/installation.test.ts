import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { packagePath } from '../../package-info.js';
import { FakeRegistry } from '../support/fake-registry.js';
import { runProgram } from '../support/programs.js';
import { scratchFolder } from '../support/scratch.js';

const PATIENCE_MS = 600_000;

async function packed() {
  const folder = scratchFolder();
  const output = await runProgram('npm', ['pack', '--silent', '--pack-destination', folder], { cwd: packagePath() });
  return join(folder, output.trim().split('\n').at(-1)!);
}

test.for([
  ['a tarball', packed],
  ['a git URL', async () => `git+file://${packagePath()}`],
] as const)('%s installs outside the checkout, and harvests', { timeout: PATIENCE_MS }, async ([, source]) => {
  const cwd = join(scratchFolder(), 'project');
  mkdirSync(cwd);
  writeFileSync(join(cwd, 'package.json'), '{ "private": true }');
  await runProgram('npm', ['install', '--no-audit', '--no-fund', '--prefer-offline', await source()], { cwd });

  const spica = (...args: string[]) => runProgram(join(cwd, 'node_modules/.bin/spica'), args, { cwd });
  const registry = await FakeRegistry.start('installed.example', 3);
  await spica('sources', 'add', registry.url);
  await spica('harvest');
  expect(
    await spica(
      'query',
      "SELECT COUNT(*) AS n FROM rr.resource WHERE res_type = 'vs:catalogservice'",
      '--format',
      'csv',
    ),
  ).toBe('n\n3\n');

  const script = "import * as library from 'spica-registry'; console.log(Object.keys(library).join(' '))";
  expect(await runProgram(process.execPath, ['--input-type=module', '--eval', script], { cwd })).toBe(
    'AdqlError OaiClient OaiError OaiProtocolError RecordError lintRecord parseAdql parseRecord recordToRows\n',
  );
});

import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { packagePath } from '../../package-info.js';
import { everyCommand } from '../support/cli.js';

const MANUAL = readFileSync(packagePath('docs', 'operating.md'), 'utf8');

it('has the same settings as the tables in the manual', async () => {
  const documented = [...MANUAL.matchAll(/^\| `(--[\w-]+)` +\| (?:`(SPICA_\w+)`)? +\|/gm)];
  const settings = [...(await everyCommand())].flatMap(([name, { options }]) =>
    options.filter(({ long, envVar }) => envVar ?? (['spica', 'spica serve'].includes(name) && long !== '--version')),
  );
  expect(new Set(documented.map(([, flag, variable = '']) => `${flag} ${variable}`))).toEqual(
    new Set(settings.map(({ long, envVar = '' }) => `${long} ${envVar}`)),
  );
});

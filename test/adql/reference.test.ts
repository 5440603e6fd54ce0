import { readFileSync } from 'node:fs';
import { format } from 'prettier';
import { expect, test } from 'vitest';
import { FUNCTIONS } from '../../adql/functions/index.js';

test('docs/adql.md lists the functions as they are declared', async () => {
  const [handbook] = readFileSync('docs/adql.md', 'utf8').split(/(?<=^## Functions\n)/m);
  const rows = FUNCTIONS.map(({ name, description, example, overloads }) => {
    const lists = overloads.map(({ parameters, repeated }) =>
      [...parameters.map((one) => one.name), ...(repeated ? ['...'] : [])].join(', '),
    );
    return `| ${[...new Set(lists)].map((list) => `\`${name}(${list})\``).join('<br>')} | ${description} | \`${example}\` |`;
  });
  const page = [handbook, '| Function | Result | Example |', '| --- | --- | --- |', ...rows].join('\n');
  await expect(await format(page, { parser: 'markdown' })).toMatchFileSnapshot('../../docs/adql.md');
});

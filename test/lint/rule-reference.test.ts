import { readdirSync } from 'node:fs';
import { format, resolveConfig } from 'prettier';
import { expect, test } from 'vitest';
import { ALL_RULES } from '../../lint/rules/all-rules.js';
import { ruleReference } from './rule-reference.js';

test('docs/rules.md says what the rules say', async () => {
  const page = await format(ruleReference(), { ...(await resolveConfig('docs/rules.md')), parser: 'markdown' });
  await expect(page).toMatchFileSnapshot('../../docs/rules.md');
});

test('each file in a group is a listed rule of that name', async () => {
  const names = readdirSync('lint/rules', { recursive: true, encoding: 'utf8' })
    .filter((path) => /^\w+\/(?!index\.).*\.ts$/.test(path))
    .map((path) => path.replace(/\.ts$/, ''));
  expect(names.sort()).toEqual(ALL_RULES.map(({ name }) => name));
  for (const name of names) {
    const [group, file] = name.split('/');
    expect((await import(`../../lint/rules/${group}/${file}.ts`)).rule.name).toBe(name);
  }
});

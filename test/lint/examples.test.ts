import { readdirSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { lintFiles } from '../../lint/lint-files.js';
import { ALL_RULES, groupOf } from '../../lint/rules/all-rules.js';
import { lintParts } from './support.js';

// The examples of these two groups take a server, and run in endpoint.test.ts and monitor/findings.test.ts.
const OFFLINE_RULES = ALL_RULES.filter(({ name }) => !['registry', 'service'].includes(groupOf(name)));

describe.each(OFFLINE_RULES)('$name', ({ name, good, bad, given }) => {
  const lint = (part: string) => lintParts(given === undefined ? [part] : [given, part]);

  test('reports its bad example', async () => {
    const { findings, skipped } = await lint(bad);
    expect((name === 'schema/extension' ? skipped : findings).map(({ rule }) => rule)).toContain(name);
  });

  test('runs on its good example and accepts it', async () => {
    const { findings, skipped } = await lint(good);
    const rules = [...findings, ...skipped].map(({ rule }) => rule);
    expect(rules).not.toContain(name);
    expect(rules).not.toContain('xml/unreadable');
  });
});

test('the clean example records have no findings', async () => {
  const files = readdirSync('examples').filter((name) => name.endsWith('.xml'));
  const report = await lintFiles(files.map((name) => `examples/${name}`));
  expect(report.findings).toEqual([]);
  expect(report.records).toBe(files.length);
});

test('the flawed example records show most groups', async () => {
  const { findings } = await lintFiles(['examples/flawed']);
  expect([...new Set(findings.map(({ rule }) => groupOf(rule)))].sort().join(' ')).toBe(
    'capability column coverage creator date description relationship standard subject tableset ucd unit vocabulary',
  );
});

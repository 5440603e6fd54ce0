import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { benchCommand } from '../../bench/options.js';
import { scratchFolder } from '../support/scratch.js';

const QUERIES = { Ångström: "SELECT ivoid FROM rr.resource WHERE res_title = 'é'" };

function parse(...args: string[]) {
  return benchCommand()
    .exitOverride()
    .configureOutput({ writeErr: () => undefined })
    .parse(args, { from: 'user' })
    .opts();
}

function fileWith(content: string | Buffer) {
  const file = join(scratchFolder(), 'queries.json');
  writeFileSync(file, content);
  return file;
}

test('the default is one round at full size', () => {
  expect(parse()).toEqual({ scale: 1, rounds: 1 });
});

test.for([
  ['--scale', 'large', /at least 100 records/],
  ['--scale', '0.001', /at least 100 records/],
  ['--only', 'everything', /choices are harvest, incremental/],
  ['--rounds', '0', /from 1 to 100/],
  ['--queries', 'no-such-file.json', /no such file/],
] as const)('%s %s is refused', ([option, value, cause]) => {
  expect(() => parse(option, value)).toThrow(cause);
});

test.for([
  ['UTF-8', Buffer.from(JSON.stringify(QUERIES))],
  ['UTF-8 with a byte order mark', Buffer.from(`\ufeff${JSON.stringify(QUERIES)}`)],
  ['UTF-16', Buffer.from(`\ufeff${JSON.stringify(QUERIES)}`, 'utf16le')],
  ['Latin-1', Buffer.from(JSON.stringify(QUERIES), 'latin1')],
] as const)('queries are read in %s', ([, bytes]) => {
  expect(parse('--queries', fileWith(bytes)).queries).toEqual(QUERIES);
});

test.for([
  ['', /cannot be read as JSON/],
  ['{"a": ', /cannot be read as JSON/],
  ['null', /object of names and queries/],
  ['["SELECT 1"]', /object of names and queries/],
  ['{}', /at least one query/],
  ['{"a": 1}', /object of names and queries/],
] as const)('a file of queries that holds %j is refused', ([content, cause]) => {
  expect(() => parse('--queries', fileWith(content))).toThrow(cause);
});

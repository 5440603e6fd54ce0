import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { compileAdql } from '../../adql/compile.js';
import { AdqlError, parseAdql } from '../../index.js';
import { parseXml } from '../../xml/parse.js';
import { attribute, child, children, rawText, text } from '../../xml/tree.js';
import { dataPath } from '../support/conformance-data.js';

const examples = readdirSync(dataPath('adql')).flatMap((file) =>
  children(parseXml(readFileSync(dataPath('adql', file), 'utf8')).root, 'query').map((query) => ({
    title: `${file}: ${text(child(query, 'description'))?.replace(/\s+/g, ' ')}`,
    adql: rawText(child(query, 'adql')!),
    valid: attribute(child(query, 'adql'), 'valid') === 'true',
  })),
);

function parses(adql: string) {
  try {
    parseAdql(adql);
    return true;
  } catch (error) {
    if (error instanceof AdqlError) return false;
    throw error;
  }
}

test("parseAdql agrees with the IVOA's examples", () => {
  expect(examples).toHaveLength(196);
  const [exception, ...others] = examples.filter(({ adql, valid }) => parses(adql) !== valid);
  expect(others).toEqual([]);
  // ADQL 2.1's grammar lets any identifier name a user-defined function. Which ones exist is for a service to say
  // ("User defined functions"), so it is the compiler that refuses this one.
  expect(exception?.adql).toContain('my_undefined_function(');
  expect(() => compileAdql('SELECT my_undefined_function(1) FROM rr.resource')).toThrow('there is no function');
});

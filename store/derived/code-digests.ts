import { readFileSync } from 'node:fs';
import { join, posix } from 'node:path';
import { shortDigest } from '../../base/digest.js';
import { packagePath } from '../../package-info.js';

/** The versions of the code that derives things from records. They change with its source, so nobody keeps them. */
export interface CodeDigests {
  readonly mapping: string;
  readonly rules: string;
}

/** A package has no sources, so bundle.ts puts their digests here. */
declare const BUNDLED_DIGESTS: CodeDigests | undefined;

const MAPPING_MODULES = [
  'store/records/stored-record.ts',
  'store/vocabularies/stored.ts',
  'regtap/rows.ts',
  'regtap/schema.ts',
  'store/derived/row-encoder.ts',
  'store/derived/tap-table.ts',
  'db/functions/words.ts',
];
const RULE_MODULES = ['store/derived/rows.ts', 'store/findings/refresh-reports.ts'];

const TYPE_IMPORT = /^(?:import|export) type [^;]*;/gm;
const RELATIVE_IMPORT = /\b(?:from |import[ (])'(\.[^']*)'/g;

/** The text of these modules and of all that they import at run time, by their paths from `root`. */
export function readSources(root: string, modules: readonly string[]): Map<string, string> {
  const sources = new Map<string, string>();
  const paths = new Set(modules);
  for (const path of paths) {
    const text = readFileSync(join(root, path), 'utf8').replaceAll('\r\n', '\n');
    sources.set(path, text);
    for (const [, target = ''] of text.replace(TYPE_IMPORT, '').matchAll(RELATIVE_IMPORT)) {
      paths.add(posix.join(posix.dirname(path), target).replace(/\.js$/, '.ts'));
    }
  }
  return sources;
}

export function digestSources(root = packagePath()): CodeDigests {
  const digest = (modules: readonly string[]): string => shortDigest(...readSources(root, modules).values());
  return { mapping: digest(MAPPING_MODULES), rules: digest(RULE_MODULES) };
}

let known = typeof BUNDLED_DIGESTS === 'undefined' ? undefined : BUNDLED_DIGESTS;

export function codeDigests(): CodeDigests {
  return (known ??= digestSources());
}

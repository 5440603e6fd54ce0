import { dirname, resolve } from 'node:path';
import { loadAll, YAMLException } from 'js-yaml';
import { isObject, type JsonObject } from '../../base/json.js';
import { nearest } from '../../vocab/nearest.js';
import { SEVERITIES } from '../finding.js';
import { expandRule } from '../rules/all-rules.js';
import type { Level, Policy, Waiver } from './policy.js';
import { readSettings, SettingsError } from './settings-file.js';

const LEVELS: readonly Level[] = [...SEVERITIES, 'off'];

/** A key that is misspelt would otherwise do nothing, or make a waiver wider than it is meant. */
function mapping(value: unknown, what: string, keys: readonly string[]): JsonObject {
  if (!isObject(value)) throw new SettingsError(`${what} must be a mapping with any of the keys ${keys.join(', ')}.`);
  const unknown = Object.keys(value).find((key) => !keys.includes(key));
  if (unknown === undefined) return value;
  const similar = nearest(unknown, keys);
  const advice = similar === undefined ? `Its keys are ${keys.join(', ')}.` : `Did you mean "${similar}"?`;
  throw new SettingsError(`${what} has the unknown key "${unknown}". ${advice}`);
}

function readLevels(rules: unknown): Map<string, Level> {
  if (!isObject(rules)) throw new SettingsError('"rules" must map rules or groups to levels, as in "ucd: warning".');
  const settings = Object.entries(rules).map(([name, written]) => {
    const word = written === false ? 'off' : written;
    const level = LEVELS.find((one) => typeof word === 'string' && one === word.trim().toLowerCase());
    if (level === undefined) {
      throw new SettingsError(`the level of ${name} is ${JSON.stringify(written)}, not one of ${LEVELS.join(', ')}.`);
    }
    const members = expandRule(name);
    return { members, level, isGroup: !members.includes(name) };
  });
  // A rule's own level wins over that of its group, wherever it stands.
  settings.sort((a, b) => Number(b.isGroup) - Number(a.isGroup));
  return new Map(settings.flatMap(({ members, level }) => members.map((rule) => [rule, level] as const)));
}

const WILDCARDS = /\*\*\/|\*+|[^\w/]/g;
const literal = (character: string): string => character.replace(/[\\^$.+?()[\]{}|]/, '\\$&');

function recordPattern(glob: string): string {
  if (!/^(?:ivo:\/\/|\*)/i.test(glob)) throw new SettingsError(`the record "${glob}" must start with ivo://.`);
  return glob.replace(/\*+|[^\w/]/g, (part) => (part.startsWith('*') ? '.*' : literal(part)));
}

/** A folder stands for all that is in it. */
function filePattern(glob: string): string {
  const plain = glob.replaceAll('\\', '/').replace(/^\.?\/|\/$/g, '');
  const stars: Readonly<Record<string, string>> = { '**/': '(?:.*/)?', '*': '[^/]*' };
  return `${plain.replace(WILDCARDS, (part) => stars[part] ?? (part.startsWith('*') ? '.*' : literal(part)))}(?:/.*)?`;
}

/** A step without a position matches any, and an element stands for all that is in it. */
function pathPattern(path: string): string {
  if (!/^(?:\/(?:\*|@?[\w:-]+)(?:\[\d+\])?)+\/?$/.test(path) || /\.xml$/i.test(path)) {
    throw new SettingsError(
      `"${path}" is not a path within a record, such as /curation/creator. Files go under "files".`,
    );
  }
  const steps = path.match(/[^/]+/g) ?? [];
  const patterns = steps.map((step) => {
    const [name = '', position = '\\d+'] = step.split(/[[\]]/);
    // An only child has no position in a finding's path.
    return `/${name === '*' ? '[^/[]+' : name}(?:\\[${position}\\])${/^(?:1|\\d\+)$/.test(position) ? '?' : ''}`;
  });
  return `${patterns.join('')}(?:/.*)?`;
}

function readWaiver(value: unknown, index: number): Waiver {
  const what = `waiver ${index + 1}`;
  const written = mapping(value, what, ['rules', 'records', 'files', 'paths', 'reason']);
  const list = (key: string): string[] | undefined => {
    if (!(key in written)) return undefined;
    const items: unknown[] = [written[key]].flat();
    const texts = items.flatMap((item) => (typeof item === 'string' && item.trim() !== '' ? item.trim() : []));
    if (texts.length > 0 && texts.length === items.length) return texts;
    throw new SettingsError(`"${key}" of ${what} must be a text or a list of texts.`);
  };
  const anyOf = (key: string, toPattern: (text: string) => string, flags = ''): RegExp | undefined => {
    const patterns = list(key)?.map(toPattern);
    return patterns && new RegExp(`^(?:${patterns.join('|')})$`, flags);
  };
  const [records, files, paths] = [
    anyOf('records', recordPattern, 'i'),
    anyOf('files', filePattern),
    anyOf('paths', pathPattern),
  ];
  if ((records ?? files ?? paths) === undefined) {
    throw new SettingsError(`${what} names no records, files or paths. To switch a rule off everywhere, use "rules".`);
  }
  const rules = list('rules')?.flatMap(expandRule);
  return { rules: rules && new Set(rules), records, files, paths };
}

function documentsIn(text: string): unknown[] {
  try {
    return loadAll(text).filter((document) => document !== null);
  } catch (cause) {
    if (!(cause instanceof YAMLException)) throw cause;
    const where = cause.mark === undefined ? '' : ` in line ${cause.mark.line + 1}`;
    throw new SettingsError(`it is not valid YAML or JSON${where}: ${cause.reason}.`, { cause });
  }
}

/** `text` is YAML, of which JSON is a part. */
export function parseConfig(text: string, folder: string): Policy {
  const documents = documentsIn(text);
  if (documents.length > 1) throw new SettingsError('it holds more than one YAML document.');
  const { rules, waivers, strict = false } = mapping(documents[0] ?? {}, 'it', ['rules', 'waivers', 'strict']);
  if (typeof strict !== 'boolean') throw new SettingsError('"strict" must be true or false.');
  const list: unknown = waivers ?? [];
  if (!Array.isArray(list)) throw new SettingsError('"waivers" must be a list, each of whose items starts with "- ".');
  return { levels: readLevels(rules ?? {}), waivers: list.map(readWaiver), folder, strict };
}

export function readConfig(file: string): Promise<Policy> {
  return readSettings('config file', file, (text) => parseConfig(text, dirname(resolve(file))));
}

import { existsSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { SettingsError } from './settings-file.js';

const NAMES = ['spica-lint.yaml', 'spica-lint.yml', 'spica-lint.json'];

/** Those in the nearest folder that has any. The search does not leave a Git checkout. */
function configsAbove(path: string): string[] {
  const found = NAMES.map((name) => join(path, name)).filter((file) => existsSync(file));
  const isTop = dirname(path) === path || existsSync(join(path, '.git'));
  return found.length > 0 || isTop ? found : configsAbove(dirname(path));
}

/** The config file of these files and folders, or else that of the working directory. */
export function findConfig(paths: readonly string[]): string | undefined {
  const near = new Set(paths.flatMap((path) => configsAbove(resolve(path))));
  const found = near.size > 0 ? [...near] : configsAbove(resolve('.'));
  if (found.length <= 1) return found[0];
  throw new SettingsError(`More than one config file applies: ${found.join(', ')}. Choose one with --config.`);
}

import { existsSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';

const PACKAGE_NAME = 'spica-registry';

/** The sources and their compiled copy lie at different depths, so the root has to be looked for. */
function findPackage(folder: string): { root: string; version: string } {
  const file = join(folder, 'package.json');
  const manifest: unknown = existsSync(file) ? JSON.parse(readFileSync(file, 'utf8')) : undefined;
  if (manifest instanceof Object && 'name' in manifest && manifest.name === PACKAGE_NAME && 'version' in manifest) {
    return { root: folder, version: String(manifest.version) };
  }
  if (dirname(folder) === folder) throw new Error(`The package.json of ${PACKAGE_NAME} is missing.`);
  return findPackage(dirname(folder));
}

const { root, version } = findPackage(import.meta.dirname);

export const VERSION: string = version;

/** The path of a file that ships with the package, such as an example record. */
export function packagePath(...parts: readonly string[]): string {
  return join(root, ...parts);
}

/** The console's editor, which the build makes from `web/assets/editor.js` and CodeMirror. */
export const EDITOR_BUNDLE: string = packagePath('dist', 'web', 'editor.js');

import { existsSync } from 'node:fs';
import { join, resolve } from 'node:path';

/** A path inside the outside data that SPICA_CONFORMANCE_DATA names; see CONTRIBUTING.md. */
export function dataPath(...parts: string[]): string {
  const root = process.env.SPICA_CONFORMANCE_DATA;
  if (!root || !existsSync(root)) {
    throw new Error('Set SPICA_CONFORMANCE_DATA to the folder of conformance data; see CONTRIBUTING.md.');
  }
  return resolve(join(root, ...parts));
}

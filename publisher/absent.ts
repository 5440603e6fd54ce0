import { existsSync } from 'node:fs';
import { dirname, isAbsolute, resolve, sep } from 'node:path';
import type { PublishedFile } from '../store/records/published-files.js';

/** The published records that a run of `publish` did not come across. */
export interface Absent {
  /** They came from these very files and folders. */
  readonly gone: readonly PublishedFile[];
  /** They came from elsewhere, and no file is there on this machine. They may be another folder's, so they stay. */
  readonly untraced: readonly PublishedFile[];
}

function cameFrom(paths: readonly string[], location: string): boolean {
  // Version 0.1.0 kept paths as they were typed, and a bare name could be in any folder.
  if (!isAbsolute(location) && dirname(location) === '.') return false;
  const file = resolve(location);
  return paths.some((path) => file === path || file.startsWith(path.endsWith(sep) ? path : path + sep));
}

export function sortAbsent(absent: readonly PublishedFile[], paths: readonly string[]): Absent {
  const places = paths.map((path) => resolve(path));
  // An adopted record names the URL of its former registry.
  const fromFiles = absent.filter(({ location }) => !location.includes('://'));
  return {
    gone: fromFiles.filter(({ location }) => cameFrom(places, location)),
    untraced: fromFiles.filter(({ location }) => !cameFrom(places, location) && !existsSync(location)),
  };
}

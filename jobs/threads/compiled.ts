import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';

const ENTRY = join('jobs', 'threads', 'worker.js');

let compiled: string | undefined;

/** The bundled command lies among the unbundled modules, so this finds them from either. */
function findCompiled(folder: string): string {
  if (existsSync(join(folder, ENTRY))) return folder;
  if (dirname(folder) === folder) throw new Error(`Worker threads need the compiled ${ENTRY}, which is missing.`);
  return findCompiled(dirname(folder));
}

/** For a process that runs the TypeScript sources, which a thread cannot load. */
export function useCompiled(folder: string): void {
  compiled = folder;
}

export function workerEntry(): string {
  compiled ??= findCompiled(import.meta.dirname);
  return join(compiled, ENTRY);
}

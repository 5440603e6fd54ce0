import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

const cleanUps: (() => unknown)[] = [];

/** Runs when the test file is done, the latest first. */
export function afterFile(cleanUp: () => unknown) {
  cleanUps.push(cleanUp);
}

export async function cleanUpFile() {
  for (const cleanUp of cleanUps.splice(0).reverse()) await cleanUp();
}

/** An empty folder that lasts as long as the test file. */
export function scratchFolder(): string {
  const folder = mkdtempSync(join(tmpdir(), 'spica-test-'));
  afterFile(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

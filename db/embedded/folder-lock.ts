import { randomUUID } from 'node:crypto';
import { mkdirSync, readdirSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { errorCode } from '../../base/errors.js';
import { processIdentity } from './processes.js';

const POLL_MS = 20;

/**
 * Runs `work` while no other process does so for this folder.
 *
 * Node has no flock. The lock is a folder that holds one file named after its owner: renaming a folder onto it succeeds
 * only while it is empty, and removing a dead owner's file by name can never remove a live owner's.
 */
export async function withFolderLock<T>(folder: string, work: () => Promise<T>): Promise<T> {
  const lock = join(folder, 'lock');
  const owner = `${processIdentity(process.pid)}_${randomUUID()}`;
  const claim = join(folder, `claim-${owner}`);
  mkdirSync(claim);
  writeFileSync(join(claim, owner), '');
  while (!tryRename(claim, lock)) {
    removeDeadOwner(lock);
    await sleep(POLL_MS);
  }
  try {
    return await work();
  } finally {
    rmSync(join(lock, owner), { force: true });
  }
}

function tryRename(claim: string, lock: string): boolean {
  try {
    renameSync(claim, lock);
    return true;
  } catch (error) {
    if (errorCode(error) === 'ENOTEMPTY' || errorCode(error) === 'EEXIST') return false;
    throw error;
  }
}

function removeDeadOwner(lock: string): void {
  for (const owner of readdirSync(lock)) {
    const identity = owner.split('_')[0];
    if (processIdentity(Number.parseInt(owner, 10)) !== identity) rmSync(join(lock, owner), { force: true });
  }
}

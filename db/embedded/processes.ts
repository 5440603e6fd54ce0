import { existsSync, readFileSync, statSync } from 'node:fs';
import { errorCode } from '../../base/errors.js';

/**
 * Tells one process from a later one with the same id; undefined if none is running.
 * A zombie counts as dead, because containers often have nothing that reaps one.
 */
export function processIdentity(pid: number): string | undefined {
  if (!Number.isInteger(pid) || pid <= 0) return undefined;
  if (!existsSync('/proc/self/stat')) return answersSignals(pid) ? String(pid) : undefined;
  try {
    const stat = readFileSync(`/proc/${pid}/stat`, 'utf8');
    const fields = stat.slice(stat.lastIndexOf(')') + 2).split(' ');
    const state = fields[0];
    const startTime = fields[19];
    return state === 'Z' || state === 'X' ? undefined : `${pid}-${startTime}`;
  } catch {
    return undefined;
  }
}

/** Whether the process may be this cluster's server, rather than something that got a dead server's id. */
export function mayBePostgres(pid: number, cluster: string): boolean {
  if (processIdentity(pid) === undefined) return false;
  if (!existsSync('/proc/self/stat')) return true;
  try {
    if (readFileSync(`/proc/${pid}/comm`, 'utf8').trim() !== 'postgres') return false;
    const [its, ours] = [statSync(`/proc/${pid}/cwd`), statSync(cluster)];
    return its.dev === ours.dev && its.ino === ours.ino;
  } catch (error) {
    // Root in a container may not look at another user's process.
    return errorCode(error) === 'EACCES' && ownerOf(`/proc/${pid}`) === ownerOf(cluster);
  }
}

function ownerOf(path: string): number | undefined {
  return statSync(path, { throwIfNoEntry: false })?.uid;
}

function answersSignals(pid: number): boolean {
  try {
    process.kill(pid, 0);
    return true;
  } catch (error) {
    return errorCode(error) === 'EPERM';
  }
}

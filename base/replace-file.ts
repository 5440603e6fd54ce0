import { randomBytes } from 'node:crypto';
import { constants } from 'node:fs';
import { access, open, realpath, rename, rm, stat, writeFile } from 'node:fs/promises';
import { dirname, join } from 'node:path';

/**
 * Writes by way of a new file, so that a failure cannot cut the old one short. A symbolic link stays one, the mode
 * stays, and so does the owner where we may set it.
 */
export async function replaceFile(path: string, content: string | Buffer): Promise<void> {
  const old = await stat(path).catch(() => undefined);
  // A pipe or a device must be written to, not replaced.
  if (old !== undefined && !old.isFile()) return writeFile(path, content);
  // Renaming would get past the file's own protection.
  const [target] = old === undefined ? [path] : await Promise.all([realpath(path), access(path, constants.W_OK)]);
  const staging = join(dirname(target), `.spica-${randomBytes(6).toString('hex')}.tmp`);
  const file = await open(staging, 'wx', old?.mode);
  try {
    try {
      await file.writeFile(content);
      if (old !== undefined) await Promise.allSettled([file.chown(old.uid, old.gid), file.chmod(old.mode)]);
      // Else a power cut could leave the name on a file that is still empty.
      await file.sync();
    } finally {
      await file.close();
    }
    await rename(staging, target);
  } catch (error) {
    await rm(staging, { force: true });
    throw error;
  }
}

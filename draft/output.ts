import { constants } from 'node:fs';
import { copyFile, readFile, stat } from 'node:fs/promises';
import { errorCode } from '../base/errors.js';

/**
 * Copies a file that `content` is about to replace to NAME.bak, or NAME.bak.2 and so on if that holds something else.
 * Returns the copy's path, or undefined if nothing would be lost.
 */
export async function keepEarlier(path: string, content: string | Buffer): Promise<string | undefined> {
  const file = await stat(path).catch(() => undefined);
  if (file?.isFile() !== true || file.size === 0) return undefined;
  const earlier = await readFile(path);
  if (earlier.equals(Buffer.from(content))) return undefined;
  for (let count = 1; ; count++) {
    const copy = count === 1 ? `${path}.bak` : `${path}.bak.${count}`;
    try {
      await copyFile(path, copy, constants.COPYFILE_EXCL);
      return copy;
    } catch (error) {
      if (errorCode(error) !== 'EEXIST') throw error;
      if ((await readFile(copy).catch(() => undefined))?.equals(earlier) === true) return copy;
    }
  }
}

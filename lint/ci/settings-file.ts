import { readFile } from 'node:fs/promises';
import { systemCause } from '../../base/errors.js';
import { decodeBytes } from '../../xml/decode.js';

/** A config file or a baseline that cannot be used. */
export class SettingsError extends Error {
  override readonly name = 'SettingsError';
}

/** Reads a file in any ordinary encoding, and names it in whatever goes wrong. */
export async function readSettings<Value>(
  what: string,
  file: string,
  parse: (text: string) => Value | Promise<Value>,
): Promise<Value> {
  try {
    return await parse(decodeBytes(await readFile(file)).text);
  } catch (cause) {
    if (!(cause instanceof Error)) throw cause;
    const reason = cause instanceof SyntaxError ? `it is not valid JSON (${cause.message})` : systemCause(cause);
    throw new SettingsError(
      `The ${what} ${file} cannot be used: ${reason.replace(/\s+/g, ' ').replace(/(?<![.?])$/, '.')}`,
      { cause },
    );
  }
}

import { DatabaseSetupError } from './errors.js';

export const MINIMUM_SERVER_VERSION = 15;

export function checkServerVersion(major: number): void {
  if (major < MINIMUM_SERVER_VERSION) {
    throw new DatabaseSetupError(`Spica needs PostgreSQL ${MINIMUM_SERVER_VERSION} or later; this is ${major}.`);
  }
}

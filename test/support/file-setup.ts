import { afterAll } from 'vitest';
import { cleanUpFile } from './scratch.js';

// Other modules are loaded once for many test files; this one runs for each.
afterAll(cleanUpFile);

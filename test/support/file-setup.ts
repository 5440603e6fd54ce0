import { afterAll, inject } from 'vitest';
import { useCompiled } from '../../jobs/threads/compiled.js';
import { cleanUpFile } from './scratch.js';

useCompiled(inject('compiled'));

// Other modules are loaded once for many test files; this one runs for each.
afterAll(cleanUpFile);

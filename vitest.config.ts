import { defineConfig } from 'vitest/config';
import FOLDERS from './folders.json' with { type: 'json' };

const shared = {
  // The timeouts only catch hangs: no test asserts on speed.
  testTimeout: 180_000,
  hookTimeout: 180_000,
  // A fresh process for each file would spend most of its time on loading and warming up the same modules.
  isolate: false,
  setupFiles: ['test/support/file-setup.ts'],
};

/** For a second kind of server. What is left out brings its own server, or is about the command line or files. */
const database = {
  include: FOLDERS.slice(FOLDERS.indexOf('adql'), FOLDERS.indexOf('cli')).map((name) => `test/${name}/**/*.test.ts`),
  exclude: ['test/draft/**', '**/{embedded,build-choice,servers,commands}.test.ts'],
};

export default defineConfig({
  test: {
    globalSetup: ['test/support/global-setup.ts'],
    maxWorkers: 3,
    projects: [
      { test: { ...shared, name: 'unit', include: ['test/**/*.test.ts'], exclude: ['test/conformance/**'] } },
      { test: { ...shared, name: 'database', ...database } },
      { test: { ...shared, name: 'conformance', include: ['test/conformance/**/*.test.ts'] } },
    ],
  },
});

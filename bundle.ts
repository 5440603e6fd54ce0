import { copyFileSync, realpathSync, rmSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { build } from 'esbuild';
import { packagePath } from './package-info.js';

/**
 * Replaces `cli/main.js` in a folder of compiled sources by a bundle. Node would spend half a second of each command on
 * loading several hundred modules. More than half of those are Kysely's, so it is the one dependency that is taken in.
 */
export async function bundleCommand(compiled: string): Promise<void> {
  const kysely = join(createRequire(import.meta.url).resolve('kysely'), '..', '..', '..');
  const chunks = join(compiled, 'cli', 'chunks');
  rmSync(chunks, { recursive: true, force: true });
  await build({
    entryPoints: [packagePath('cli', 'main.ts')],
    outdir: join(compiled, 'cli'),
    chunkNames: 'chunks/[name]-[hash]',
    bundle: true,
    splitting: true,
    packages: 'external',
    alias: { kysely: join(kysely, 'dist', 'esm', 'index.js') },
    format: 'esm',
    platform: 'node',
    target: 'node20',
    logLevel: 'error',
  });
  copyFileSync(join(kysely, 'LICENSE'), join(chunks, 'kysely.LICENSE'));
}

if (realpathSync(process.argv[1] ?? '.') === import.meta.filename) await bundleCommand(import.meta.dirname);

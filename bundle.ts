import { copyFileSync, readdirSync, readFileSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { build, type Plugin } from 'esbuild';
import { EDITOR_BUNDLE, packagePath } from './package-info.js';
import { digestSources } from './store/derived/code-digests.js';

/** The dependencies that nearly every command loads, and that need no file of their own at run time. */
const TAKEN_IN = ['commander', 'entities', 'kysely', 'sax'];

/** Two of them are CommonJS, and require Node's own modules. */
const REQUIRE =
  "import { createRequire as makeRequire } from 'node:module'; const require = makeRequire(import.meta.url);";

const leaveOutTheRest: Plugin = {
  name: 'leave out the rest',
  setup(bundler): void {
    bundler.onResolve({ filter: /^[@a-z][^:]*$/ }, ({ path }) =>
      TAKEN_IN.includes(path.split('/')[0] ?? '') ? undefined : { external: true },
    );
  },
};

/** The nearest licence above a file of a package. */
function licenceAbove(file: string): string {
  const folder = dirname(file);
  if (folder === file) throw new Error('A dependency that is bundled has no licence file.');
  const name = readdirSync(folder).find((candidate) => candidate.startsWith('LICENSE'));
  return name === undefined ? licenceAbove(folder) : join(folder, name);
}

/**
 * Replaces `cli/main.js` in a folder of compiled sources by a bundle. Node would spend half a second of each command on
 * loading several hundred modules.
 */
export async function bundleCommand(compiled: string): Promise<void> {
  const chunks = join(compiled, 'cli', 'chunks');
  rmSync(chunks, { recursive: true, force: true });
  const define = { BUNDLED_DIGESTS: JSON.stringify(digestSources()) };
  // Threads load the modules that are not bundled.
  const digests = join('store', 'derived', 'code-digests');
  await build({ entryPoints: [packagePath(`${digests}.ts`)], outfile: join(compiled, `${digests}.js`), define });
  await build({
    entryPoints: [packagePath('cli', 'main.ts')],
    outdir: join(compiled, 'cli'),
    chunkNames: 'chunks/[name]-[hash]',
    bundle: true,
    splitting: true,
    plugins: [leaveOutTheRest],
    banner: { js: REQUIRE },
    define,
    format: 'esm',
    platform: 'node',
    target: 'node20',
    logLevel: 'error',
  });
  const { resolve } = createRequire(import.meta.url);
  for (const name of TAKEN_IN) copyFileSync(licenceAbove(resolve(name)), join(chunks, `${name}.LICENSE`));
}

/** Bundles the console's editor for browsers, so that an installed package needs neither CodeMirror nor esbuild. */
export async function bundleEditor(): Promise<void> {
  const { metafile } = await build({
    entryPoints: [packagePath('web', 'assets', 'editor.js')],
    outfile: EDITOR_BUNDLE,
    banner: { js: '/* With CodeMirror, by Marijn Haverbeke and others, under the MIT licence. */' },
    bundle: true,
    minify: true,
    metafile: true,
    format: 'esm',
    target: 'es2022',
    logLevel: 'error',
  });
  const taken = Object.keys(metafile.inputs).filter((file) => file.includes('node_modules'));
  const licences = new Set(taken.map((file) => readFileSync(licenceAbove(realpathSync(file)), 'utf8')));
  writeFileSync(`${EDITOR_BUNDLE}.LICENSE`, [...licences].join('\n'));
}

if (realpathSync(process.argv[1] ?? '.') === import.meta.filename) {
  await Promise.all([bundleCommand(import.meta.dirname), bundleEditor()]);
}

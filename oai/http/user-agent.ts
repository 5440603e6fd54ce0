import { createRequire } from 'node:module';

/** Names the program and its version to the operators of registries. */
export function defaultUserAgent(): string {
  // The package's own name finds package.json from the sources and from dist/ alike.
  const manifest: unknown = createRequire(import.meta.url)('spica-registry/package.json');
  const hasVersion = typeof manifest === 'object' && manifest !== null && 'version' in manifest;
  return `Spica/${hasVersion ? String(manifest.version) : '0'} (Virtual Observatory registry)`;
}

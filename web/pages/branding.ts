/** What the operator's folder gives the pages: a logo, a style sheet, a footer and a privacy page. */
import { readdirSync, readFileSync, statSync } from 'node:fs';
import { extname, join } from 'node:path';
import { errorMessage } from '../../base/errors.js';
import { decodeBytes } from '../../xml/decode.js';
import type { BrandFile, Look } from '../site.js';
import { type Asset, toAsset } from './assets.js';

const MAX_FILE_BYTES = 5_000_000;

const TYPES = new Map(
  Object.entries({
    '.css': 'text/css; charset=utf-8',
    '.svg': 'image/svg+xml',
    '.png': 'image/png',
    '.jpg': 'image/jpeg',
    '.jpeg': 'image/jpeg',
    '.gif': 'image/gif',
    '.webp': 'image/webp',
    '.woff2': 'font/woff2',
  }),
);

export interface Branding {
  readonly look: Look;
  /** HTML. */
  readonly privacy: string | undefined;
  /** By name. */
  readonly files: ReadonlyMap<string, Asset>;
}

function read(folder: string, name: string): Buffer {
  const path = join(folder, name);
  if (statSync(path).size > MAX_FILE_BYTES) throw new Error(`${name} is larger than ${MAX_FILE_BYTES / 1e6} MB.`);
  return readFileSync(path);
}

/** An editor may have saved a whole document. */
function bodyOf(html: string): string {
  return (/<body\b[^>]*>([^]*)<\/body>/i.exec(html)?.[1] ?? html).replaceAll('\r\n', '\n').trim();
}

function readFolder(folder: string): Branding {
  const names = readdirSync(folder).filter((name) => !name.startsWith('.'));
  const files = new Map<string, Asset>();
  for (const name of names.sort()) {
    const type = TYPES.get(extname(name).toLowerCase());
    if (type === undefined) continue;
    const bytes = read(folder, name);
    files.set(name, toAsset(type, type.startsWith('text/') ? decodeBytes(bytes).text : bytes));
  }
  const file = (pattern: RegExp): BrandFile | undefined =>
    [...files].flatMap(([name, { digest }]) => (pattern.test(name) ? { name, digest } : []))[0];
  const html = (wanted: string): string | undefined =>
    names.flatMap((name) => (name.toLowerCase() === wanted ? bodyOf(decodeBytes(read(folder, name)).text) : []))[0];
  const [logo, style] = [file(/^logo\.(svg|png|jpe?g|gif|webp)$/i), file(/^style\.css$/i)];
  const [footer, privacy] = [html('footer.html'), html('privacy.html')];
  if ((logo ?? style ?? footer ?? privacy) === undefined) {
    throw new Error('It has none of logo.svg, logo.png, style.css, footer.html and privacy.html.');
  }
  return { look: { logo, style, footer, hasPrivacyPage: privacy !== undefined }, privacy, files };
}

/** Reads the folder once, so that no visitor's request ever names a file on disk. */
export function readBranding(folder: string): Branding {
  try {
    return readFolder(folder);
  } catch (cause) {
    throw new Error(`The site's folder ${folder} cannot be used. ${errorMessage(cause)}`, { cause });
  }
}

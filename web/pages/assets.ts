import { createHash } from 'node:crypto';
import { existsSync, readFileSync } from 'node:fs';
import type { FastifyInstance } from 'fastify';
import { EDITOR_BUNDLE, packagePath } from '../../package-info.js';
import type { Visit } from './visit.js';

export interface Asset {
  readonly type: string;
  readonly content: string | Buffer;
  readonly digest: string;
}

export function toAsset(type: string, content: string | Buffer): Asset {
  return { type, content, digest: createHash('sha256').update(content).digest('hex').slice(0, 12) };
}

function readAsset(type: string, ...files: readonly string[]): Asset {
  const content = files.map((file) => readFileSync(packagePath('web', 'assets', file), 'utf8')).join('\n');
  return toAsset(`${type}; charset=utf-8`, content);
}

const ASSETS = {
  'site.css': readAsset('text/css', 'base.css', 'components.css', 'pages.css', 'plots.css'),
  'site.js': readAsset('text/javascript', 'site.js', 'samp.js'),
  'icon.svg': readAsset('image/svg+xml', 'icon.svg'),
};

/** The link changes with the content, so that browsers can keep the file for good. */
export function assetLink(visit: Visit, name: keyof typeof ASSETS): string {
  return visit.link(`/assets/${name}`, { v: ASSETS[name].digest });
}

let editor: Asset | undefined;

/** Read when first asked for, as it is large. Sources that were never built have none. */
function editorAsset(): Asset | undefined {
  if (editor === undefined && existsSync(EDITOR_BUNDLE)) {
    editor = toAsset('text/javascript; charset=utf-8', readFileSync(EDITOR_BUNDLE));
  }
  return editor;
}

export function editorLink(visit: Visit): string | undefined {
  const asset = editorAsset();
  return asset && visit.link('/assets/editor.js', { v: asset.digest });
}

/** `own` are the operator's files. */
export function addAssetRoutes(app: FastifyInstance, own: ReadonlyMap<string, Asset> = new Map()): void {
  const ours = new Map(Object.entries(ASSETS));
  for (const [folder, find] of [
    ['assets', (name: string): Asset | undefined => (name === 'editor.js' ? editorAsset() : ours.get(name))],
    ['site', (name: string): Asset | undefined => own.get(name)],
  ] as const) {
    app.get<{ Params: { name: string }; Querystring: { v?: unknown } }>(`/${folder}/:name`, (request, reply) => {
      const asset = find(request.params.name);
      if (asset === undefined) return reply.callNotFound();
      const caching = request.query.v === asset.digest ? 'public, max-age=31536000, immutable' : 'no-cache';
      // An SVG image that is opened by itself could run scripts.
      const policy = "default-src 'none'; style-src 'unsafe-inline'; img-src data:";
      return reply
        .type(asset.type)
        .headers({ 'cache-control': caching, 'content-security-policy': policy })
        .send(asset.content);
    });
  }
}

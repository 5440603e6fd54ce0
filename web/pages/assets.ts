import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import type { FastifyInstance } from 'fastify';
import { packagePath } from '../../package-info.js';
import type { Visit } from './visit.js';

interface Asset {
  readonly type: string;
  readonly content: string;
  readonly digest: string;
}

function readAsset(type: string, ...files: readonly string[]): Asset {
  const content = files.map((file) => readFileSync(packagePath('web', 'assets', file), 'utf8')).join('\n');
  return { type, content, digest: createHash('sha256').update(content).digest('hex').slice(0, 12) };
}

const ASSETS = {
  'site.css': readAsset('text/css', 'base.css', 'components.css', 'pages.css', 'plots.css'),
  'site.js': readAsset('text/javascript', 'site.js'),
  'icon.svg': readAsset('image/svg+xml', 'icon.svg'),
};

/** The link changes with the content, so that browsers can keep the file for good. */
export function assetLink(visit: Visit, name: keyof typeof ASSETS): string {
  return visit.link(`/assets/${name}`, { v: ASSETS[name].digest });
}

export function addAssetRoutes(app: FastifyInstance): void {
  for (const [name, { type, content, digest }] of Object.entries(ASSETS)) {
    app.get<{ Querystring: { v?: unknown } }>(`/assets/${name}`, (request, reply) => {
      const caching = request.query.v === digest ? 'public, max-age=31536000, immutable' : 'no-cache';
      return reply.type(`${type}; charset=utf-8`).header('cache-control', caching).send(content);
    });
  }
}

import type { Redirection, Visit } from '../visit.js';

export function shortLink(visit: Visit, ivoid: string): string {
  const path = ivoid.slice('ivo://'.length);
  // Browsers and routers tidy a path of its dots and its doubled and final slashes.
  const survives = ivoid.startsWith('ivo://') && !/(^|\/)\.{0,2}(\/|$)/.test(path);
  const link = survives
    ? visit.link(`/I/${encodeURIComponent(path).replace(/%2F|%2B/g, decodeURIComponent)}`)
    : visit.resource(ivoid);
  return visit.absolute(link);
}

/** `/I/IVOID`, with or without `ivo://`, one of whose slashes a proxy or the router may have dropped. */
export function followShortLink(visit: Visit, path: string): Redirection {
  const id = `ivo://${path.replace(/^ivo:\/*/i, '')}`;
  return { location: visit.link('/resource', { id, format: visit.get('format') }) };
}

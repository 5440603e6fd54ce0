import { withoutNul } from '../../base/text.js';
import type { Format, ResultTable } from '../../votable/write/format.js';
import type { Site } from '../site.js';
import type { Content, Markup } from './markup.js';

const MAX_SOUGHT_LENGTH = 200;

type Parameters = Readonly<Record<string, string | number | undefined>>;

/** One request for a page, and the links that can be made from it. */
export class Visit {
  readonly path: string;
  /** Without the blank ones, which a form sends for its empty fields. */
  readonly parameters: URLSearchParams;

  constructor(
    readonly site: Site,
    url: string,
    /** The site's address as this visitor sees it, with the path prefix of a reverse proxy. */
    readonly baseUrl: string,
    readonly signal: AbortSignal,
  ) {
    const [path = '', ...query] = url.split('?');
    // A link that began with two slashes would lead to another host.
    this.path = `/${path}`.replace(/[/\\]+/g, '/');
    const given = [...new URLSearchParams(query.join('?'))].filter(([, value]) => value.trim() !== '');
    // PostgreSQL's text cannot hold a NUL; and forms send CR LF for the line breaks that some names have.
    // An identifier stays as it is, since two may differ in nothing else.
    const clean = (name: string, value: string): string =>
      withoutNul(name === 'id' ? value : value.replaceAll('\r\n', '\n'));
    this.parameters = new URLSearchParams(given.map(([name, value]): [string, string] => [name, clean(name, value)]));
  }

  get(name: string): string | undefined {
    return this.parameters.get(name) ?? undefined;
  }

  /** A parameter that counts from 1. */
  ordinal(name: string): number | undefined {
    const text = this.get(name) ?? '';
    return /^[1-9]\d{0,8}$/.test(text) ? Number(text) : undefined;
  }

  get page(): number {
    return this.ordinal('page') ?? 1;
  }

  /** How many pages so many items fill, and which to show: past the end, the last. */
  paging(items: number, pageSize: number): { page: number; pages: number } {
    const pages = Math.max(1, Math.ceil(items / pageSize));
    return { page: Math.min(this.page, pages), pages };
  }

  /** What to look for among the tables or columns of a resource. */
  get soughtText(): string | undefined {
    return this.get('q')?.trim().slice(0, MAX_SOUGHT_LENGTH);
  }

  link(path: string, parameters: Parameters = {}): string {
    return this.address(path, changed(new URLSearchParams(), parameters));
  }

  /** One of our links, for use away from our pages. */
  absolute(link: string): string {
    return `${/^\w+:\/\/[^/]*/.exec(this.baseUrl)?.[0] ?? ''}${link}`;
  }

  resource(identifier: string): string {
    return this.link('/resource', { id: identifier });
  }

  publisher(authority: string, parameters: Parameters = {}): string {
    return this.link(`/publishers/${encodeURIComponent(authority)}`, parameters);
  }

  /** This page with some parameters set or removed, from its first page of results. */
  with(parameters: Parameters): string {
    return this.address(this.path, changed(this.parameters, { page: undefined, ...parameters }));
  }

  /** This page with a value more, or a value less, of a parameter that may repeat. */
  toggle(name: string, value: string): string {
    const parameters = changed(this.parameters, { page: undefined });
    const kept = [...parameters].filter(([key, given]) => key !== name || given.trim() !== value);
    return this.address(
      this.path,
      new URLSearchParams(kept.length < parameters.size ? kept : [...kept, [name, value]]),
    );
  }

  private address(path: string, parameters: URLSearchParams): string {
    const prefix = this.baseUrl.replace(/^\w+:\/\/[^/]*/, '');
    // Identifiers stay readable with their colons and slashes.
    const query = parameters.toString().replace(/%3A|%2F/g, decodeURIComponent);
    return `${prefix}${path}${query === '' ? '' : '?'}${query}`;
  }
}

function changed(original: URLSearchParams, changes: Parameters): URLSearchParams {
  const parameters = new URLSearchParams(original);
  for (const [name, value] of Object.entries(changes)) {
    if (value === undefined) parameters.delete(name);
    else parameters.set(name, String(value));
  }
  return parameters;
}

export interface Page {
  readonly title: string;
  /** The HTTP status; 200 unless given. */
  readonly status?: number;
  /** The page's JSON twin. */
  readonly data: object;
  readonly body: Markup;
  /** In place of the link to the twin, if no address leads to it; false if nothing does. */
  readonly twin?: Markup | false | undefined;
  /** Further elements for the document's head. */
  readonly head?: Content;
}

export interface XmlDownload {
  readonly name: string;
  /** Bytes are in the encoding that they declare. */
  readonly xml: string | Uint8Array;
}

/** A name for a download, from an identifier or a visitor's file name. */
export function fileNameOf(name: string): string {
  return name
    .replace(/^ivo:\/\//, '')
    .replace(/[^\w.-]+/g, '-')
    .slice(0, 100);
}

/** A file instead of a page. */
export type Download = { readonly name?: string; readonly format: Format; readonly result: ResultTable } | XmlDownload;

/** The answer to a form that has changed something, so that reloading does not send it again. */
export interface Redirection {
  readonly location: string;
}

/** A request that has no page. The message is for the visitor. */
export class PageError extends Error {
  constructor(
    readonly status: number,
    readonly title: string,
    message: string,
    /** What to offer in the search box instead. */
    readonly suggestion = '',
  ) {
    super(message);
  }
}

import { setTimeout as sleep } from 'node:timers/promises';
import { request } from 'undici';

export interface Body {
  readonly type: string;
  readonly bytes: Buffer;
}

/** Sends what was made beforehand, so that making it does not count as the server's delay. Returns the status. */
export type Send = (url: string) => Promise<number>;

export interface HeavyRequest {
  readonly name: string;
  readonly make: () => Send;
  /** It is past a limit, and may be refused. Any other must succeed. */
  readonly mayBeRefused?: boolean;
  /** It goes to a second server, which may fetch from this machine. */
  readonly fetches?: boolean;
  /** Its memory is shown, but not judged. */
  readonly mayGrow?: boolean;
}

/** As many items as fit in so many characters. */
export function fill(length: number, item: (index: number) => string, separator = ''): string {
  const items: string[] = [];
  for (let left = length, next = item(0); next.length + separator.length <= left; next = item(items.length)) {
    items.push(next);
    left -= next.length + separator.length;
  }
  return items.join(separator);
}

export function form(fields: Record<string, string>): Body {
  return { type: 'application/x-www-form-urlencoded', bytes: Buffer.from(new URLSearchParams(fields).toString()) };
}

export function multipart(fields: Record<string, string>, file?: string | Buffer): Body {
  const boundary = 'heavy-request';
  const head = (disposition: string): string =>
    `--${boundary}\r\ncontent-disposition: form-data; ${disposition}\r\n\r\n`;
  const parts = [
    ...Object.entries(fields).map(([name, value]) => `${head(`name="${name}"`)}${value}\r\n`),
    ...(file === undefined ? [] : [head('name="file"; filename="heavy.xml"'), file, '\r\n']),
    `--${boundary}--\r\n`,
  ];
  const bytes = Buffer.concat(parts.map((part) => Buffer.from(part)));
  return { type: `multipart/form-data; boundary=${boundary}`, bytes };
}

async function exchange(url: string, body?: Body): Promise<{ status: number; location: string }> {
  const posted = body && { method: 'POST', body: body.bytes, headers: { 'content-type': body.type } };
  const response = await request(url, posted);
  let last = '';
  for await (const chunk of response.body) last = Buffer.isBuffer(chunk) ? chunk.subarray(-1000).toString() : last;
  // A query that fails after its first rows says so at the end.
  const status = response.statusCode === 200 && last.includes('value="ERROR"') ? 400 : response.statusCode;
  return { status, location: String(response.headers.location) };
}

export function sending(path: string, body?: Body): Send {
  return async (url) => (await exchange(url + path, body)).status;
}

/** Runs a job to its end, and fetches its result. */
export function asJob(body: Body): Send {
  return async (url) => {
    const { status, location } = await exchange(`${url}/tap/async?PHASE=RUN`, body);
    if (status !== 303) return status;
    while (/QUEUED|EXECUTING/.test(await (await request(`${location}/phase`)).body.text())) await sleep(100);
    return (await exchange(`${location}/results/result`)).status;
  };
}

import { STATUS_CODES } from 'node:http';
import { unescape } from 'node:querystring';
import { shortDigest } from '../../base/digest.js';
import { errorMessage } from '../../base/errors.js';
import { bareHost, isInSubnet } from '../../http/addresses.js';
import { transportError } from '../../http/error.js';
import { proxyFor } from '../../http/proxy.js';
import type { Message } from './message.js';

const PATIENCE_MS = 10_000;

/** A place where alerts go. Neither its name nor its errors show a password or a webhook's secret path. */
export interface Channel {
  /** The same in every process that sends there. */
  readonly key: string;
  readonly name: string;
  send(message: Message): Promise<void>;
}

/** Slack and Mattermost read markup in the text, by which a record could call a whole channel or disguise a link. */
function chatText(text: string): string {
  return text
    .replaceAll('&', '&amp;')
    .replaceAll('<', '&lt;')
    .replaceAll('>', '&gt;')
    .replace(/(?<![\p{L}\d])@|\](?=\()/gu, '$&\u200b');
}

/** The operator has named this address, so it needs no guard. No redirect is followed. */
export function webhookChannel(url: URL): Channel {
  const login = Buffer.from(unescape(`${url.username}:${url.password}`)).toString('base64');
  const headers = { 'content-type': 'application/json', ...(url.username && { authorization: `Basic ${login}` }) };

  async function post(body: string): Promise<number> {
    const { Agent, ProxyAgent, request } = await import('undici');
    const proxy = proxyFor(url, process.env);
    const dispatcher = proxy === undefined ? new Agent() : new ProxyAgent({ uri: proxy, proxyTunnel: false });
    const signal = AbortSignal.timeout(PATIENCE_MS);
    // A request that is still connecting does not heed the signal.
    signal.addEventListener('abort', () => void dispatcher.destroy());
    try {
      const response = await request(url, { method: 'POST', headers, body, dispatcher, signal });
      response.body.on('error', () => undefined);
      return response.statusCode;
    } catch (cause) {
      if (!signal.aborted) throw transportError(cause, url);
      throw new Error(`${url.host} did not answer within ${PATIENCE_MS / 1000} seconds.`, { cause });
    } finally {
      await dispatcher.destroy();
    }
  }

  return {
    key: shortDigest(url.href),
    name: `the webhook at ${url.host}`,
    async send({ subject, lines, ...fields }): Promise<void> {
      const status = await post(JSON.stringify({ text: chatText([subject, ...lines].join('\n')), ...fields }));
      if (status < 300) return;
      throw new Error(`${url.host} answered with HTTP status ${status} (${STATUS_CODES[status] ?? 'unknown'}).`);
    },
  };
}

/**
 * A relay on this machine usually offers STARTTLS with a certificate of its own making, and nobody can come between.
 * To any other server a password travels only under TLS. The URL's query overrules both.
 */
export function mailSecurity(url: URL): { readonly requireTLS?: true; readonly tls?: { rejectUnauthorized: false } } {
  const host = bareHost(url).toLowerCase();
  const isLocal = host === 'localhost' || isInSubnet(host, '127.0.0.0/8') || isInSubnet(host, '::1/128');
  if (isLocal) return url.protocol === 'smtp:' ? { tls: { rejectUnauthorized: false } } : {};
  return url.password === '' ? {} : { requireTLS: true };
}

/** One channel for each address, so that one which is rejected makes nobody else get a message twice. */
export function mailChannel(to: string, smtpUrl: URL, from = to): Channel {
  return {
    key: shortDigest(to.toLowerCase()),
    name: to,
    async send({ subject, lines, registry }): Promise<void> {
      const { createTransport } = await import('nodemailer');
      const transport = createTransport({
        url: smtpUrl.href,
        ...mailSecurity(smtpUrl),
        dnsTimeout: PATIENCE_MS,
        connectionTimeout: PATIENCE_MS,
        greetingTimeout: PATIENCE_MS,
        socketTimeout: PATIENCE_MS,
      });
      try {
        await transport.sendMail({
          from: { name: registry, address: from },
          to: { name: '', address: to },
          subject,
          text: `${lines.join('\n')}\n`,
          // RFC 3834: no out-of-office replies.
          headers: { 'Auto-Submitted': 'auto-generated' },
        });
      } catch (cause) {
        throw new Error(`The mail server ${smtpUrl.host} did not take it: ${errorMessage(cause)}`, { cause });
      } finally {
        transport.close();
      }
    },
  };
}

import { bareHost, isPrivateAddress } from '../../../http/addresses.js';
import { parseUrl } from '../../record/capabilities.js';
import { eachValue } from '../../record/checks.js';
import type { RecordRule } from '../../record/subject.js';

function isPrivate(url: URL): boolean {
  const host = bareHost(url);
  return /^[\d.]+$|:/.test(host)
    ? isPrivateAddress(host)
    : /^[^.]+$|\.(?:local|localhost|localdomain|internal)$/.test(host);
}

export const rule: RecordRule = {
  name: 'capability/private-url',
  severity: 'warning',
  summary: "An access URL that works only inside the publisher's network",
  reason: 'Everybody else reaches nothing, or a machine of their own.',
  hint: 'Give the public address. Behind a proxy, that is the address of the proxy.',
  good: '<accessURL>https://example.org/tap</accessURL>',
  bad: '<accessURL>http://localhost:8080/tap</accessURL>',
  check: eachValue('capability/interface/accessURL', (value) => {
    const url = parseUrl(value);
    return url !== undefined && isPrivate(url)
      ? { message: `The host ${url.hostname} is not reachable from the Internet.` }
      : undefined;
  }),
};

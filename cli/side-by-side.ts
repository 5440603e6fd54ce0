import { counted } from '../base/text.js';
import type { Identity } from '../store/identity.js';
import { serviceIdentifier } from '../publisher/own-records.js';
import type { Claim } from '../publisher/side-by-side.js';

export function describeSharing(authority: string, url: string): string {
  return (
    `${url} manages ${authority}, so this registry runs beside it: it harvests that authority's records, and ` +
    'neither claims it nor publishes under it. To take it over, use "spica adopt".'
  );
}

export function describeClaim({ authority, published }: Claim, url: string): string {
  if (published === 0) return describeSharing(authority, url);
  return (
    `${url} claims ${authority}, under which this registry publishes ${counted(published, 'record')}. Only one ` +
    'registry may manage an authority, so its records there are refused. Either take it over with "spica adopt", or ' +
    `withdraw ours and run "spica authorities assign ${authority} ${url}".`
  );
}

export function adviceToRegister(identity: Identity): string {
  const service = serviceIdentifier(identity);
  return `To make ${identity.baseUrl}/tap known in the VO, publish a record like "spica show ${service}" there.`;
}

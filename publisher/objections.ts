import type { Finding } from '../lint/finding.js';
import { type Identity, isShared } from '../store/identity.js';
import { authorityOf } from '../vocab/ivoid.js';
import type { FileEntry } from '../voresource/read-files.js';
import type { ResourceRecord } from '../voresource/record.js';
import { ownRecords } from './own-records.js';

/** Something to tell the publisher. An error keeps all the records from being published. */
export interface Remark
  extends Pick<Finding, 'severity' | 'line' | 'message'>, Partial<Pick<Finding, 'rule' | 'hint'>> {
  readonly file: string;
  /** What lint would do about it, as a sentence. */
  readonly mend?: string | undefined;
}

export function generatedRecord(
  identity: Identity,
  ivoid: string,
): { readonly replaceable: boolean; readonly type: string } | undefined {
  return ownRecords(identity, false).find(({ identifier }) => identifier.toLowerCase() === ivoid);
}

/** What keeps a record from being published, whatever lint is set to. */
export function objection(
  record: ResourceRecord,
  identity: Identity,
  earlierFile: string | undefined,
): string | undefined {
  const { identifier, ivoid } = record;
  if (earlierFile !== undefined) return `${identifier} is also in ${earlierFile}.`;
  if (isShared(identity, authorityOf(identifier))) {
    return `Another registry manages the authority of ${identifier}. Publish it there, or take over with "spica adopt".`;
  }
  if (!identity.authorities.some((authority) => authority.toLowerCase() === authorityOf(identifier))) {
    return `${identifier} lies outside our authorities (${identity.authorities.join(', ')}). "spica init --authority" adds one.`;
  }
  const generated = generatedRecord(identity, ivoid);
  if (generated === undefined) return undefined;
  if (!generated.replaceable) return `${identifier} describes this registry, and only "spica init" changes it.`;
  const fits = record.status === 'active' && generated.type.endsWith(`:${record.root.type?.local}`);
  return fits ? undefined : `${identifier} must stay an active record of the type ${generated.type}.`;
}

export function notARecord({ file, entry }: FileEntry): Remark {
  if (entry.kind === 'unusable') return { file, severity: 'error', line: entry.line ?? null, message: entry.reason };
  return {
    file,
    severity: 'error',
    line: null,
    message: 'A deleted header cannot be published. Use "spica unpublish".',
  };
}

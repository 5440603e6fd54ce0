import { escapeText } from '../../xml/escape.js';
import { formatDatestamp } from './datestamp.js';
import type { MetadataFormat } from './formats.js';
import type { Item } from './repository.js';

/** The set in which a registry lists the records that originate there. */
export const MANAGED_SET = 'ivo_managed';

export function headerElement({ identifier, datestamp, deleted, managed }: Item): string {
  return (
    `<header${deleted ? ' status="deleted"' : ''}><identifier>${escapeText(identifier)}</identifier>` +
    `<datestamp>${formatDatestamp(datestamp)}</datestamp>${managed ? `<setSpec>${MANAGED_SET}</setSpec>` : ''}</header>`
  );
}

export function recordElement(item: Item, format: MetadataFormat): string {
  const metadata = item.deleted || item.xml === undefined ? '' : `<metadata>${format.write(item.xml)}</metadata>`;
  return `<record>${headerElement(item)}${metadata}</record>`;
}

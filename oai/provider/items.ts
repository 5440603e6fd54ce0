import { isoSecond } from '../../base/time.js';
import { BUILT_IN_VOCABULARIES } from '../../vocab/vocabularies.js';
import { escapeText } from '../../xml/escape.js';
import { MANAGED_SET } from '../protocol.js';
import type { Item, MetadataFormat, Repository } from './repository.js';

export function headerElement({ identifier, datestamp, deleted, managed }: Item): string {
  return (
    `<header${deleted ? ' status="deleted"' : ''}><identifier>${escapeText(identifier)}</identifier>` +
    `<datestamp>${isoSecond(datestamp)}</datestamp>${managed ? `<setSpec>${MANAGED_SET}</setSpec>` : ''}</header>`
  );
}

export async function recordElements(
  items: readonly Item[],
  format: MetadataFormat,
  repository: Repository,
): Promise<string[]> {
  const stored = format.usesVocabularies === true ? await repository.vocabularies?.() : undefined;
  const vocabularies = stored ?? BUILT_IN_VOCABULARIES;
  return items.map((item) => {
    const { deleted, xml, datestamp } = item;
    const metadata =
      deleted || xml === undefined ? '' : `<metadata>${format.write(xml, { vocabularies, datestamp })}</metadata>`;
    return `<record>${headerElement(item)}${metadata}</record>`;
  });
}

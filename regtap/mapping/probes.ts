import { probesOf } from '../../voresource/probes/probes.js';
import type { XmlElement } from '../../xml/tree.js';
import type { TableDeclaration } from '../declaration.js';
import { column, PARENT_IVOID } from '../tables/columns.js';
import type { RowSet } from './row-set.js';

export const PROBE_TABLE: TableDeclaration = {
  schema: 'spica',
  name: 'probe',
  description: 'What the monitor can ask about each record.',
  std: false,
  life: 'derived',
  columns: [
    PARENT_IVOID,
    column('intf_index', 'integer', null, 'NULL for a reference URL and a document.'),
    column('protocol', 'char', null, 'How to ask.'),
    column('url', 'char', null, 'As the record writes it.'),
    column('request', 'char', null, 'What to ask for; NULL if that is url itself.'),
    column('host', 'char', null, "The request's host and port; empty if url is no http or https URL."),
  ],
};

/** An observation's key has both, and must fit into a B-tree. */
const MAX_IVOID_AND_URL_BYTES = 2500;

export function mapProbes(rows: RowSet, root: XmlElement): void {
  const { ivoid } = rows;
  for (const { intfIndex, protocol, url, request } of probesOf(root)) {
    if (protocol === 'tables') rows.add('glots.services', { ivoid, accessurl: url });
    if (Buffer.byteLength(ivoid) + Buffer.byteLength(url) > MAX_IVOID_AND_URL_BYTES) continue;
    rows.add('spica.probe', {
      ivoid,
      intf_index: intfIndex,
      protocol,
      url,
      request: request?.href === url ? undefined : request?.href,
      host: request?.host ?? '',
    });
  }
}

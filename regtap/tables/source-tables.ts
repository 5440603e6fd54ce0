import type { TableDeclaration } from '../declaration.js';
import { column, references } from './columns.js';

const view = { schema: 'rr', std: false, life: 'primary', view: true } as const;

/** GAVO's name for it, which every table about resources has too. */
const REGISTRY_IVOID = column('ivoid', 'char', null, "The identifier of the registry's own record, in lower case.");

/** Where the records come from. No listed name occurs in another rr table, so no NATURAL JOIN changes its meaning. */
export const SOURCE_TABLES = [
  {
    ...view,
    name: 'registries',
    description: 'The registries that this one harvests. A query may write ivoid for registry_ivoid.',
    primaryKey: ['registry_url'],
    columns: [
      column('registry_url', 'char', null, 'The OAI-PMH base URL that is harvested.'),
      column('registry_ivoid', 'char', null, "The identifier of the registry's own record, in lower case."),
      column('registry_title', 'unicodeChar', null, "The registry's name."),
      column('registry_kind', 'char', null, 'publisher, mirror, or rofr for a Registry of Registries.'),
      column('last_harvest', 'timestamp', null, 'When the last complete harvest ended.'),
      column('last_full_harvest', 'timestamp', null, 'When the last complete full harvest ended.'),
      column('accessurl', 'char', null, "GAVO's name for registry_url."),
      column('title', 'unicodeChar', null, "GAVO's name for registry_title."),
      column('last_inc_harvest', 'timestamp', null, "GAVO's name for last_harvest."),
    ],
    unlistedColumns: [REGISTRY_IVOID],
  },
  {
    ...view,
    name: 'authorities',
    description:
      "The registry from which the records of each naming authority are taken. A query may write ivoid for that registry's identifier.",
    foreignKeys: [references('rr.registries', 'registry_url')],
    columns: [
      column('authority_id', 'char', null, 'The authority in lower case, without ivo://.'),
      column('registry_url', 'char', null, 'The registry that supplies its records; NULL if this one publishes them.'),
      column(
        'authority_basis',
        'char',
        null,
        'Why that registry: claimed (by it), assigned (by the operator), unclaimed (it came first), mirrored or own.',
      ),
      column('managed_authority', 'char', null, "GAVO's name for authority_id."),
    ],
    unlistedColumns: [REGISTRY_IVOID],
  },
] as const satisfies readonly TableDeclaration[];

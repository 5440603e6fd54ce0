import type { Generated } from 'kysely';

interface IdentityTable {
  only_row: Generated<boolean>;
  title: string;
  email: string;
  base_url: string;
  organisation: string | null;
  full_registry: boolean | null;
  contact_name: string | null;
  registry_identifier: string | null;
  service_identifier: string | null;
  organisation_identifier: string | null;
  adopted_at: Date | null;
}

interface AuthorityTable {
  authority: string;
  spelling: string;
  /** Counted across both tables. */
  position: number;
}

export interface IdentityTables {
  'spica.identity': IdentityTable;
  'spica.own_authority': AuthorityTable;
  /** Ours by name, but managed by another registry. */
  'spica.shared_authority': AuthorityTable;
  /** A view. */
  'spica.own_registry': { ivoid: string };
}

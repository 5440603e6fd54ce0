import type { Generated } from 'kysely';

interface IdentityTable {
  only_row: Generated<boolean>;
  title: string;
  email: string;
  base_url: string;
  organisation: string | null;
  full_registry: boolean | null;
}

export interface IdentityTables {
  'spica.identity': IdentityTable;
  'spica.own_authority': { authority: string; spelling: string; position: number };
  /** A view. */
  'spica.own_registry': { ivoid: string };
}

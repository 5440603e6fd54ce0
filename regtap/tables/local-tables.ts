import type { TableDeclaration } from '../declaration.js';
import { BTREE, column, PARENT_IVOID, TO_RESOURCE } from './columns.js';

const local = { schema: 'rr', std: false, life: 'derived' } as const;

/**
 * Our additions to the rr schema. Apart from keys meant for joining, their column names occur in no other rr table,
 * because a shared name would silently change a NATURAL JOIN.
 */
export const LOCAL_TABLES = [
  {
    ...local,
    name: 'subject_uat',
    description: "The concepts of the Unified Astronomy Thesaurus that a resource's subjects stand for.",
    foreignKeys: [TO_RESOURCE],
    columns: [PARENT_IVOID, column('uat_concept', 'char', null, "The concept's identifier in the IVOA's UAT.", BTREE)],
  },
] as const satisfies readonly TableDeclaration[];

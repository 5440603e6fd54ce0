import type { TableDeclaration } from '../declaration.js';
import { column, PARENT_IVOID, TO_RESOURCE } from './columns.js';

/** What this registry knows beyond the records' own statements. */
export const MONITOR_TABLES = [
  {
    schema: 'monitor',
    name: 'coverage_origin',
    std: false,
    life: 'derived',
    description: 'Where the rows of rr.stc_spatial, rr.stc_temporal and rr.stc_spectral come from.',
    primaryKey: ['ivoid', 'axis'],
    foreignKeys: [TO_RESOURCE],
    columns: [
      PARENT_IVOID,
      column('axis', 'char', null, 'spatial, temporal or spectral.'),
      column(
        'origin',
        'char',
        null,
        "record (its own elements), stc (converted from its STC profile) or footprint (fetched from the record's URL).",
      ),
    ],
  },
] as const satisfies readonly TableDeclaration[];

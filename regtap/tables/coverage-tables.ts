import type { TableDeclaration } from '../declaration.js';
import { column, PARENT_IVOID, TO_RESOURCE } from './columns.js';

const part = { schema: 'rr', std: true, life: 'derived', foreignKeys: [TO_RESOURCE] } as const;

/** The RegTAP tables about where, when and at which energies a resource has data. */
export const COVERAGE_TABLES = [
  {
    ...part,
    name: 'stc_spatial',
    utype: 'xpath:/coverage/spatial',
    description: 'The part of the sky in which a resource has data.',
    columns: [
      PARENT_IVOID,
      column('coverage', 'moc', '.', 'The area, as a MOC.', { indexes: ['cells'] }),
      column('ref_system_name', 'char', '@frame', 'The frame of a MOC that is not on the ICRS sky; else NULL.'),
    ],
  },
  {
    ...part,
    name: 'stc_temporal',
    utype: 'xpath:/coverage/temporal',
    description: 'The time intervals in which a resource has data.',
    columns: [
      PARENT_IVOID,
      column('time_start', 'double', '.', 'The start of the interval, as MJD.', { unit: 'd', indexes: ['btree'] }),
      column('time_end', 'double', '.', 'The end of the interval, as MJD.', { unit: 'd', indexes: ['btree'] }),
    ],
  },
  {
    ...part,
    name: 'stc_spectral',
    utype: 'xpath:/coverage/spectral',
    description: 'The energy intervals in which a resource has data.',
    columns: [
      PARENT_IVOID,
      column('spectral_start', 'double', '.', 'The lowest energy of the interval.', { unit: 'J', indexes: ['btree'] }),
      column('spectral_end', 'double', '.', 'The highest energy of the interval.', { unit: 'J', indexes: ['btree'] }),
    ],
  },
] as const satisfies readonly TableDeclaration[];

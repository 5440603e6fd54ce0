import type { TableDeclaration } from '../declaration.js';
import { column, PARENT_IVOID, references, TO_RESOURCE } from './columns.js';

const view = { schema: 'monitor', std: false, life: 'observed', view: true } as const;

const IVOID = column('ivoid', 'char', null, 'The resource that the row describes.');

const OBSERVED = [
  column('state_cause', 'unicodeChar', null, 'Why the state is not up.'),
  column('http_status', 'integer', null, 'The HTTP status of the last answer; NULL if none came.'),
  column('response_time', 'real', null, 'How long the last answer took.', { unit: 's' }),
  column('moved_to', 'char', null, 'Where the URL redirects to for good.'),
  column('last_checked', 'timestamp', null, 'When the state was seen.'),
  column('last_up', 'timestamp', null, 'When it was last up; NULL if it never was.'),
  column('failed_days', 'integer', null, 'On how many different days it has failed since it last answered well.'),
  column('availability', 'real', null, 'From 0 to 1: the share of the last 30 days, of those checked, that it was up.'),
  column(
    'last_30_days',
    'char',
    null,
    'A letter a day, today last: u(p), i(nvalid), d(own), r(estricted), m(ixed), or - if it was not checked.',
  ),
];

const STATES = 'up, invalid (answers outside its protocol), down, restricted (asks for a login) or unchecked.';

/** What this registry knows beyond the records' own statements. No column but the keys has the name of one in rr. */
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
  {
    ...view,
    name: 'service',
    description: 'Whether each interface of rr.interface answers.',
    foreignKeys: [references('rr.interface', 'ivoid', 'intf_index')],
    columns: [
      IVOID,
      column('cap_index', 'integer', null, 'The capability that the interface belongs to.'),
      column('intf_index', 'integer', null, 'The interface.'),
      column('service_state', 'char', null, STATES),
      column('probe_protocol', 'char', null, 'How it is asked, such as tap, scs or page; NULL if it cannot be.'),
      ...OBSERVED,
    ],
  },
  {
    ...view,
    name: 'reference_page',
    description: "Whether each resource's reference URL answers.",
    foreignKeys: [TO_RESOURCE],
    columns: [IVOID, column('page_state', 'char', null, 'up, down, restricted or unchecked.'), ...OBSERVED],
  },
] as const satisfies readonly TableDeclaration[];

import type { LiveRule } from '../../live/subject.js';
import { rule as capabilitiesDiffer } from './capabilities-differ.js';
import { rule as deadFootprint } from './dead-footprint.js';
import { rule as deadReferenceUrl } from './dead-reference-url.js';
import { rule as dead } from './dead.js';
import { rule as moved } from './moved.js';
import { rule as tablesetDiffers } from './tableset-differs.js';
import { rule as unlistedTables } from './unlisted-tables.js';

/** The rules that compare a record with what its services answer. */
export const SERVICE_RULES: readonly LiveRule[] = [
  dead,
  moved,
  deadReferenceUrl,
  deadFootprint,
  tablesetDiffers,
  unlistedTables,
  capabilitiesDiffer,
];

import type { RecordRule } from '../../record/subject.js';
import { rule as acknowledgement } from './acknowledgement.js';
import { rule as affiliation } from './affiliation.js';
import { rule as allCapitals } from './all-capitals.js';
import { rule as bibcode } from './bibcode.js';
import { rule as citationDebris } from './citation-debris.js';
import { rule as incomplete } from './incomplete.js';
import { rule as order } from './order.js';
import { rule as placeholder } from './placeholder.js';
import { rule as severalNames } from './several-names.js';

export const CREATOR_RULES: readonly RecordRule[] = [
  acknowledgement,
  affiliation,
  allCapitals,
  bibcode,
  citationDebris,
  incomplete,
  order,
  placeholder,
  severalNames,
];

import type { RecordRule } from '../../record/subject.js';
import { rule as alternative } from './alternative.js';
import { rule as bibcode } from './bibcode.js';
import { rule as header } from './header.js';
import { rule as malformed } from './malformed.js';
import { rule as reference } from './reference.js';

export const IDENTIFIER_RULES: readonly RecordRule[] = [header, malformed, reference, alternative, bibcode];

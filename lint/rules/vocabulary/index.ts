import type { RecordRule } from '../../record/subject.js';
import { rule as contentLevel } from './content-level.js';
import { rule as contentType } from './content-type.js';
import { rule as dateRole } from './date-role.js';
import { rule as outdated } from './outdated.js';
import { rule as waveband } from './waveband.js';

export const VOCABULARY_RULES: readonly RecordRule[] = [contentLevel, contentType, dateRole, outdated, waveband];

import type { RecordRule } from '../../record/subject.js';
import { rule as contradictsUcd } from './contradicts-ucd.js';
import { rule as deprecated } from './deprecated.js';
import { rule as syntax } from './syntax.js';
import { rule as unknown } from './unknown.js';

export const UNIT_RULES: readonly RecordRule[] = [deprecated, syntax, unknown, contradictsUcd];

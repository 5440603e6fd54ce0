import type { ReferenceRule } from '../reference-rule.js';
import { rule as unknownTarget } from './relationship/unknown-target.js';

export const REFERENCE_RULES: readonly ReferenceRule[] = [unknownTarget];

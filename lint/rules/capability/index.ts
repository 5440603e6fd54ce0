import type { RecordRule } from '../../record/subject.js';
import { rule as accessUrl } from './access-url.js';
import { rule as auxiliaryUnserved } from './auxiliary-unserved.js';
import { rule as baseUrl } from './base-url.js';
import { rule as noStandardInterface } from './no-standard-interface.js';
import { rule as noStandard } from './no-standard.js';
import { rule as privateUrl } from './private-url.js';
import { rule as untyped } from './untyped.js';

export const CAPABILITY_RULES: readonly RecordRule[] = [
  accessUrl,
  auxiliaryUnserved,
  baseUrl,
  noStandardInterface,
  noStandard,
  privateUrl,
  untyped,
];

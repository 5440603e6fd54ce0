import type { RecordRule } from '../../record/subject.js';
import { rule as deprecated } from './deprecated.js';
import { rule as notUat } from './not-uat.js';
import { rule as otherScheme } from './other-scheme.js';
import { rule as placeholder } from './placeholder.js';
import { rule as protocol } from './protocol.js';
import { rule as severalTerms } from './several-terms.js';
import { rule as title } from './title.js';

export const SUBJECT_RULES: readonly RecordRule[] = [
  deprecated,
  notUat,
  otherScheme,
  placeholder,
  protocol,
  severalTerms,
  title,
];

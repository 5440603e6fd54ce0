import type { RecordRule } from '../../record/subject.js';
import { rule as abbreviations } from './abbreviations.js';
import { rule as html } from './html.js';
import { rule as mojibake } from './mojibake.js';
import { rule as privateUrl } from './private-url.js';
import { rule as table } from './table.js';
import { rule as termsOfUse } from './terms-of-use.js';
import { rule as title } from './title.js';
import { rule as tooShort } from './too-short.js';

export const DESCRIPTION_RULES: readonly RecordRule[] = [
  abbreviations,
  html,
  mojibake,
  table,
  termsOfUse,
  title,
  tooShort,
  privateUrl,
];

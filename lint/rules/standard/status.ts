import type { RecordRule } from '../../record/subject.js';
import { versionAttributeIn } from '../../record/versions.js';

export const rule: RecordRule = {
  name: 'standard/status',
  severity: 'error',
  fixes: 'safe',
  summary: 'An endorsed version with an unknown status',
  reason: 'StandardsRegExt has a fixed list, by which clients tell a recommendation from a draft.',
  hint: 'Use rec, pr, wd, iwd, note, pen, en or n/a.',
  good: '<endorsedVersion status="wd">0.3</endorsedVersion>',
  bad: '<endorsedVersion status="draft">0.3</endorsedVersion>',
  check: versionAttributeIn('status', ['rec', 'pr', 'wd', 'iwd', 'note', 'pen', 'en', 'n/a']),
};

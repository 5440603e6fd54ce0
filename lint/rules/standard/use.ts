import type { RecordRule } from '../../record/subject.js';
import { versionAttributeIn } from '../../record/versions.js';

export const rule: RecordRule = {
  name: 'standard/use',
  severity: 'error',
  fixes: 'safe',
  summary: 'An endorsed version with an unknown use',
  reason: 'StandardsRegExt has two values, by which clients choose among versions.',
  hint: 'Use preferred or deprecated, or leave the attribute out.',
  good: '<endorsedVersion status="rec" use="preferred">1.0</endorsedVersion>',
  bad: '<endorsedVersion status="rec" use="recommended">1.0</endorsedVersion>',
  check: versionAttributeIn('use', ['preferred', 'deprecated']),
};

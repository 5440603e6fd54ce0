import type { ResourceRecord } from '../../voresource/record.js';
import type { LintResult } from '../finding.js';
import { byLine, locator } from '../lint-record.js';
import type { LineNumbering } from '../place.js';
import { toFindings } from '../report/fold.js';
import { SERVICE_RULES } from '../rules/service/index.js';
import { runRules } from '../run-rules.js';
import type { SeenProbe } from './subject.js';

/** Compares a record with what its services have answered. */
export function lintLive(
  { root, ivoid }: ResourceRecord,
  probes: readonly SeenProbe[],
  lines: LineNumbering,
): LintResult {
  const { faults, skipped } = runRules(SERVICE_RULES, { root, probes });
  const locate = locator(
    { root, lines },
    faults.map(({ problem }) => problem),
  );
  return { findings: toFindings(faults, ivoid, locate).sort(byLine), skipped };
}

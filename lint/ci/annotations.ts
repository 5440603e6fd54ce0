/** Reports that a code host shows beside the lines of a change. */
import type { Severity } from '../finding.js';
import { type Report, type ReportedFinding, skippedByReason, summarise } from '../report/report.js';
import { fixSentence } from '../report/wording.js';
import { fingerprinter } from './fingerprint.js';
import { isValidation, pathFrom } from './policy.js';

function describe(finding: ReportedFinding): string {
  const { file, ivoid, url, path, message, hint, count } = finding;
  const where = file === undefined ? `${ivoid ?? url ?? ''} ${path}: ` : '';
  return `${where}${message} ${fixSentence(finding) ?? hint}${count > 1 ? ` (${count} places)` : ''}`;
}

const COMMANDS: Readonly<Record<Severity, string>> = { error: 'error', warning: 'warning', info: 'notice' };

function command(severity: Severity, properties: Readonly<Record<string, string | undefined>>, text: string): string {
  const written = Object.entries(properties).flatMap(([name, value]) =>
    value === undefined ? [] : `${name}=${value.replace(/[%\r\n:,]/g, encodeURIComponent)}`,
  );
  return `::${COMMANDS[severity]} ${written.join(',')}::${text.replace(/[%\r\n]/g, encodeURIComponent)}\n`;
}

/** Workflow commands of GitHub Actions. */
export function formatGithub(report: Report): string {
  // GitHub wants paths from the top of the checkout, wherever the step runs.
  const top = process.env.GITHUB_WORKSPACE || '.';
  const skipped = (severity: Severity, isWanted: (entry: { rule: string }) => boolean): string[] =>
    skippedByReason({ ...report, skipped: report.skipped.filter(isWanted) }).map(([reason, rules]) =>
      command(severity, { title: `Skipped ${rules}` }, reason),
    );
  const findings = report.findings.map((finding) => {
    const { file, line, rule, severity } = finding;
    const place = file === undefined ? {} : { file: pathFrom(top, file), line: line?.toString() };
    return command(severity, { ...place, title: rule }, describe(finding));
  });
  // A step shows only its first few annotations of each kind.
  const lines = [...skipped('warning', isValidation), ...findings, ...skipped('info', (entry) => !isValidation(entry))];
  return `${lines.join('')}${summarise(report)}.\n`;
}

const GITLAB_SEVERITIES: Readonly<Record<Severity, string>> = { error: 'major', warning: 'minor', info: 'info' };

/** A Code Quality report of GitLab. It has no place for the checks that were skipped. */
export function formatGitlab({ findings }: Report): string {
  const top = process.env.CI_PROJECT_DIR || '.';
  const fingerprint = fingerprinter();
  const issues = findings.map((finding) => {
    const { file, ivoid, url, line, rule, severity } = finding;
    return {
      description: describe(finding),
      check_name: rule,
      fingerprint: fingerprint(finding),
      severity: GITLAB_SEVERITIES[severity],
      location: { path: file === undefined ? (ivoid ?? url) : pathFrom(top, file), lines: { begin: line ?? 1 } },
    };
  });
  return `${JSON.stringify(issues, undefined, 2)}\n`;
}

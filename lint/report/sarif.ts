import { isAbsolute, relative, sep } from 'node:path';
import { pathToFileURL } from 'node:url';
import { VERSION } from '../../package-info.js';
import type { Severity } from '../finding.js';
import { ALL_RULES } from '../rules/all-rules.js';
import type { Report, ReportedFinding } from './report.js';

const LEVELS: Readonly<Record<Severity, string>> = { error: 'error', warning: 'warning', info: 'note' };

/** Code hosts match results to files by a path relative to the checkout. */
function fileUri(file: string): string {
  const path = relative('.', file);
  const steps = path.split(sep);
  return steps[0] === '..' || isAbsolute(path)
    ? pathToFileURL(file).href
    : steps.map(encodeURIComponent).join('/') || '.';
}

function location({ file, url, ivoid, line, path }: ReportedFinding): object {
  const uri = file === undefined ? encodeURI(ivoid ?? url ?? '') : fileUri(file);
  return {
    physicalLocation: { artifactLocation: { uri }, region: line === null ? undefined : { startLine: line } },
    logicalLocations: [{ fullyQualifiedName: path, kind: 'element' }],
  };
}

/** SARIF 2.1.0. */
export function formatSarif({ findings, skipped }: Report): string {
  const used = new Set([...findings, ...skipped].map(({ rule }) => rule));
  const rules = ALL_RULES.filter(({ name }) => used.has(name)).map(({ name, severity, summary, reason, hint }) => ({
    id: name,
    shortDescription: { text: summary },
    fullDescription: { text: reason },
    help: { text: hint },
    defaultConfiguration: { level: LEVELS[severity] },
  }));
  const results = findings.map((finding) => {
    const { rule, severity, message, hint, fix, count, ivoid, value } = finding;
    return {
      ruleId: rule,
      level: LEVELS[severity],
      message: { text: `${message} ${fix === null ? hint : `Write: ${fix}`}` },
      locations: [location(finding)],
      occurrenceCount: count,
      properties: { ivoid, value, fix },
    };
  });
  const toolExecutionNotifications = skipped.map(({ rule, reason }) => ({
    level: 'note',
    message: { text: `Skipped ${rule}: ${reason}` },
    associatedRule: { id: rule },
  }));
  const run = {
    tool: { driver: { name: 'spica', version: VERSION, rules } },
    invocations: [{ executionSuccessful: true, toolExecutionNotifications }],
    results,
  };
  const log = { $schema: 'https://json.schemastore.org/sarif-2.1.0.json', version: '2.1.0', runs: [run] };
  return `${JSON.stringify(log, undefined, 2)}\n`;
}

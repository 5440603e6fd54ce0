import { isAbsolute, relative, sep } from 'node:path';
import { pathToFileURL } from 'node:url';
import { VERSION } from '../../package-info.js';
import { fingerprinter } from '../ci/fingerprint.js';
import { isValidation } from '../ci/policy.js';
import { replacer } from '../ci/replacements.js';
import type { Place, Severity } from '../finding.js';
import { ALL_RULES } from '../rules/all-rules.js';
import type { Report, ReportedFinding } from './report.js';
import { fixSentence } from './wording.js';

const LEVELS: Readonly<Record<Severity, string>> = { error: 'error', warning: 'warning', info: 'note' };
/** GitHub shows no more. */
const MOST_RELATED = 100;

/** Code hosts match results to files by a path relative to the checkout. */
function fileUri(file: string): string {
  const path = relative('.', file);
  const steps = path.split(sep);
  return steps[0] === '..' || isAbsolute(path)
    ? pathToFileURL(file).href
    : steps.map(encodeURIComponent).join('/') || '.';
}

function location({ file, url, ivoid }: ReportedFinding, { line, path }: Pick<Place, 'line' | 'path'>): object {
  const uri = file === undefined ? encodeURI(ivoid ?? url ?? '') : fileUri(file);
  return {
    physicalLocation: { artifactLocation: { uri }, region: line === null ? undefined : { startLine: line } },
    logicalLocations: [{ fullyQualifiedName: path, kind: 'element' }],
  };
}

/** One fix, which mends every place of the finding. */
function fixesOf(finding: ReportedFinding, replacements: readonly object[]): object[] | undefined {
  const { file, places = [] } = finding;
  const first = places.find(({ edits }) => edits.length > 0);
  if (file === undefined || first === undefined || replacements.length === 0) return undefined;
  const isUnsafe = places.some(({ fixKind }) => fixKind === 'unsafe');
  return [
    {
      description: { text: `${fixSentence(first)}${isUnsafe ? ' Check this fix before you apply it.' : ''}` },
      artifactChanges: [{ artifactLocation: { uri: fileUri(file) }, replacements }],
      properties: { fixKind: isUnsafe ? 'unsafe' : 'safe' },
    },
  ];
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
  const [fingerprint, replacementsOf] = [fingerprinter(), replacer()];
  const results = findings.map((finding) => {
    const { rule, severity, message, hint, fix, count, ivoid, value, places = [] } = finding;
    const related = places.slice(1, MOST_RELATED + 1).map((place, id) => ({ id, ...location(finding, place) }));
    return {
      ruleId: rule,
      level: LEVELS[severity],
      message: { text: `${message} ${fix === null ? hint : `Write: ${fix}`}` },
      locations: [location(finding, finding)],
      relatedLocations: related.length === 0 ? undefined : related,
      partialFingerprints: { 'spica/v1': fingerprint(finding) },
      fixes: fixesOf(finding, replacementsOf(finding)),
      occurrenceCount: count,
      properties: { ivoid, value, fix },
    };
  });
  const toolExecutionNotifications = skipped.map(({ rule, reason }) => ({
    level: isValidation({ rule }) ? 'warning' : 'note',
    message: { text: `Skipped ${rule}: ${reason}` },
    associatedRule: { id: rule },
  }));
  const run = {
    tool: { driver: { name: 'spica', version: VERSION, rules } },
    invocations: [{ executionSuccessful: true, toolExecutionNotifications }],
    columnKind: 'utf16CodeUnits',
    results,
  };
  const log = { $schema: 'https://json.schemastore.org/sarif-2.1.0.json', version: '2.1.0', runs: [run] };
  return `${JSON.stringify(log, undefined, 2)}\n`;
}

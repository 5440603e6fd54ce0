import { existsSync } from 'node:fs';
import { type Command, Option } from 'commander';
import type { DatabaseSettings } from '../../db/database.js';
import { applyPolicy, isValidation, NOT_STRICT, type Policy } from '../../lint/ci/policy.js';
import { isAtLeast, SEVERITIES, type Severity } from '../../lint/finding.js';
import type { FixOptions } from '../../lint/fix/fixes.js';
import type { LintOptions } from '../../lint/lint-record.js';
import { formatJson } from '../../lint/report/json.js';
import { mergeReports, type PublisherReport, type Report } from '../../lint/report/report.js';
import { formatText } from '../../lint/report/text.js';
import { compileSchemas } from '../../lint/xsd.js';
import type { Manners } from '../../monitor/asking/manners.js';
import { readVocabularyCache } from '../../vocab/cache.js';
import { buildVocabularies } from '../../vocab/vocabularies.js';
import { settingsOf, UsageError } from '../context.js';
import { type BaselineOptions, baselineStep } from '../lint/baseline.js';
import { addPolicyOptions, noteSkipped, noteWaived, offerFixes, policyOf, type PolicyOptions } from '../lint/policy.js';
import { addAskingOptions, mannersOf } from '../options/monitor.js';
import { safeText, writeData } from '../terminal.js';

// What a plain run on files does not need is loaded late, since loading takes longer than linting.
const FORMATS = {
  text: formatText,
  json: formatJson,
  sarif: async (report: Report): Promise<string> => (await import('../../lint/report/sarif.js')).formatSarif(report),
  html: async (report: Report, publisher?: PublisherReport): Promise<string> =>
    (await import('../../lint/report/html.js')).formatHtml(report, publisher),
  github: async (report: Report): Promise<string> =>
    (await import('../../lint/ci/annotations.js')).formatGithub(report),
  gitlab: async (report: Report): Promise<string> =>
    (await import('../../lint/ci/annotations.js')).formatGitlab(report),
};

interface Options extends PolicyOptions, BaselineOptions {
  readonly authority?: string;
  readonly validate?: boolean;
  readonly online?: boolean;
  readonly format: keyof typeof FORMATS;
  readonly failOn: Severity | 'never';
  readonly fix?: boolean;
  readonly diff?: boolean;
  readonly unsafeFixes?: boolean;
}

export function configure(command: Command): void {
  addPolicyOptions(command)
    .description('Check records for flaws, and say how to mend them. Files and URLs need no database.')
    .argument('[targets...]', 'files, folders, the URLs of OAI-PMH endpoints, or the IVOIDs of stored records')
    .option('--authority <name>', "report on a publisher's stored records, with score and ranked fixes")
    .option('--validate', 'with --authority, validate the records now, and lint them afresh')
    .addOption(new Option('--format <format>', 'the form of the report').choices(Object.keys(FORMATS)).default('text'))
    .addOption(
      new Option('--fail-on <severity>', 'exit with 1 from this severity up')
        .choices([...SEVERITIES, 'never'])
        .default('error'),
    )
    .option('--baseline <file>', 'report only the findings that are not in this file')
    .addOption(new Option('--write-baseline <file>', 'write the present findings to this file').conflicts('baseline'))
    .option('--fix', 'apply the safe fixes to the files, and report what remains')
    .option('--diff', 'print what --fix would change, and write no file')
    .option('--unsafe-fixes', "with --fix or --diff, also apply the fixes that need a person's eye")
    .option('--online', "also ask the files' services, and compare their answers with the records")
    .action((targets: string[], options: Options) => lint(targets, options, settingsOf(command), mannersOf(command)));
  addAskingOptions(command);
}

async function cachedOptions({ dataDir }: DatabaseSettings): Promise<LintOptions> {
  const files = await readVocabularyCache(dataDir);
  return { schemas: await compileSchemas(files), vocabularies: buildVocabularies(files) };
}

const isUrl = (target: string): boolean => /^https?:\/\//i.test(target);
const isIvoid = (target: string): boolean => /^ivo:\/\//i.test(target) && !existsSync(target);

async function lintTargets(targets: readonly string[], settings: DatabaseSettings, format: string): Promise<Report> {
  const [urls, ivoids] = [targets.filter(isUrl), targets.filter(isIvoid)];
  const paths = targets.filter((target) => !urls.includes(target) && !ivoids.includes(target));
  // The rules load while the validator's WebAssembly is compiled.
  const [options, { lintFiles }] = await Promise.all([
    ivoids.length === targets.length ? {} : cachedOptions(settings),
    import('../../lint/lint-files.js'),
  ]);
  const reports = [await lintFiles(paths, options)];
  for (const url of urls) reports.push(await (await import('../../lint/lint-endpoint.js')).lintEndpoint(url, options));
  if (ivoids.length > 0)
    reports.push(await (await import('../lint/stored.js')).lintIdentifiers(settings, ivoids, format));
  return mergeReports(reports);
}

function checkUsage(targets: readonly string[], options: Options): void {
  const { authority, format, fix, diff, unsafeFixes, baseline, writeBaseline, strict } = options;
  if ((authority === undefined) === (targets.length === 0)) {
    throw new UsageError('Name either what to lint (files, folders, URLs, IVOIDs) or an --authority.');
  }
  const isOfFiles = authority === undefined && !targets.some((target) => isUrl(target) || isIvoid(target));
  if (options.online === true && !isOfFiles) {
    throw new UsageError('--online works on files and folders. For stored records, run "spica monitor" first.');
  }
  if (fix !== true && diff !== true) {
    if (unsafeFixes === true) throw new UsageError('--unsafe-fixes needs --fix or --diff.');
  } else if (!isOfFiles) {
    throw new UsageError('--fix and --diff work on files and folders. Stored and harvested records are never changed.');
  } else if (
    diff === true &&
    (format !== 'text' || (baseline ?? writeBaseline ?? strict ?? options.online) !== undefined)
  ) {
    throw new UsageError(
      '--diff prints a patch in place of the report, so it takes no --format, --strict, --online or baseline.',
    );
  }
}

function withLevels(publisher: PublisherReport, { levels }: Policy): PublisherReport {
  const fixes = publisher.fixes.flatMap((fix) => {
    const severity = levels.get(fix.rule) ?? fix.severity;
    return severity === 'off' ? [] : { ...fix, severity };
  });
  return { ...publisher, fixes };
}

async function lint(
  targets: readonly string[],
  options: Options,
  settings: DatabaseSettings,
  manners: Manners,
): Promise<void> {
  const { authority, validate = false, format, failOn, fix = false, unsafeFixes: unsafe } = options;
  checkUsage(targets, options);
  const paths = targets.filter((target) => !isUrl(target) && !isIvoid(target));
  const policy = await policyOf(paths, options);
  const withoutKnown = await baselineStep(options);
  const fixOptions = async (): Promise<FixOptions> => ({ ...(await cachedOptions(settings)), unsafe, policy });
  if (options.diff === true) {
    const differs = await (
      await import('../lint/fix.js')
    ).printFixes(targets, { ...(await fixOptions()), schemas: undefined });
    if (differs && failOn !== 'never') process.exitCode = 1;
    return;
  }
  const ofTargets = async (): Promise<Report> =>
    fix
      ? (await import('../lint/fix.js')).fixInPlace(targets, await fixOptions())
      : lintTargets(targets, settings, format);
  const withOnline = async (offline: Report): Promise<Report> =>
    options.online === true ? (await import('../lint/online.js')).withOnlineFindings(offline, paths, manners) : offline;
  const { report, publisher }: { report: Report; publisher?: PublisherReport } =
    authority === undefined
      ? { report: await withOnline(await ofTargets()) }
      : await (await import('../lint/stored.js')).lintAuthority(settings, authority, validate, format);

  const { report: judged, waived } = applyPolicy(report, policy);
  const shown = await withoutKnown(judged);
  if (failOn !== 'never' && shown.findings.some(({ severity }) => isAtLeast(severity, failOn))) process.exitCode = 1;
  // A record that was set aside is an error that no finding stands for.
  if (failOn !== 'never' && publisher !== undefined && publisher.setAsideCount > 0) process.exitCode = 1;
  const output = await FORMATS[format](shown, publisher && withLevels(publisher, policy));
  await writeData(format === 'text' || format === 'github' ? safeText(output) : output);
  noteWaived(waived);
  if (format === 'text') offerFixes(shown);
  if (format === 'gitlab') noteSkipped(shown);
  if (policy.strict && shown.skipped.some(isValidation)) throw new Error(`The check is incomplete: ${NOT_STRICT}.`);
}

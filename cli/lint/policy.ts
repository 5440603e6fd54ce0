import type { Command } from 'commander';
import { counted } from '../../base/text.js';
import { findConfig } from '../../lint/ci/find-config.js';
import { NO_POLICY, type Policy } from '../../lint/ci/policy.js';
import { SettingsError } from '../../lint/ci/settings-file.js';
import { type Report, skippedByReason } from '../../lint/report/report.js';
import { UsageError } from '../context.js';
import { repeated } from '../options/values.js';
import { note, noteLine } from '../terminal.js';

export interface PolicyOptions {
  readonly off?: readonly string[];
  readonly config?: string | false;
  readonly strict?: boolean;
}

/** The options that `lint` and `publish` share. */
export function addPolicyOptions(command: Command): Command {
  return command
    .option('--off <rules>', 'switch off these rules or groups, separated by commas; may be repeated', repeated())
    .option('--config <file>', 'the file with severities and waivers (default: the nearest spica-lint.yaml)')
    .option('--no-config', 'use no config file')
    .option('--strict', 'fail if a record could not be validated in full against the XML schemas');
}

export function asUsageError(error: unknown): never {
  throw error instanceof SettingsError ? new UsageError(error.message) : error;
}

async function loadPolicy(paths: readonly string[], { off = [], config, strict }: PolicyOptions): Promise<Policy> {
  const file = config === false ? undefined : (config ?? findConfig(paths));
  const policy = file === undefined ? NO_POLICY : await (await import('../../lint/ci/config.js')).readConfig(file);
  if (file !== undefined && config === undefined) noteLine(`Using the config file ${file}.`);
  const names = off.flatMap((list) => list.split(/[\s,]+/)).filter((name) => name !== '');
  const rules = names.length === 0 ? [] : names.flatMap((await import('../../lint/rules/all-rules.js')).expandRule);
  const levels = new Map([...policy.levels, ...rules.map((rule) => [rule, 'off'] as const)]);
  return { ...policy, levels, strict: strict ?? policy.strict };
}

/** The config file for these files and folders, overridden by the options. */
export function policyOf(paths: readonly string[], options: PolicyOptions): Promise<Policy> {
  return loadPolicy(paths, options).catch(asUsageError);
}

export function noteWaived(waived: number): void {
  if (waived > 0) note(`The config file waives ${counted(waived, 'finding')}.`);
}

export function noteSkipped(report: Report): void {
  for (const [reason, rules] of skippedByReason(report)) noteLine(`Skipped ${rules}: ${reason}`);
}

/** Says what --fix could do about the findings on files. */
export function offerFixes({ findings }: Report, command = ''): void {
  const kinds = findings.flatMap(({ file, places = [] }) => (file === undefined ? [] : places.map((at) => at.fixKind)));
  for (const [kind, flags] of [
    ['safe', '--fix'],
    ['unsafe', '--fix --unsafe-fixes'],
  ] as const) {
    const amount = kinds.filter((other) => other === kind).length;
    if (amount > 0) note(`${counted(amount, `${kind} fix`, `${kind} fixes`)} can be applied with ${command}${flags}.`);
  }
}

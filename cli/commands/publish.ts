import type { Command } from 'commander';
import { publishFiles, type Remark } from '../../publisher/publish.js';
import { settingsOf, withDatabase } from '../context.js';
import { printResults } from '../outcomes.js';
import { note, safeLine } from '../terminal.js';

function printRemark({ file, line, severity, message, rule, hint }: Remark): void {
  if (severity === 'info') return;
  note(
    safeLine(
      `${file}${line === null ? '' : `:${line}`}: ${severity}: ${message}${rule === undefined ? '' : ` [${rule}]`}`,
    ),
  );
  if (hint !== undefined) note(`  ${safeLine(hint)}`);
}

export function configure(command: Command): void {
  command
    .description('Publish records under our authorities: all of them, or none if lint finds an error in any.')
    .argument('<paths...>', 'files or folders')
    .option('--dry-run', 'check the records and say what would change, but change nothing')
    .action((paths: string[], { dryRun }: { dryRun?: boolean }) =>
      withDatabase(settingsOf(command), async (database) => {
        const results = await publishFiles(database, paths, { dryRun, onRemark: printRemark });
        printResults(results, dryRun === true ? 'Dry run, nothing was published: ' : '');
      }),
    );
}

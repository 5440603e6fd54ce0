import { writeFileSync } from 'node:fs';
import type { Installation } from './installation.js';
import { medianSeconds, runCommand } from './processes.js';
import { recordXml } from './registry/records.js';
import { duration, figure, heading } from './report.js';

const RUNS = 21;

/** `vocabularies` are folders for `spica vocab update --from`. */
export async function measureLint(installation: Installation, vocabularies: readonly string[]): Promise<void> {
  const file = `${installation.dataDir}.xml`;
  writeFileSync(file, recordXml(17));
  const measure = async (name: string): Promise<void> =>
    figure(name, duration(await medianSeconds(RUNS, () => installation.run('lint', '--fail-on', 'never', file))));
  heading(`spica lint on one file, whole process, median of ${RUNS}`);
  figure('a bare start of Node', duration(await medianSeconds(RUNS, () => runCommand(process.execPath, ['-e', '']))));
  await measure('as installed');
  if (vocabularies.length === 0) return;
  await installation.run('vocab', 'update', ...vocabularies.flatMap((folder) => ['--from', folder]));
  await measure('with the vocabularies and schemas');
}

import { mkdirSync, writeFileSync } from 'node:fs';
import type { Installation } from './installation.js';
import { medianSeconds, quantile, runCommand, timed } from './processes.js';
import { recordXml } from './registry/records.js';
import { duration, figure, heading } from './report.js';

const RUNS = 21;

const FIXED_RECORDS = 1000;
const FIX_RUNS = 3;

/** Every record has something to fix, so that every file is replaced. */
async function measureFix(installation: Installation): Promise<void> {
  const folder = `${installation.dataDir}-records`;
  mkdirSync(folder, { recursive: true });
  heading(`spica lint on ${FIXED_RECORDS} files that all have fixes, median of ${FIX_RUNS}`);
  for (const flags of [[], ['--fix']]) {
    const seconds: number[] = [];
    for (let run = 0; run < FIX_RUNS; run++) {
      for (let index = 0; index < FIXED_RECORDS; index++) {
        const flawed = recordXml(index)
          .replace(/<contentLevel>R/, '<contentLevel>r')
          .replaceAll('>deg<', '>degrees<');
        writeFileSync(`${folder}/${index}.xml`, flawed);
      }
      seconds.push(await timed(() => installation.run('lint', '--fail-on', 'never', ...flags, folder)));
    }
    figure(flags[0] ?? 'without --fix', duration(quantile(seconds, 0.5)));
  }
}

/** `vocabularies` are folders for `spica vocab update --from`. */
export async function measureLint(installation: Installation, vocabularies: readonly string[]): Promise<void> {
  const file = `${installation.dataDir}.xml`;
  writeFileSync(file, recordXml(17));
  const measure = async (name: string): Promise<void> =>
    figure(name, duration(await medianSeconds(RUNS, () => installation.run('lint', '--fail-on', 'never', file))));
  heading(`spica lint on one file, whole process, median of ${RUNS}`);
  figure('a bare start of Node', duration(await medianSeconds(RUNS, () => runCommand(process.execPath, ['-e', '']))));
  await measure('as installed');
  await measureFix(installation);
  if (vocabularies.length === 0) return;
  await installation.run('vocab', 'update', ...vocabularies.flatMap((folder) => ['--from', folder]));
  heading(`spica lint on one file again, median of ${RUNS}`);
  await measure('with the vocabularies and schemas');
}

import { counted } from '../../base/text.js';
import { silence, tapService, votable } from '../../monitor/mock/answers.js';
import { type Answer, serveMockHost } from '../../monitor/mock/host.js';
import type { Installation } from '../installation.js';
import { duration, figure, heading, megabytes } from '../report.js';
import { capability, largeTableset, writeRecords } from './services.js';

const HOSTS = 200;
const INTERFACES = 30_000;
const TABLES_BYTES = 300e6;
const STANDARDS = ['ConeSearch', 'SIA', 'SSA'];
const GOOD = votable(['id'], [['1']]);

/** Imports the records, runs `spica monitor` with the pauses off, and prints what it took and what `query` finds. */
async function measure(installation: Installation, records: readonly string[][], query: string): Promise<void> {
  const file = `${installation.dataDir}.xml`;
  writeRecords(file, records);
  await installation.run('import', file);
  const run = await installation.run('monitor', '--allow-private', '--monitor-pause', '0');
  figure('time and peak memory', duration(run.seconds), megabytes(run.megabytes));
  const { output } = await installation.run('query', '--format', 'tsv', query);
  for (const [name = '', count = ''] of output
    .split('\n')
    .slice(1)
    .map((line) => line.trim().split('\t')))
    figure(name, count);
}

async function measureLiveness(
  installation: Installation,
  scale: number,
  hanging: 'hosts' | 'interfaces',
): Promise<void> {
  const perHost = Math.max(1, Math.round((scale * INTERFACES) / HOSTS));
  const answersOf = (host: number): Record<string, Answer> =>
    hanging === 'hosts' && host % 10 === 9 ? { '': silence } : { '/up': GOOD, '/hung': silence };
  const hosts = await Promise.all(Array.from({ length: HOSTS }, (_, host) => serveMockHost(answersOf(host))));
  try {
    const records = hosts.flatMap(({ url }) =>
      Array.from({ length: perHost }, (_, number) => {
        const path = hanging === 'interfaces' && number % 10 === 9 ? 'hung' : 'up';
        return [capability(STANDARDS[number % STANDARDS.length] ?? '', `${url}/${path}/${number}?`)];
      }),
    );
    heading(`spica monitor: ${counted(records.length, 'interface')} on ${HOSTS} hosts; a tenth of the ${hanging} hang`);
    await measure(installation, records, 'SELECT service_state, COUNT(*) FROM monitor.service GROUP BY service_state');
  } finally {
    await Promise.all(hosts.map((host) => host.close()));
  }
}

async function measureTables(installation: Installation, scale: number): Promise<void> {
  const host = await serveMockHost({ '/tap': tapService([]), '/tap/tables': largeTableset(scale * TABLES_BYTES) });
  heading(`spica monitor: ${megabytes((scale * TABLES_BYTES) / 1e6)} of VOSI tables`);
  const query = `SELECT 'tables', COUNT(*) FROM glots.tables UNION ALL SELECT 'columns', COUNT(*) FROM glots.columns`;
  await measure(installation, [[capability('TAP', `${host.url}/tap`)]], query).finally(() => host.close());
}

export const MONITOR_PARTS: Record<string, (installation: Installation, scale: number) => Promise<void>> = {
  hosts: (installation, scale) => measureLiveness(installation, scale, 'hosts'),
  interfaces: (installation, scale) => measureLiveness(installation, scale, 'interfaces'),
  tables: measureTables,
};

/** Measures one part, or all. Each works on an empty registry of its own. */
export async function measureMonitor(
  install: (name: string) => Installation,
  scale: number,
  part: string | true,
): Promise<void> {
  for (const [name, measurePart] of Object.entries(MONITOR_PARTS)) {
    if (part === true || part === name) await measurePart(install(name), scale);
  }
}

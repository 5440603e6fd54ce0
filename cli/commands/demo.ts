import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { Command } from 'commander';
import { untilAborted } from '../../base/signals.js';
import type { Database } from '../../db/database.js';
import { addSource } from '../../harvester/sources/add-source.js';
import { harvestSource } from '../../harvester/harvest.js';
import { DEMO_RECORDS } from '../../monitor/mock/demo-records.js';
import { monitorDemo } from '../../monitor/mock/demo-round.js';
import { withPlainHttp } from '../../monitor/mock/demo-services.js';
import { type LoopbackRegistry, serveRepository } from '../../oai/provider/loopback.js';
import { MemoryRepository } from '../../oai/provider/memory-repository.js';
import { packagePath } from '../../package-info.js';
import { QueryRunner } from '../../tap/query-runner.js';
import { readRecordFiles } from '../../voresource/read-files.js';
import { parseRecord } from '../../voresource/read-record.js';
import type { ResourceRecord } from '../../voresource/record.js';
import { settingsOf, withDatabase } from '../context.js';
import { describeRound } from '../words/monitor.js';
import { describeOutcomes } from '../words/outcomes.js';
import { printResultTable } from '../result-table.js';
import { addListenOptions, createLogger, listen, type ListenOptions } from '../serving.js';
import { onAbruptExit, stopSignal } from '../shutdown.js';
import { print } from '../terminal.js';

const RECORDS_A_PAGE = 10;

/** A proxy could not reach our loopback. */
const DIRECT = { client: { http: { env: {} } } };

const QUERY = `SELECT ivoid, res_title
FROM rr.resource NATURAL JOIN rr.stc_spatial
WHERE 1 = CONTAINS(POINT(83.82, -5.39), coverage) AND 1 = ivo_hashlist_has(waveband, 'optical')
ORDER BY ivoid`;

export function configure(command: Command): void {
  addListenOptions(command, 'warn')
    .description('Harvest and serve a small fictional registry. It needs no network and leaves your data alone.')
    .action(async (options: ListenOptions) => {
      const stop = stopSignal();
      const dataDir = mkdtempSync(join(tmpdir(), 'spica-demo-'));
      const cleanUp = (): Promise<void> => Promise.resolve(rmSync(dataDir, { recursive: true, force: true }));
      onAbruptExit(cleanUp);
      const records = await readExamples();
      const publisher = await serveExamples(records);
      try {
        await withDatabase({ dataDir, postgresBin: settingsOf(command).postgresBin }, (database) =>
          demonstrate(database, publisher.url, records, options, stop),
        );
      } finally {
        await publisher.close();
        await cleanUp();
      }
    });
}

async function readExamples(): Promise<ResourceRecord[]> {
  const texts = [...DEMO_RECORDS];
  for await (const { entry } of readRecordFiles([packagePath('examples')]))
    if (entry.kind === 'record') texts.push(entry.record.xml);
  return texts.map((xml) => parseRecord(withPlainHttp(xml)));
}

function serveExamples(records: readonly ResourceRecord[]): Promise<LoopbackRegistry> {
  const registryIdentifier = records.find(({ root }) => root.type?.local === 'Registry')?.identifier;
  const repository = new MemoryRepository({ name: 'A fictional publishing registry', registryIdentifier });
  for (const record of records) repository.put(record);
  return serveRepository(repository, { maxRecords: RECORDS_A_PAGE });
}

async function demonstrate(
  database: Database,
  sourceUrl: string,
  records: readonly ResourceRecord[],
  options: ListenOptions,
  stop: AbortSignal,
): Promise<void> {
  print(`Harvesting a fictional registry at ${sourceUrl}, ${RECORDS_A_PAGE} records a page`);
  const { counts, error } = await harvestSource(
    database,
    (await addSource(database, sourceUrl, DIRECT)).source,
    DIRECT,
  );
  if (error !== undefined) throw new Error(`The harvest failed: ${error}`);
  print(
    `${describeOutcomes(counts)}\n\nAsking its fictional services, which run on this machine. Their earlier days are made up.`,
  );
  print(
    `${describeRound(await monitorDemo(database, records))}\n\nWhich optical data cover the Orion Nebula?\n\n${QUERY}\n`,
  );
  await printResultTable(await new QueryRunner(database).run(QUERY));

  const { url, close } = await listen(database, { ...options, logger: createLogger(options.logLevel) });
  print(`
The demo is listening on ${url}

  Search pages       ${url}/
  Lint reports       ${url}/publishers
  Live tables        ${url}/resource?id=ivo://aurora.example/tap
  A dead service     ${url}/resource?id=ivo://attic.example/quasars
  Old STC coverage   ${url}/resource?id=ivo://attic.example/loop
  A footprint        ${url}/resource?id=ivo://attic.example/patrol
  TOPCAT and pyvo    ${url}/tap
  OAI-PMH            ${url}/oai?verb=Identify

Ctrl-C ends it and removes its data. To harvest and serve the real VO:

  npx spica sources add --rofr && npx spica serve --online`);
  await untilAborted(stop);
  await close();
}

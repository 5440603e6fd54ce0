import { writeFileSync } from 'node:fs';
import { hostname } from 'node:os';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { runProgram } from '../support/programs.js';
import { scratchFolder } from '../support/scratch.js';
import { createExampleDatabase, startTestServer } from '../support/server.js';

/** All but those for ObsCore, ObsLocTAP and EPN-TAP tables, which a registry does not have. */
const STAGES = 'TMV TME TMS TMC CPV CAP AVV QGE QPO QAS UWS MDQ UPL EXA';

const EXPECTED = [
  // RegTAP 1.2 demands this type, which is newer than Debian's taplint.
  'W-CAP-CULF-1 Custom feature type "ivo://ivoa.net/std/tapregext#features-adql-conditional" for language ADQL',
  // pyvo looks for MOC under this type.
  'W-CAP-CULF-2 Custom feature type "ivo://org.gavo.dc/std/exts#extra-adql-keywords" for language ADQL',
];

test('taplint finds no error, and warns only of two types of feature', async () => {
  const { url } = await startTestServer(await createExampleDatabase(), { urlUploads: {} });
  // With a hosts file of its own, Java looks up no outside name.
  const hosts = join(scratchFolder(), 'hosts');
  writeFileSync(hosts, `127.0.0.1 localhost ${hostname()}\n`);
  const options = [`tapurl=${url}/tap`, `stages=${STAGES}`, 'report=EWFS', 'truncate=2000'];
  const report = await runProgram('stilts', [`-Djdk.net.hosts.file=${hosts}`, 'taplint', ...options]);
  expect(report.match(/^Section \w+/gm)).toHaveLength(STAGES.split(' ').length);
  expect(report.match(/^[EWF]-.*/gm)).toEqual(EXPECTED);
});

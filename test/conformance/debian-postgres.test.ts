import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { packagePath } from '../../package-info.js';
import { runSpica } from '../support/cli.js';
import { scratchFolder } from '../support/scratch.js';

test("the embedded server runs on Debian's PostgreSQL 15, and its dump opens on npm's", async () => {
  const [debian, packaged] = [scratchFolder(), scratchFolder()];
  const dump = join(scratchFolder(), 'dump');
  async function spica(dataDir: string, ...args: string[]) {
    const { code, stdout, stderr } = await runSpica(['--data', dataDir, ...args], { env: { LC_ALL: 'POSIX' } });
    expect(code, stderr).toBe(0);
    return stdout;
  }
  const query = "SELECT ivoid, LOWER('É') AS e, ivo_hasword('Über', 'über') AS hit FROM rr.resource";

  await spica(debian, 'import', packagePath('examples/aurora-org.xml'), '--postgres-bin', '/usr/lib/postgresql/15/bin');
  expect(readFileSync(join(debian, 'postgres/cluster/PG_VERSION'), 'utf8')).toBe('15\n');
  const rows = await spica(debian, 'query', query, '--format', 'csv');
  expect(rows).toMatch(/^ivoid,e,hit\nivo:\S+,é,1\n$/);

  await spica(debian, 'dump', dump);
  await spica(packaged, 'restore', dump, '--postgres-bin', 'npm');
  expect(await spica(packaged, 'query', query, '--format', 'csv')).toBe(rows);
});

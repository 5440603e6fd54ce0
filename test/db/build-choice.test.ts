import { execFileSync } from 'node:child_process';
import { mkdirSync, renameSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { copyBinaries, installedBinaries } from '../../db/embedded/binaries.js';
import { installedBuilds } from '../../db/embedded/installed.js';
import { describePostgres } from '../../db/embedded/running-build.js';
import { packagePath } from '../../package-info.js';
import { openDatabase } from '../../store/open.js';
import { runSpica } from '../support/cli.js';
import { sqlRows } from '../support/database.js';
import { scratchFolder } from '../support/scratch.js';

/** A build in a folder that the server's user can reach. Returns its bin/. */
function build(fill: (root: string) => void) {
  const root = scratchFolder();
  fill(root);
  execFileSync('chmod', ['-R', 'a+rX', root]);
  return join(root, 'bin');
}

/** Tells its version, and fails at everything else. */
function brokenBuild(version: string) {
  return build((root) => {
    mkdirSync(join(root, 'bin'));
    const script = `#!/bin/sh\n[ "$1" = --version ] && exec echo "postgres (PostgreSQL) ${version}"\necho broken; exit 1\n`;
    writeFileSync(join(root, 'bin/postgres'), script, { mode: 0o755 });
  });
}

/** Also has an initdb that tells where its extensions are. */
function fakeBuild(version: string, hasTrigrams = true) {
  const bin = brokenBuild(version);
  const script = `#!/bin/sh\necho share_path=${hasTrigrams ? bin : '/'} >&2; exit 1\n`;
  writeFileSync(join(bin, 'initdb'), script, { mode: 0o755 });
  mkdirSync(join(bin, 'extension'), { mode: 0o755 });
  writeFileSync(join(bin, 'extension/pg_trgm.control'), '');
  return bin;
}

describe('another build of PostgreSQL', () => {
  const dataDir = scratchFolder();
  const bin = build((root) => copyBinaries(installedBinaries(), root));
  const spica = (...args: string[]) => runSpica(['--data', dataDir, ...args]);

  async function served() {
    const database = await openDatabase({ dataDir });
    const query = "SELECT setting, (SELECT count(*)::int FROM rr.resource) FROM pg_config WHERE name = 'BINDIR'";
    const [row] = await sqlRows(database, query).finally(() => database.close());
    return { bin: row![0], records: row![1] };
  }

  it('that does not start is not kept', async () => {
    await spica('import', packagePath('examples/aurora-org.xml'), '--postgres-bin', 'npm');
    const broken = brokenBuild('18.1');
    expect(await spica('status', '--postgres-bin', broken)).toMatchObject({
      code: 1,
      stderr: expect.stringMatching(/did not start[^]*broken/),
    });
    expect(await served()).toEqual({ bin: expect.not.stringContaining(broken), records: 1 });
  });

  it('cannot take over while the database runs, and says so', async () => {
    const database = await openDatabase({ dataDir });
    try {
      expect(await describePostgres(database)).toMatchObject({
        build: 'npm',
        advice: expect.stringContaining('--postgres-bin'),
      });
      await expect(openDatabase({ dataDir, postgresBin: bin })).rejects.toThrow(/running on npm's.*Stop "spica serve"/);
    } finally {
      await database.close();
    }
  });

  it('takes over a cluster, and serves it from then on', async () => {
    const { code } = await runSpica(['status'], { env: { SPICA_DATA: dataDir, SPICA_POSTGRES_BIN: bin } });
    expect(code).toBe(0);
    expect(await served()).toEqual({ bin, records: 1 });
  });

  it.for([
    ['14.9', /needs PostgreSQL 15 or later; this is 14/],
    ['17.2', /belongs to PostgreSQL 18.*are version 17/],
    ['18.1', /did not start/],
  ] as const)('that is refused (%s) leaves the choice as it was', async ([version, cause]) => {
    const refused = await spica('status', '--postgres-bin', brokenBuild(version));
    expect(refused).toMatchObject({ code: 1, stderr: expect.stringMatching(cause) });
    expect(await served()).toEqual({ bin, records: 1 });
  });

  it("does not give way to npm's", async () => {
    await expect(openDatabase({ dataDir, postgresBin: 'npm' })).rejects.toThrow(/cannot read.*Restore a dump/);
  });

  it('is found if it is released, recent and has pg_trgm, the newest first', () => {
    const [old, newest, beta, bare, minor] = [
      fakeBuild('14.9'),
      fakeBuild('17.10'),
      fakeBuild('19beta1'),
      fakeBuild('18.1', false),
      fakeBuild('17.9'),
    ];
    const found = installedBuilds([old, minor, beta, scratchFolder(), bare, newest, bin]);
    expect(found.map((build) => build.bin)).toEqual([bin, newest, minor]);
  });

  it('on the PATH is chosen for a new folder, but not for an old one', async () => {
    const env = { PATH: `${fakeBuild('99.1')}:${process.env.PATH}` };
    expect((await runSpica(['status'], { env })).stderr).toContain('could not be created');
    expect((await runSpica(['status', '--data', dataDir], { env })).code).toBe(0);
  });

  it('that lacks initdb cannot make a cluster', async () => {
    expect(await runSpica(['status', '--postgres-bin', brokenBuild('18.1')])).toMatchObject({
      code: 1,
      stderr: expect.stringMatching(/could not be created.*initdb/),
    });
  });

  it("that is gone is not replaced by npm's, but by one that is named", async () => {
    const moved = build((root) => renameSync(dirname(bin), root));
    expect(await spica('status')).toMatchObject({
      code: 1,
      stderr: expect.stringMatching(`${bin} cannot run.*Nothing was changed.*--postgres-bin`),
    });
    expect((await spica('status', '--postgres-bin', moved)).code).toBe(0);
    expect(await served()).toEqual({ bin: moved, records: 1 });
  });
});

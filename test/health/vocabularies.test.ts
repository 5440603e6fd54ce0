import { expect, it, vi } from 'vitest';
import { readHealth } from '../../health/health.js';
import { isJobDue } from '../../store/job-outcomes.js';
import { refreshVocabularies } from '../../store/vocabularies/refresh.js';
import { SMALL_UAT } from '../lint/support.js';
import { createTestDatabase, sqlRows } from '../support/database.js';
import { listen } from '../support/fake-registry.js';

it('an unwatched update stores only what changed, shows its faults, and comes back sooner the less it got', async () => {
  vi.stubEnv('no_proxy', '*');
  const database = await createTestDatabase();
  const served = new Map<string | undefined, string>();
  const { origin: mirror } = await listen(({ url }, response) =>
    response.writeHead(served.has(url) ? 200 : 404).end(served.get(url)),
  );
  const refresh = async () => {
    const { stored } = await refreshVocabularies(database, { mirror });
    const pause = await sqlRows(
      database,
      `SELECT round(extract(epoch FROM next_at - now()) / 3600)::int FROM spica.job_outcome`,
    );
    return [stored, pause.flat()[0]];
  };
  const problems = async () => (await readHealth(database, 'visitor')).problems;

  expect(await isJobDue(database.db, 'vocabularies')).toBe(true);
  expect(await refresh()).toEqual([[], 1]);
  expect(await isJobDue(database.db, 'vocabularies')).toBe(false);
  expect(await problems()).toMatchObject([
    { kind: 'vocabulary-update', severity: 'warning', cause: expect.stringContaining('404') },
    { kind: 'no-vocabularies', itemCount: 3 },
  ]);

  served.set('/rdf/uat', SMALL_UAT);
  expect(await refresh()).toEqual([['uat.desise'], 24]);
  expect(await refresh()).toEqual([[], 24]);

  // As it is once the server has run without --online for a while.
  await sqlRows(database, `UPDATE spica.job_outcome SET next_at = now() - interval '2 days'`);
  expect(await isJobDue(database.db, 'vocabularies')).toBe(true);
  expect(await problems()).toMatchObject([{ kind: 'no-vocabularies', itemCount: 2 }]);
});

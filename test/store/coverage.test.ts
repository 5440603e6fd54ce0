import { PassThrough, Readable } from 'node:stream';
import { buffer } from 'node:stream/consumers';
import { beforeAll, expect, it } from 'vitest';
import { compileAdql } from '../../adql/compile.js';
import type { Database } from '../../db/database.js';
import { parseMoc } from '../../sky/moc-ascii.js';
import { saveFootprint, setDerivedCoverage } from '../../store/derived/coverage.js';
import { restoreDump } from '../../store/dump/restore.js';
import { writeDump } from '../../store/dump/write.js';
import { catchUp } from '../../store/upgrade/catch-up.js';
import { createTestDatabase, sqlRows, storeRecords } from '../support/database.js';
import { profile, recordWith, times } from '../support/stc.js';

const URL = 'https://aurora.example/moc.fits';
const OLD = profile(`${times(1, 2, 'MJDTime')}<AllSky/>`);
const FOOTPRINT = `<footprint>${URL}</footprint>`;

let database: Database;

const short = (rows: unknown[][]) => rows.map((row) => row.join(' ').replace('ivo://aurora.example/', '')).sort();

const origins = async () => short(await sqlRows(database, 'TABLE monitor.coverage_origin'));

/** Those with spatial coverage by what the search's filter counts. */
const counted = async () =>
  short(await sqlRows(database, `SELECT ivoid FROM spica.filter_values WHERE stated::text LIKE '%stc_spatial%'`));

async function at(ra: number, dec: number) {
  const { sql, parameters } = compileAdql(`SELECT ivoid, origin FROM rr.stc_spatial NATURAL JOIN monitor.coverage_origin
    WHERE axis = 'spatial' AND 1 = CONTAINS(POINT(${ra}, ${dec}), coverage)`);
  return short((await database.pool.query(sql, parameters)).rows.map(Object.values));
}

beforeAll(async () => {
  database = await createTestDatabase();
  await storeRecords(database, [
    recordWith(OLD + FOOTPRINT, 'old'),
    recordWith(`${OLD}<spatial>0/0</spatial>${FOOTPRINT}`, 'own'),
    recordWith(FOOTPRINT, 'bare'),
  ]);
});

it('names the origin of each axis', async () => {
  expect(await origins()).toEqual(['old spatial stc', 'old temporal stc', 'own spatial record', 'own temporal stc']);
  expect(await at(45, 45)).toEqual(['old stc', 'own record']);
});

it("lets a footprint beat the STC profile but not the record's own MOC, through updates and a restore", async () => {
  for (const name of ['old', 'own', 'bare']) {
    const footprint = { ivoid: `ivo://aurora.example/${name}`, url: URL, moc: parseMoc('0/4'), fetchedAt: new Date() };
    await saveFootprint(database, footprint);
  }
  await catchUp(database);
  expect(short(await sqlRows(database, `SELECT ivoid FROM spica.change WHERE kind = 'derived'`))).toEqual([
    'bare',
    'old',
  ]);
  const expected = [['bare footprint', 'old footprint'], ['own record'], ['bare', 'old', 'own']];
  expect([await at(0, 0), await at(45, 45), await counted()]).toEqual(expected);

  await storeRecords(database, [recordWith(`${OLD}${FOOTPRINT}<waveband>UV</waveband>`, 'old')]);
  expect([await at(0, 0), await at(45, 45), await counted()]).toEqual(expected);

  const pipe = new PassThrough();
  const [dump] = await Promise.all([buffer(pipe), writeDump(database, pipe)]);
  await restoreDump(database, Readable.from([dump]), true);
  expect([await at(0, 0), await at(45, 45), await counted()]).toEqual(expected);
});

it('forgets a footprint whose URL the record has dropped', async () => {
  await storeRecords(database, [recordWith(OLD, 'old')]);
  expect(await at(0, 0)).toEqual(['bare footprint', 'old stc']);
});

it("keeps to the records' own elements while derived coverage is off", async () => {
  expect([await setDerivedCoverage(database, true), await setDerivedCoverage(database, false)]).toEqual([false, true]);
  await catchUp(database);
  await storeRecords(database, [recordWith(OLD, 'later')]);
  expect([await origins(), await at(0, 0), await counted()]).toEqual([['own spatial record'], [], ['own']]);
  expect(await sqlRows(database, 'TABLE rr.stc_temporal')).toEqual([]);

  await setDerivedCoverage(database, true);
  await catchUp(database);
  expect(await at(0, 0)).toEqual(['bare footprint', 'later stc', 'old stc']);
});

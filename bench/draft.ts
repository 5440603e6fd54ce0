import { open } from 'node:fs/promises';
import { join } from 'node:path';
import { readFileSync } from 'node:fs';
import { errorCode } from '../base/errors.js';
import { formatMoc, parseMoc } from '../sky/moc-ascii.js';
import { mocJsonToAscii } from '../sky/moc-json.js';
import { DEGREE } from '../sky/sphere.js';
import { padding, writeHeader } from '../votable/fits/cards.js';
import { type Finished, quantile, runCommand, startSpica } from './processes.js';
import { duration, figure, heading, megabytes, ratio } from './report.js';

const ROWS = 10_000_000;
const BATCH = 100_000;
const ROW_BYTES = 32;
const RUNS = 3;

/** Stars in no order, on a part of the sky whose edge makes the two MOCs worth comparing. */
async function writeCatalogue(path: string): Promise<void> {
  const columns = Object.entries({ id: 'K', ra: 'D', dec: 'D', Vmag: 'E', visits: 'J' }).flatMap(
    ([name, form], index) => [[`TTYPE${index + 1}`, name] as const, [`TFORM${index + 1}`, form] as const],
  );
  const size = { NAXIS1: ROW_BYTES, NAXIS2: ROWS, PCOUNT: 0, GCOUNT: 1, TFIELDS: 5 };
  const file = await open(path, 'w');
  await file.appendFile(writeHeader({ SIMPLE: true, BITPIX: 8, NAXIS: 0, EXTEND: true }));
  await file.appendFile(
    writeHeader({ XTENSION: 'BINTABLE', BITPIX: 8, NAXIS: 2, ...size, ...Object.fromEntries(columns) }),
  );
  const bytes = Buffer.alloc(BATCH * ROW_BYTES);
  for (let row = 0; row < ROWS; row++) {
    const at = (row % BATCH) * ROW_BYTES;
    bytes.writeUInt32BE(row, at + 4);
    bytes.writeDoubleBE(10 + 300 * ((row * Math.SQRT2) % 1), at + 8);
    bytes.writeDoubleBE(Math.asin(1.5 * ((row * Math.PI) % 1) - 0.6) / DEGREE, at + 16);
    bytes.writeFloatBE(8 + 12 * ((row * Math.E) % 1), at + 24);
    bytes.writeInt32BE(row % 97, at + 28);
    if (at + ROW_BYTES === bytes.length) await file.appendFile(bytes);
  }
  await file.appendFile(padding(ROWS * ROW_BYTES));
  await file.close();
}

/** Undefined if STILTS is not installed. */
function runStilts(path: string, cells: string): Promise<Finished | undefined> {
  const args = ['pixfoot', `in=${path}`, 'order=6', 'ra=ra', 'dec=dec', 'mocfmt=json', `out=${cells}`];
  return runCommand('stilts', args).catch((error: unknown) => {
    if (errorCode(error) === 'ENOENT') return undefined;
    throw error;
  });
}

/** The two take turns. Returns whether their MOCs agree. */
export async function measureDraft(folder: string): Promise<boolean> {
  const [path, cells] = [join(folder, 'stars.fits'), join(folder, 'moc.json')];
  await writeCatalogue(path);
  const ours: Finished[] = [];
  const theirs: number[] = [];
  for (let run = 0; run < RUNS; run++) {
    ours.push(
      await startSpica(join(folder, 'data'), 'draft', path, '--identifier', 'ivo://bench.example/stars').finished,
    );
    const stilts = await runStilts(path, cells);
    if (stilts !== undefined) theirs.push(stilts.seconds);
  }
  const seconds = quantile(
    ours.map((run) => run.seconds),
    0.5,
  );
  heading(`${ROWS.toLocaleString('en')} FITS rows of five numbers, whole process, median of ${RUNS}`);
  figure('spica draft', duration(seconds), megabytes(Math.max(...ours.map((run) => run.megabytes))));
  if (theirs.length === 0) {
    figure('stilts pixfoot', 'not installed');
    return true;
  }
  const moc = formatMoc(parseMoc(/<spatial>([^<]*)/.exec(ours[0]?.output ?? '')?.[1] ?? ''));
  const agree = moc === formatMoc(parseMoc(mocJsonToAscii(readFileSync(cells, 'utf8'))));
  figure('stilts pixfoot', duration(quantile(theirs, 0.5)));
  figure('our share of its time', ratio(seconds / quantile(theirs, 0.5)));
  figure('the MOCs', agree ? 'agree' : 'DIFFER');
  return agree;
}

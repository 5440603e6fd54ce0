import { charsetOf } from '../../http/error.js';
import type { HttpResponse } from '../../http/http-client.js';
import { coarsen } from '../../sky/moc-coarsen.js';
import { type Moc, MocError } from '../../sky/moc.js';
import { parseMoc } from '../../sky/moc-ascii.js';
import { mocJsonToAscii } from '../../sky/moc-json.js';
import { readFitsMoc } from '../../votable/fits/moc.js';
import { isFits } from '../../votable/fits/read.js';
import { decodeStream, unpack } from '../../xml/decode.js';
import { describeAnswer, InvalidAnswer } from '../asking/faults.js';
import { upTo } from './fetching.js';

/** A footprint is coarsened, one order at a time, until it has no more ranges of cells than this. */
const MAX_FOOTPRINT_RANGES = 10_000;
/** Later cells may close the gaps between earlier ones, so a MOC is not coarsened early without need. */
const RANGES_WHILE_READING = 100_000;
const MAX_TEXT_MEGABYTES = 8;
const MAX_FITS_MEGABYTES = 128;

async function readTextMoc(bytes: AsyncIterable<Buffer>, charset: string | undefined): Promise<Moc> {
  let read = '';
  for await (const more of decodeStream(upTo(bytes, MAX_TEXT_MEGABYTES), charset)) read += more;
  // CDS's programs put comments before either form.
  const text = read.replace(/^[ \t]*#.*$/gm, '').trim();
  if (/^(\[\s*)?\{/.test(text)) return parseMoc(mocJsonToAscii(text));
  // Of a MOC of time and space, the sky at any time. One of time alone is refused by the parser.
  if (/^[st]?\s*\d+\//.test(text))
    return parseMoc(text.replace(/t[\d\s,/-]+(s|$)/g, (times, sky) => (sky ? ' ' : times)));
  throw new InvalidAnswer(`The footprint is ${describeAnswer(text)}, not a MOC.`);
}

/** A MOC in FITS, ASCII or JSON, whatever its media type says. It may come out larger, but never smaller. */
export async function readFootprint(response: HttpResponse): Promise<Moc> {
  const stream = await unpack(response.body);
  const moc = isFits(stream.head)
    ? await readFitsMoc(upTo(stream.from(0), MAX_FITS_MEGABYTES), RANGES_WHILE_READING)
    : await readTextMoc(stream.from(0), charsetOf(response));
  if (moc.ranges.length === 0) throw new MocError('The footprint is empty.');
  return coarsen(moc, MAX_FOOTPRINT_RANGES);
}

import type { Survey } from '../survey.js';
import { aligned } from './aligned.js';
import { machineReadable } from './cds.js';
import type { CdsCatalogues } from './cds-readme.js';
import { csv } from './csv/index.js';
import { ecsv } from './ecsv.js';
import { fits } from './fits.js';
import type { Format } from './format.js';
import { ipac } from './ipac.js';
import { parquet } from './parquet.js';
import { binaries, binary, empty, otherTexts, otherXml } from './refused.js';
import { transients } from './transients/index.js';
import { vosiCapabilities, vosiTables } from './vosi.js';
import { votable } from './votable.js';

/** The first that knows a file's start reads it: those with a mark come first, and those whose layout is inferred last. */
export function inputFormats(survey: Survey, catalogues: CdsCatalogues): Format[] {
  return [
    ...[empty, fits, parquet, ...binaries, binary],
    ...[votable, vosiTables, vosiCapabilities, ecsv, machineReadable, catalogues, transients(survey), ipac],
    ...[...otherTexts, otherXml, aligned(survey), csv],
  ];
}

import type { Survey } from '../survey.js';
import { csv } from './csv/index.js';
import type { Format } from './format.js';
import { binary, empty, fits, otherXml, zip } from './refused.js';
import { transients } from './transients/index.js';
import { vosiTables } from './vosi.js';
import { votable } from './votable.js';

/** The first that knows a file's start reads it. So a binary format goes before `binary`, and any other before `csv`. */
export function inputFormats(survey: Survey): Format[] {
  return [empty, fits, zip, binary, transients(survey), votable, vosiTables, otherXml, csv];
}

import { counted } from '../../base/text.js';
import { MAX_RECORD_BYTES, MEGABYTE } from '../../xml/limits.js';
import { parseXml } from '../../xml/parse.js';
import { wholeText, xmlRootOf } from '../input.js';
import { validTables } from '../tables.js';
import type { Format } from './format.js';

/** A VOSI tables document, or one about a single table. */
export const vosiTables: Format = {
  extensions: ['xml'],
  sniff: (sample) => ['tableset', 'table'].includes(xmlRootOf(sample) ?? ''),
  async read(input) {
    const tables = validTables(parseXml(await wholeText(input, MAX_RECORD_BYTES / MEGABYTE)).root);
    input.note(`${counted(tables.length, 'table')} described, without rows to take coverage from`);
    return tables;
  },
};

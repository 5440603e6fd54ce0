import { MEGABYTE } from '../../base/bytes.js';
import { counted } from '../../base/text.js';
import { MAX_RECORD_BYTES } from '../../xml/limits.js';
import { parseXml } from '../../xml/parse.js';
import { attribute, children } from '../../xml/tree.js';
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

/** What a TAP service says about itself, for its own record. */
export const vosiCapabilities: Format = {
  extensions: ['xml'],
  sniff: (sample) => xmlRootOf(sample) === 'capabilities',
  async read(input, survey) {
    const capabilities = children(parseXml(await wholeText(input, MAX_RECORD_BYTES / MEGABYTE)).root, 'capability');
    const isTap = capabilities.some((element) =>
      /^ivo:\/\/ivoa.net\/std\/tap$/i.test(attribute(element, 'standardID') ?? ''),
    );
    if (!isTap) return 'It is a VOSI capabilities document, but not that of a TAP service.';
    if (survey.options.type !== 'tap')
      return 'It has the capabilities of a TAP service, which only a new record of --type tap takes.';
    survey.capabilities = capabilities;
    input.note(
      `${counted(capabilities.length, 'capability', 'capabilities')}, with the languages, formats and limits of TAP`,
    );
    return [];
  },
};

import { rememberLatest } from '../../base/remember.js';
import { DAY_MS } from '../../base/time.js';
import { parseDate } from '../../voresource/dates.js';
import { attribute, type XmlElement } from '../../xml/tree.js';
import type { RecordSubject } from './subject.js';

/** Time zones, and dates without a time, make shorter differences meaningless. */
export const DATE_TOLERANCE_MS = DAY_MS;

export interface RecordDate {
  readonly at: XmlElement;
  /** Set for the dates of the record itself; the others are those of the resource. */
  readonly attribute: string | undefined;
  readonly value: string;
  /** In lower case, with deprecated roles replaced. */
  readonly role: string;
  readonly date: Date | undefined;
}

function readDates(subject: RecordSubject): RecordDate[] {
  const { root, vocabularies } = subject;
  const own = ['created', 'updated'].flatMap((name) => {
    const value = attribute(root, name);
    return value === undefined ? [] : [{ at: root, attribute: name, value, role: name, date: parseDate(value) }];
  });
  const curated = subject.values('curation/date').map(({ at, value }) => {
    const role = vocabularies.dateRole.preferred(attribute(at, 'role') ?? '').toLowerCase();
    return { at, attribute: undefined, value, role, date: parseDate(value) };
  });
  return [...own, ...curated];
}

export const datesOf: (subject: RecordSubject) => readonly RecordDate[] = rememberLatest(readDates);

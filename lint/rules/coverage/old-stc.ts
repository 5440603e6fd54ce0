import { loneStcProfile } from '../../record/coverage.js';
import type { RecordRule } from '../../record/subject.js';

export const rule: RecordRule = {
  name: 'coverage/old-stc',
  severity: 'warning',
  summary: 'Coverage given only as an STC profile',
  reason:
    'VODataService 1.2 deprecates it, and RegTAP does not read it, so no search by position, time or energy finds ' +
    'the resource.',
  hint: 'Add the elements spatial (a MOC), temporal (MJD) and spectral (Joule).',
  good: '<coverage><spatial>0/0-11</spatial></coverage>',
  bad: '<coverage><stc:STCResourceProfile>…</stc:STCResourceProfile></coverage>',
  *check(subject) {
    const at = loneStcProfile(subject);
    if (at !== undefined) yield { at, message: 'The coverage is given only in the deprecated STCResourceProfile.' };
  },
};

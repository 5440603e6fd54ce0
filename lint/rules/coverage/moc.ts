import { MocError } from '../../../sky/moc.js';
import { mocIn } from '../../../voresource/coverage.js';
import type { RecordRule } from '../../record/subject.js';

export const rule: RecordRule = {
  name: 'coverage/moc',
  severity: 'error',
  summary: 'Spatial coverage that is not a MOC',
  reason: 'Registries cannot index it, so searches by position leave the resource out.',
  hint: 'Write the ASCII form of a MOC: an order, a slash, and cells or ranges of cells, separated by blanks.',
  good: '<coverage><spatial>3/100-120 700</spatial></coverage>',
  bad: '<coverage><spatial>3/100-120 900</spatial></coverage>',
  *check(subject) {
    for (const { at, value } of subject.values('coverage/spatial')) {
      const moc = value === '' ? undefined : mocIn(at);
      if (moc instanceof MocError) yield { at, value, message: `The MOC is broken. ${moc.message}` };
    }
  },
};

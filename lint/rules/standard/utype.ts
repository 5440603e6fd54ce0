import { nearest } from '../../../vocab/nearest.js';
import { BUILT_IN_STANDARDS, ivoaStandard } from '../../../vocab/standards.js';
import { readTableset } from '../../../voresource/tableset/read.js';
import { child } from '../../../xml/tree.js';
import { quote } from '../../quote.js';
import type { RecordRule } from '../../record/subject.js';

const NAMES = [...BUILT_IN_STANDARDS.keys()].flatMap((ivoid) => ivoaStandard(ivoid) ?? []);
const PARTS = /^ivo:?\/*(?:www\.)?(?:ivoa|ivao|iova|ivo)\.\w+\/(?:stds?\/)?([^#/]+)(\/[^#]*)?(?:#(.*))?$/;

/** Short names are too close to each other, and a name that is near none may be that of a new standard. */
function meantName(name: string): string | undefined {
  const letters = name.replace(/[^a-z]/g, '').replace('epncore', 'epntap');
  return nearest(letters, NAMES, Math.min(2, Math.floor(letters.length / 5)));
}

function meantKey(key: string): string {
  const [, word = '', version] = /^([a-z]+)[-_ ]?v?(\d\.\d)$/.exec(key) ?? [];
  return nearest(word, ['table'], 1) === undefined ? key : `table-${version}`;
}

function meant(utype: string): string | undefined {
  const [, name, path = '', key] = PARTS.exec(utype) ?? [];
  const standard = name && meantName(name);
  return standard && `ivo://ivoa.net/std/${standard}${path}${key === undefined ? '' : `#${meantKey(key)}`}`;
}

export const rule: RecordRule = {
  name: 'standard/utype',
  severity: 'warning',
  fixes: 'unsafe',
  summary: "A utype that misspells the identifier of one of the IVOA's standards",
  reason: 'Clients find the tables of EPN-TAP, ObsCore and others by the exact utype of the table or its schema.',
  hint: 'Write the identifier as the standard gives it.',
  good: '<table><name>patrol.epn_core</name><utype>ivo://ivoa.net/std/epntap#table-2.0</utype></table>',
  bad: '<table><name>patrol.epn_core</name><utype>ivo://ivoa.net/std/epn-tap#table-2.0</utype></table>',
  *check({ root }) {
    const { schemas, tables } = readTableset(root);
    for (const { element, utype: value } of [...schemas, ...tables]) {
      const fix = value === undefined ? undefined : meant(value.toLowerCase());
      if (value === undefined || fix === undefined || fix === value.toLowerCase()) continue;
      const at = child(element, 'utype') ?? element;
      yield { at, value, fix, message: `The utype ${quote(value)} misspells the identifier of a standard.` };
    }
  },
};

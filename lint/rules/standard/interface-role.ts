import type { Edit } from '../../../xml/edit/edit.js';
import { attribute, children } from '../../../xml/tree.js';
import { quote } from '../../quote.js';
import { repeats } from '../../record/checks.js';
import { setAttribute } from '../../record/edits.js';
import { isStandard } from '../../record/kinds.js';
import type { RecordRule } from '../../record/subject.js';

export const rule: RecordRule = {
  name: 'standard/interface-role',
  severity: 'warning',
  fixes: 'safe',
  summary: 'An interface of a service standard without a standard role',
  reason: 'Clients match the interfaces of a service with those of its standard by role.',
  hint: 'Use the role std if there is one interface, and distinct roles that start with std: if there are several.',
  good: `<endorsedVersion>1.0</endorsedVersion>
<interface xsi:type="vs:ParamHTTP" role="std">…</interface>`,
  bad: `<endorsedVersion>1.0</endorsedVersion>
<interface xsi:type="vs:ParamHTTP">…</interface>`,
  *check(subject) {
    const interfaces = isStandard(subject) ? children(subject.root, 'interface') : [];
    // Each version of a standard may have its own interface of a role.
    const repeated = new Set(repeats(interfaces, (intf) => `${attribute(intf, 'role')} ${attribute(intf, 'version')}`));
    for (const at of interfaces) {
      const value = attribute(at, 'role');
      if (value === undefined || !/^std(?::.|$)/.test(value)) {
        const message = value === undefined ? 'The interface has no role.' : `${quote(value)} is not a standard role.`;
        const isAlone = interfaces.length === 1;
        const edits = isAlone ? (): Edit[] => setAttribute(at, 'role', 'std') : undefined;
        yield { at, value, message, fix: isAlone ? 'std' : undefined, edits, isUnsafe: value !== undefined };
      } else if (repeated.has(at)) {
        yield { at, attribute: 'role', value, message: `There is already an interface with the role ${quote(value)}.` };
      }
    }
  },
};

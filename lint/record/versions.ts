import { attribute, children } from '../../xml/tree.js';
import { quote } from '../quote.js';
import type { RecordRule } from './subject.js';

/** A check that an attribute of each endorsedVersion has one of these values, or none. */
export function versionAttributeIn(name: string, allowed: readonly string[]): RecordRule['check'] {
  return function* ({ root }) {
    for (const at of children(root, 'endorsedVersion')) {
      const value = attribute(at, name);
      if (value === undefined || allowed.includes(value)) continue;
      const fix = allowed.find((candidate) => candidate === value.toLowerCase());
      yield { at, attribute: name, value, fix, message: `${quote(value)} is not a ${name} that a version can have.` };
    }
  };
}

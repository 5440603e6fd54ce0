import { nearest } from '../../vocab/nearest.js';
import { child, children, type XmlElement } from '../../xml/tree.js';
import type { SchemaError } from '../record/subject.js';
import type { Invalidity } from './invalidity.js';

/** Of the elements that the validator says it expected, the one that the unexpected one seems to misspell. */
function nearestName(message: string): string | undefined {
  const [, found, expected] = /^Element '([^']+)': This element is not expected\. [^(]*\( (.+) \)/.exec(message) ?? [];
  const similar = found === undefined ? undefined : nearest(found, expected?.split(', ') ?? [], 2);
  return similar && `<${found}> is probably meant to be <${similar}>.`;
}

/** Follows libxml2's paths, as far as they lead, and gives the element with its parent. */
function pathFinder(root: XmlElement): (path: string) => [at: XmlElement, parent: XmlElement] {
  const siblings = new Map<string, XmlElement[]>();
  return (path) => {
    let [at, parent] = [root, root];
    for (const step of path.split('/').slice(2)) {
      const [, name = '', position = '1'] = /^(?:[^:]+:)?([^[]+)(?:\[(\d+)\])?$/.exec(step) ?? [];
      const key = `${at.start} ${name}`;
      const candidates = siblings.get(key) ?? children(at, name === '*' ? undefined : name);
      siblings.set(key, candidates);
      const next = candidates[Number(position) - 1];
      if (next === undefined) break;
      [at, parent] = [next, at];
    }
    return [at, parent];
  };
}

/** What a message of libxml2 is about. */
function concernOf(message: string, at: XmlElement, parent: XmlElement): Partial<Invalidity> {
  const [, attribute, cause = ''] = /^Element '[^']+'(?:, attribute '([^']+)')?: (.*)/.exec(message) ?? [];
  if (attribute !== undefined) return { attribute };
  if (cause.startsWith('The type definition')) return { attribute: 'xsi:type' };
  if (cause.startsWith('This element is not expected')) return { within: parent };
  if (/^(?:Missing child|Character content|Element content .* is empty)/.test(cause)) return { within: at };
  if (cause.startsWith('Duplicate key-sequence')) return { at: child(at, 'name') ?? at };
  const lacking = /^The attribute '([^']+)' is required/.exec(cause)?.[1];
  return lacking === undefined ? {} : { lacks: `@${lacking}` };
}

export function validatorFaults(root: XmlElement, errors: readonly SchemaError[]): Invalidity[] {
  const find = pathFinder(root);
  return errors.map(({ message, path }) => {
    const [at, parent] = find(path);
    const hint = (): string | undefined => nearestName(message);
    return { at, message, hint, isFromValidator: true, ...concernOf(message, at, parent) };
  });
}

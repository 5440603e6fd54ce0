import { nearest } from '../../vocab/nearest.js';
import { NAMESPACES, prefixedName } from '../../xml/prefixes.js';
import { isElement, rawText, type XmlElement, XSI_NAMESPACE } from '../../xml/tree.js';
import { quote } from '../quote.js';
import { RESOURCE, STC_PROFILE, substitutesOf, typeNamed } from './core-types.js';
import { derivesFrom, type ElementType, type Values } from './element-type.js';
import type { Invalidity } from './invalidity.js';
import { sequenceFaults } from './sequence.js';

const NOT_BLANK = /[^ \t\r\n]/;

function badValue(at: XmlElement, attribute: string | undefined, value: string, values: Values): Invalidity {
  const what = attribute === undefined ? `<${at.local}>` : `the attribute ${attribute}`;
  const fix = values.choices.find((choice) => choice.toLowerCase() === value.toLowerCase());
  const message = `${quote(value)} is not allowed in ${what}.`;
  return { at, attribute, value, fix, message, hint: `It must be ${values.expected}.` };
}

function badType(at: XmlElement, declared: ElementType): Invalidity {
  const value = at.type && prefixedName(at.type);
  const hint = (): string => {
    const names = substitutesOf(declared);
    const similar = value && (names.find((name) => name.endsWith(`:${at.type?.local}`)) ?? nearest(value, names));
    return similar ? `It is probably meant to be ${similar}.` : `Give it one of these: ${names.join(', ')}.`;
  };
  const message =
    value === undefined ? `<${at.local}> lacks an xsi:type.` : `<${at.local}> cannot have the type ${quote(value)}.`;
  return { at, attribute: 'xsi:type', value, message, hint };
}

function checkAttributes(at: XmlElement, type: ElementType, faults: Invalidity[]): void {
  for (const written of at.attributes) {
    const { uri, local } = written;
    if (uri === '' && type.attributes.has(local)) {
      const [values, value] = [type.attributes.get(local), written.value.trim()];
      if (values?.accepts(value) === false) faults.push(badValue(at, local, value, values));
    } else if (type.extension === undefined && uri !== XSI_NAMESPACE && (uri === '' || type.foreign !== 'attributes')) {
      const attribute = prefixedName(written);
      const similar = nearest(local, type.attributes.keys());
      const hint = similar === undefined ? 'Remove it.' : `It is probably meant to be ${similar}.`;
      faults.push({ at, attribute, message: `<${at.local}> cannot have the attribute ${attribute}.`, hint });
    }
  }
  for (const name of type.requiredAttributes) {
    if (at.attributes.some(({ uri, local }) => uri === '' && local === name)) continue;
    faults.push({ at, lacks: `@${name}`, message: `<${at.local}> lacks the attribute ${name}.` });
  }
}

function checkText(at: XmlElement, { values, extension }: ElementType, faults: Invalidity[]): void {
  const inner = at.children.find(isElement);
  if (inner !== undefined && extension === undefined) {
    const hint = 'Write plain text, with &lt; for a < that is part of it.';
    faults.push({ at, message: `<${at.local}> may hold only text, but has the element <${inner.local}>.`, hint });
  } else if (values !== undefined) {
    const value = rawText(at).trim();
    if (!values.accepts(value)) faults.push(badValue(at, undefined, value, values));
  }
}

function badNamespace(at: XmlElement, within: XmlElement, expected: string): Invalidity {
  if (expected !== '') return { at, within, message: `<${at.local}> must be in the namespace ${expected}.` };
  const hint = 'The elements within a record have no namespace. Drop their prefix, or put xmlns="" on the record.';
  return { at, within, message: `Elements of the record are in the namespace ${at.uri}.`, hint };
}

/** One pass, which only notes that the sequence is broken. Finding out how is left to the rare case. */
function checkChildren(parent: XmlElement, type: ElementType, faults: Invalidity[]): void {
  let [position, count, required] = [-1, 0, 0];
  let [isRegular, hasText] = [true, false];
  for (const node of parent.children) {
    if (typeof node === 'string') hasText ||= NOT_BLANK.test(node);
    if (!isElement(node)) continue;
    const particle = type.foreign === 'elements' && node.uri !== '' ? undefined : type.particles?.get(node.local);
    if (particle === undefined) {
      isRegular = false;
      if (type.extension === 'unknown' && required >= type.required.length) break;
      continue;
    }
    count = particle.position === position ? count + 1 : 1;
    if (particle.position < position || count > particle.most) isRegular = false;
    if (particle.isRequired && count === 1) required += 1;
    position = particle.position;
    const uri = particle.type === STC_PROFILE ? NAMESPACES.stc : '';
    if (node.uri !== uri) faults.push(badNamespace(node, parent, uri));
    if (particle.type !== STC_PROFILE) checkElement(node, particle.type, faults);
  }
  if (hasText) {
    const hint = 'Put the text into the child that it belongs to, or remove it.';
    faults.push({ at: parent, within: parent, message: `<${parent.local}> has text outside its children.`, hint });
  }
  if (!isRegular || required < type.required.length)
    for (const fault of sequenceFaults(parent, type)) faults.push(fault);
}

function checkElement(at: XmlElement, declared: ElementType, faults: Invalidity[]): void {
  // The simple types that could stand in for plain text are not listed.
  if (at.type !== undefined && declared.name === undefined) return;
  const type = at.type === undefined ? declared : typeNamed(at.type, declared);
  if (type === undefined || type.isAbstract || !derivesFrom(type, declared)) {
    faults.push(badType(at, declared));
    return;
  }
  checkAttributes(at, type, faults);
  if (type.particles === undefined) checkText(at, type, faults);
  else checkChildren(at, type, faults);
}

/** Checks a record against what the core schemas say, without the schemas. */
export function structureFaults(root: XmlElement): Invalidity[] {
  const faults: Invalidity[] = [];
  checkElement(root, RESOURCE, faults);
  return faults;
}

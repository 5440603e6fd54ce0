import type { TableDeclaration } from '../regtap/declaration.js';
import type { Row } from '../regtap/mapping/row-set.js';
import { isTooLongForKey } from '../regtap/mapping/values.js';
import { column, PARENT_IVOID } from '../regtap/tables/columns.js';
import { authorityOf, registryPart } from '../vocab/ivoid.js';
import type { ResourceRecord } from '../voresource/record.js';
import { type Target, targetOf } from '../xml/edit/edit.js';
import { attribute, children, select, text, texts, textsAt, type XmlElement } from '../xml/tree.js';
import { type LineNumbering, lineOf, pathsOf, pathTo } from './place.js';
import { auxiliaryOf, isServedBy, standardInterfaces } from './record/capabilities.js';

/** What a record says about another. These are kept, so that it can be checked again when the other changes. */
export interface Reference {
  /** `auxiliary` is the access URL of an auxiliary capability, and its target is the standard. */
  readonly kind: 'related' | 'served-by' | 'standard' | 'auxiliary';
  /** An ivoid. */
  readonly target: string;
  /** As the record writes it. */
  readonly value: string;
  /** For a standard, the versions that the capability's interfaces name, joined by blanks. */
  readonly detail: string | null;
  readonly path: string;
  readonly line: number;
  /** The database does not keep this. */
  readonly element?: Target;
}

type Unplaced = Pick<Reference, 'kind' | 'target' | 'value'> & { at: XmlElement; name?: string; detail?: string };

function* identifierAt(kind: Reference['kind'], at: XmlElement, name: string, detail?: string): Generator<Unplaced> {
  const value = attribute(at, name);
  if (value === undefined || authorityOf(value) === undefined) return;
  yield { kind, target: registryPart(value), value, at, name, detail };
}

function* findReferences(root: XmlElement): Generator<Unplaced> {
  for (const relationship of select(root, 'content', 'relationship')) {
    const kind = isServedBy(relationship) ? 'served-by' : 'related';
    for (const at of children(relationship, 'relatedResource')) yield* identifierAt(kind, at, 'ivo-id');
  }
  for (const capability of children(root, 'capability')) {
    const interfaces = standardInterfaces(capability);
    const versions = interfaces.flatMap((intf) => attribute(intf, 'version') ?? []).join(' ');
    yield* identifierAt('standard', capability, 'standardID', versions || undefined);
    for (const at of select(capability, 'interface', 'securityMethod'))
      yield* identifierAt('standard', at, 'standardID');
    const target = auxiliaryOf(capability);
    if (target === undefined) continue;
    for (const at of interfaces.flatMap((intf) => children(intf, 'accessURL'))) {
      const value = text(at);
      if (value !== undefined) yield { kind: 'auxiliary', target, value, at };
    }
  }
}

export function referencesOf({ root }: ResourceRecord, lines: LineNumbering): Reference[] {
  const found = [...findReferences(root)].filter(({ target }) => !isTooLongForKey(target));
  const paths = pathsOf(
    root,
    found.map(({ at }) => at),
  );
  return found.map(({ kind, target, value, detail = null, at, name }) => {
    return {
      kind,
      target,
      value,
      detail,
      path: pathTo(paths.get(at), name),
      line: lineOf(at, lines),
      element: targetOf(at),
    };
  });
}

/** What the records that refer to a record need to know about it. */
export interface Facts {
  /** The access and mirror URLs of its own services, each with the standard's ivoid. */
  readonly urls: readonly (readonly [standard: string, url: string])[];
  /** In lower case. */
  readonly keys: readonly string[];
  /** Why the standard as a whole is deprecated; may be empty. */
  readonly deprecation?: string | undefined;
  readonly deprecatedVersions: readonly string[];
}

export function factsOf({ root }: ResourceRecord): Facts {
  const urls = children(root, 'capability').flatMap((capability) => {
    const standard = attribute(capability, 'standardID');
    if (standard === undefined || auxiliaryOf(capability) !== undefined) return [];
    const addresses = ['accessURL', 'mirrorURL'].flatMap((name) => textsAt(capability, 'interface', name));
    return addresses.map((url) => [registryPart(standard), url] as const);
  });
  const [deprecated] = children(root, 'deprecated');
  return {
    urls,
    keys: textsAt(root, 'key', 'name').map((key) => key.toLowerCase()),
    deprecation: deprecated === undefined ? undefined : (text(deprecated) ?? ''),
    deprecatedVersions: texts(
      children(root, 'endorsedVersion').filter((version) => attribute(version, 'use') === 'deprecated'),
    ),
  };
}

export const REFERENCE_TABLE: TableDeclaration = {
  schema: 'spica',
  name: 'lint_reference',
  std: false,
  life: 'derived',
  description: 'What records say about other records.',
  columns: [
    PARENT_IVOID,
    column('ordinal', 'integer', null, 'Orders the references of one record.'),
    column('kind', 'char', null, 'What kind of reference it is.'),
    column('target', 'char', null, 'The record that is referred to.'),
    column('value', 'unicodeChar', null, 'The reference as it is written.'),
    column('detail', 'unicodeChar', null, 'The versions of a standard that are named.'),
    column('path', 'unicodeChar', null, 'Where in the record it stands.'),
    column('line', 'integer', null, 'The line in the stored XML.'),
  ],
};

export const FACTS_TABLE: TableDeclaration = {
  schema: 'spica',
  name: 'lint_facts',
  std: false,
  life: 'derived',
  description: 'What lint needs to know about a record when others refer to it.',
  columns: [PARENT_IVOID, column('facts', 'unicodeChar', null, 'As JSON.')],
};

export function referenceRows(record: ResourceRecord): Row[] {
  const { ivoid } = record;
  // Spelt out, because a spread with further properties is much slower.
  return referencesOf(record, 'canonical').map(({ kind, target, value, detail, path, line }, ordinal) => {
    return { ivoid, ordinal, kind, target, value, detail, path, line };
  });
}

export function factsRow(record: ResourceRecord): Row {
  return { ivoid: record.ivoid, facts: JSON.stringify(factsOf(record)) };
}

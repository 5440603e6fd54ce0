import { attribute, child, children, text, type XmlElement } from '../../xml/tree.js';
import { mapInterfaceParameters } from './parameters.js';
import type { RowSet } from './row-set.js';
import { joined, key, lower, typeName } from './values.js';

const STANDARD_TYPES = new Set(['vstd:standard', 'vstd:servicestandard', 'vstd:standardkeyenumeration']);

export function mapStandard(rows: RowSet, root: XmlElement): void {
  // An endorsed version gives away a type that an extension derived from Standard.
  if (!STANDARD_TYPES.has(typeName(root) ?? '') && child(root, 'endorsedVersion') === undefined) return;
  const { ivoid } = rows;
  const deprecated = child(root, 'deprecated');
  rows.add('stdreg.standard', {
    ivoid,
    is_deprecated: deprecated === undefined ? 0 : 1,
    deprecation: text(deprecated),
  });

  for (const version of children(root, 'endorsedVersion')) {
    rows.add('stdreg.endorsed_version', {
      ivoid,
      version: text(version),
      version_status: lower(attribute(version, 'status')) ?? 'n/a',
      version_use: lower(attribute(version, 'use')),
    });
  }
  for (const schema of children(root, 'schema')) {
    rows.add('stdreg.standard_schema', {
      ivoid,
      namespace: attribute(schema, 'namespace'),
      location: text(child(schema, 'location')),
      namespace_description: text(child(schema, 'description')),
      examples: joined(children(schema, 'example'), ' '),
    });
  }
  for (const element of children(root, 'key')) {
    const name = text(child(element, 'name'));
    rows.add('stdreg.standard_key', {
      ivoid,
      key_name: name,
      key_uri: key(rows, element, '/key/name', name === undefined ? undefined : `${ivoid}#${name.toLowerCase()}`),
      key_description: text(child(element, 'description')),
    });
  }
  children(root, 'interface').forEach((intf, position) => {
    rows.add('stdreg.standard_interface', {
      ivoid,
      intf_index: position + 1,
      intf_type: typeName(intf),
      intf_role: lower(attribute(intf, 'role')),
      std_version: lower(attribute(intf, 'version')),
    });
    mapInterfaceParameters(rows, 'stdreg.standard_param', intf, position + 1, '/interface/param');
  });
}

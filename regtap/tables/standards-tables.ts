import type { TableDeclaration } from '../declaration.js';
import { BTREE, column, parameterColumns, PARENT_IVOID, references, TO_RESOURCE } from './columns.js';

const part = { schema: 'stdreg', std: false, life: 'derived', foreignKeys: [TO_RESOURCE] } as const;

/** What StandardsRegExt records say and RegTAP has no place for. */
export const STANDARDS_TABLES = [
  {
    ...part,
    name: 'standard',
    utype: 'xpath:/',
    description: 'One row for each Standard, ServiceStandard and StandardKeyEnumeration.',
    primaryKey: ['ivoid'],
    columns: [
      PARENT_IVOID,
      column('is_deprecated', 'smallint', null, '1 if all versions of the standard are deprecated, else 0.'),
      column('deprecation', 'unicodeChar', 'deprecated', 'Why the standard is deprecated.'),
    ],
  },
  {
    ...part,
    name: 'endorsed_version',
    utype: 'xpath:/endorsedVersion',
    description: 'The endorsed versions of standards.',
    columns: [
      PARENT_IVOID,
      column('version', 'char', '.', 'The version number.'),
      column(
        'version_status',
        'char',
        '@status',
        'How far the version has come, such as rec or wd; n/a if not stated.',
      ),
      column('version_use', 'char', '@use', 'preferred or deprecated; NULL if not stated.'),
    ],
  },
  {
    ...part,
    name: 'standard_schema',
    utype: 'xpath:/schema/',
    description: 'The XML schemas and other formal definitions that belong to standards.',
    columns: [
      PARENT_IVOID,
      column('namespace', 'char', '@namespace', 'The namespace that the schema defines.'),
      column('location', 'char', 'location', 'Where the schema lies.'),
      column('namespace_description', 'unicodeChar', 'description', 'What the schema is for, in prose.'),
      column('examples', 'char', 'example', 'The URLs of example documents, joined by spaces.'),
    ],
  },
  {
    ...part,
    name: 'standard_key',
    utype: 'xpath:/key/',
    description: 'The keys that standards define.',
    columns: [
      PARENT_IVOID,
      column('key_name', 'char', 'name', 'The key, as the standard spells it.'),
      column('key_uri', 'char', null, 'IVOID#KEY in lower case, to compare with standard_id.', BTREE),
      column('key_description', 'unicodeChar', 'description', 'What the key stands for, in prose.'),
    ],
  },
  {
    ...part,
    name: 'standard_interface',
    utype: 'xpath:/interface/',
    description: 'The interfaces that service standards prescribe.',
    primaryKey: ['ivoid', 'intf_index'],
    columns: [
      PARENT_IVOID,
      column('intf_index', 'integer', null, 'Numbers the interfaces of one standard.'),
      column('intf_type', 'char', '@xsi:type', 'The kind of interface, such as vs:paramhttp.'),
      column('intf_role', 'char', '@role', 'The role by which a service names this interface.'),
      column('std_version', 'char', '@version', 'The version of the standard that defines it.'),
    ],
  },
  {
    ...part,
    name: 'standard_param',
    utype: 'xpath:/interface/param/',
    description: 'The parameters of the interfaces that service standards prescribe.',
    foreignKeys: [references('stdreg.standard_interface', 'ivoid', 'intf_index')],
    columns: [
      PARENT_IVOID,
      column('intf_index', 'integer', null, 'The interface that takes the parameter.'),
      ...parameterColumns('parameter'),
      column(
        'param_use',
        'char',
        '@use',
        'required, optional, or ignored: clients may send it, services may ignore it.',
      ),
      column('param_description', 'unicodeChar', 'description', 'What the parameter means, in prose.'),
    ],
  },
] as const satisfies readonly TableDeclaration[];

import type { TableDeclaration } from '../declaration.js';
import { BTREE, column, LOCAL, parameterColumns, PARENT_IVOID, references, TO_RESOURCE, WORDS } from './columns.js';

const regtap = { schema: 'rr', std: true, life: 'derived' } as const;

/** The RegTAP tables about how a resource is accessed. */
export const CAPABILITY_TABLES = [
  {
    ...regtap,
    name: 'capability',
    utype: 'xpath:/capability/',
    description: 'What a service can do, usually by naming a standard protocol.',
    primaryKey: ['ivoid', 'cap_index'],
    foreignKeys: [TO_RESOURCE],
    columns: [
      PARENT_IVOID,
      column('cap_index', 'integer', null, 'Numbers the capabilities of one resource.'),
      column('cap_type', 'char', '@xsi:type', 'The XML type. To find a protocol, use standard_id.', BTREE),
      column('cap_description', 'unicodeChar', 'description', 'What the capability offers, in prose.', WORDS),
      column('standard_id', 'char', '@standardID', 'The standard that it follows, in lower case.', BTREE),
    ],
  },
  {
    ...regtap,
    name: 'interface',
    utype: 'xpath:/capability/interface/',
    description: 'The URLs at which capabilities are reached.',
    primaryKey: ['ivoid', 'intf_index'],
    foreignKeys: [references('rr.capability', 'ivoid', 'cap_index')],
    columns: [
      PARENT_IVOID,
      column('cap_index', 'integer', null, 'The capability that the interface belongs to.'),
      column('intf_index', 'integer', null, 'Numbers the interfaces of one resource.'),
      column('intf_type', 'char', '@xsi:type', 'The kind of interface, such as vs:paramhttp or vr:webbrowser.', BTREE),
      column('intf_role', 'char', '@role', "std, or std:NAME, if the capability's standard defines the interface."),
      column('std_version', 'char', '@version', 'The version of the standard that the interface follows.'),
      column('query_type', 'char', 'queryType', 'The HTTP methods accepted, joined by #.'),
      column('result_type', 'char', 'resultType', 'The media type of responses.'),
      column('wsdl_url', 'char', 'wsdlURL', 'Where the WSDL of a SOAP service lies.'),
      column('url_use', 'char', 'accessURL/@use', 'How to use access_url: base, full or dir.'),
      column('access_url', 'char', 'accessURL', 'The URL of the interface.', { indexes: ['hash'] }),
      column('mirror_url', 'char', 'mirrorURL', 'Other URLs of the same interface, joined by #.'),
      column('authenticated_only', 'smallint', null, '1 if anonymous clients are not served, else 0.'),
      column(
        'security_method_id',
        'char',
        null,
        'Always NULL. Clients written for drafts of RegTAP 1.1 ask for it.',
        LOCAL,
      ),
    ],
  },
  {
    ...regtap,
    name: 'intf_param',
    utype: 'xpath:/capability/interface/param/',
    description: 'The input parameters of interfaces.',
    foreignKeys: [references('rr.interface', 'ivoid', 'intf_index')],
    columns: [
      PARENT_IVOID,
      column('intf_index', 'integer', null, 'The interface that takes the parameter.'),
      ...parameterColumns('parameter'),
      column('param_use', 'char', '@use', 'required, optional or ignored; NULL if not stated.'),
      column('param_description', 'unicodeChar', 'description', 'What the parameter means, in prose.', WORDS),
    ],
  },
] as const satisfies readonly TableDeclaration[];

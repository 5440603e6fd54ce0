import { attribute, child, children, text, type XmlElement } from '../../xml/tree.js';
import { mapCapabilityDetails } from './details.js';
import { mapInterfaceParameters } from './parameters.js';
import { mapValidations } from './resource.js';
import type { RowSet } from './row-set.js';
import { joined, key, lower, typeName } from './values.js';

export function mapCapabilities(rows: RowSet, root: XmlElement): void {
  let capIndex = 0;
  // Counted through the whole resource, because intf_param refers to an interface by this number alone.
  let intfIndex = 0;
  for (const capability of children(root, 'capability')) {
    capIndex += 1;
    rows.add('rr.capability', {
      ivoid: rows.ivoid,
      cap_index: capIndex,
      cap_type: key(rows, capability, '/capability/@xsi:type', typeName(capability)),
      cap_description: text(child(capability, 'description')),
      standard_id: key(rows, capability, '/capability/@standardID', lower(attribute(capability, 'standardID'))),
    });
    mapValidations(rows, capability, capIndex);
    mapCapabilityDetails(rows, capability, capIndex);
    for (const intf of children(capability, 'interface')) {
      intfIndex += 1;
      mapInterface(rows, intf, capIndex, intfIndex);
    }
  }
}

function mapInterface(rows: RowSet, intf: XmlElement, capIndex: number, intfIndex: number): void {
  const accessUrl = child(intf, 'accessURL');
  const securityMethods = children(intf, 'securityMethod');
  // A securityMethod without a standardID stands for anonymous access.
  const allowsAnonymous =
    securityMethods.length === 0 || securityMethods.some((method) => attribute(method, 'standardID') === undefined);
  rows.add('rr.interface', {
    ivoid: rows.ivoid,
    cap_index: capIndex,
    intf_index: intfIndex,
    intf_type: key(rows, intf, '/capability/interface/@xsi:type', typeName(intf)),
    intf_role: lower(attribute(intf, 'role')),
    std_version: lower(attribute(intf, 'version')),
    query_type: lower(joined(children(intf, 'queryType'), '#')),
    result_type: lower(text(child(intf, 'resultType'))),
    wsdl_url: text(child(intf, 'wsdlURL')),
    url_use: lower(attribute(accessUrl, 'use')),
    access_url: text(accessUrl),
    mirror_url: joined(children(intf, 'mirrorURL'), '#'),
    authenticated_only: allowsAnonymous ? 0 : 1,
  });
  mapInterfaceParameters(rows, 'rr.intf_param', intf, intfIndex, '/capability/interface/param');
}

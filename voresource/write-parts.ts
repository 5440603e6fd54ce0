/** The markup of interfaces, capabilities and relationships. It uses the prefixes vr, vs and xsi. */
import { branch, leaf } from '../xml/markup.js';

type Use = 'base' | 'full';

/** The interface that a capability's standard describes. */
export function httpInterface(url: string, use: Use, version?: string): string {
  return branch('interface', { 'xsi:type': 'vs:ParamHTTP', role: 'std', version }, [leaf('accessURL', url, { use })]);
}

export function httpCapability(standardID: string, url: string, use: Use): string {
  return branch('capability', { standardID }, [httpInterface(url, use)]);
}

/** A page for people. */
export function browserCapability(url: string, standardID?: string): string {
  const page = branch('interface', { 'xsi:type': 'vr:WebBrowser' }, [leaf('accessURL', url, { use: 'full' })]);
  return branch('capability', { standardID }, [page]);
}

export function relationship(type: string, name: string, ivoid: string): string {
  return branch('relationship', {}, [
    leaf('relationshipType', type),
    leaf('relatedResource', name, { 'ivo-id': ivoid }),
  ]);
}

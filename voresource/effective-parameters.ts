import { registryPart } from '../vocab/ivoid.js';
import { attribute, child, children, text, type XmlElement } from '../xml/tree.js';

export interface EffectiveParameter {
  readonly name: string;
  /** `required`, `optional`, or `ignored`: clients may send it, and the service may ignore it. */
  readonly use: string;
  /** Whose record lists it. */
  readonly definedBy: 'standard' | 'service' | 'both';
  readonly description: string | undefined;
  readonly unit: string | undefined;
  readonly ucd: string | undefined;
  readonly dataType: string | undefined;
}

export interface EffectiveInterface {
  readonly standardId: string | undefined;
  readonly accessUrl: string | undefined;
  /** Those of the standard first. */
  readonly parameters: readonly EffectiveParameter[];
}

/** The ivoids of the standards that a service's capabilities name. */
export function standardsOf(service: XmlElement): Set<string> {
  const named = children(service, 'capability').flatMap((capability) => attribute(capability, 'standardID') ?? []);
  return new Set(named.map(registryPart));
}

/** DALI has parameter names ignore case. */
function parametersByName(intf: XmlElement | undefined): Map<string, XmlElement> {
  return new Map(children(intf, 'param').map((param) => [text(child(param, 'name'))?.toLowerCase() ?? '', param]));
}

/** The standard's interface with the same role and, if both name one, the same major version. */
function counterpart(intf: XmlElement, standardId: string, standard: XmlElement | undefined): XmlElement | undefined {
  const role = attribute(intf, 'role')?.toLowerCase();
  const version = attribute(intf, 'version') ?? /#.*-(\d+\.\d+)$/.exec(standardId.slice(-200))?.[1];
  const endorsed = children(standard, 'endorsedVersion').map(text);
  const fitting = children(standard, 'interface').filter((candidate) => {
    if (role === undefined || (attribute(candidate, 'role')?.toLowerCase() ?? 'std') !== role) return false;
    // The record of SIA describes version 1, whose parameters are not those of SIA#query-2.0.
    const described = attribute(candidate, 'version');
    const versions = described === undefined ? endorsed : [described];
    return version === undefined || versions.some((known) => known?.split('.')[0] === version.split('.')[0]);
  });
  return fitting.find((candidate) => attribute(candidate, 'version') === version) ?? fitting[0];
}

function merge(standard: XmlElement | undefined, own: XmlElement | undefined): EffectiveParameter {
  const part = (name: string): string | undefined => text(child(own, name)) ?? text(child(standard, name));
  const prescribed = attribute(standard, 'use');
  // A service that lists a parameter supports it, unless it says otherwise.
  const inherited = own !== undefined && prescribed === 'ignored' ? undefined : prescribed;
  return {
    name: part('name') ?? '',
    use: attribute(own, 'use') ?? inherited ?? 'optional',
    definedBy: standard === undefined ? 'service' : own === undefined ? 'standard' : 'both',
    description: part('description'),
    unit: part('unit'),
    ucd: part('ucd'),
    dataType: part('dataType'),
  };
}

/** Merges a service's parameters into those of its standards, as StandardsRegExt 1.1 describes for ServiceStandard. */
export function mergeParameters(
  service: XmlElement,
  standards: ReadonlyMap<string, XmlElement | undefined>,
): EffectiveInterface[] {
  return children(service, 'capability').flatMap((capability) => {
    const standardId = attribute(capability, 'standardID');
    const standard = standards.get(registryPart(standardId ?? ''));
    return children(capability, 'interface').flatMap((intf) => {
      const prescribed = parametersByName(counterpart(intf, standardId ?? '', standard));
      const own = parametersByName(intf);
      const names = [...new Set([...prescribed.keys(), ...own.keys()])];
      const parameters = names.map((name) => merge(prescribed.get(name), own.get(name)));
      return parameters.length === 0 ? [] : [{ standardId, accessUrl: text(child(intf, 'accessURL')), parameters }];
    });
  });
}

import { registryPart } from '../vocab/ivoid.js';
import { ivoaStandard } from '../vocab/standards.js';

/** The protocols that deliver data, by the name of their standard below ivo://ivoa.net/std/. */
export const SERVICE_TYPES: ReadonlyMap<string, string> = new Map([
  ['tap', 'Table access (TAP)'],
  ['conesearch', 'Cone search'],
  ['sia', 'Images (SIA)'],
  ['ssa', 'Spectra (SSA)'],
  ['slap', 'Spectral lines (SLAP)'],
  ['hips', 'Sky maps (HiPS)'],
  ['datalink', 'DataLink'],
  ['soda', 'Cutouts (SODA)'],
  ['registry', 'Registry'],
]);

export function serviceTypeOf(standardId: string): string | undefined {
  const name = ivoaStandard(registryPart(standardId));
  return name !== undefined && SERVICE_TYPES.has(name) ? name : undefined;
}

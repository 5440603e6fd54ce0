const IVOA_STANDARDS = 'ivo://ivoa.net/std/';

/** The standards that capabilities name, with the keys in use. Their registry records often lag behind them. */
const KEYS: Readonly<Record<string, string>> = {
  conesearch: 'aux query-1.1',
  dali: 'examples examples-1.0',
  datalink: 'links-1.0 links-1.1',
  hips: 'hips-1.0 hipslist-1.0',
  sia: 'aux query-2.0 query-aux-2.0',
  slap: 'aux lines-2.0 species-2.0',
  soda: 'sync-1.0 async-1.0',
  ssa: 'aux',
  tap: 'aux sync-1.1 async-1.1 sync-aux-1.1 async-aux-1.1',
  vosi: 'availability capabilities tables tables-1.1',
};

const OTHERS = `adql cdp delegation docregext epntap gms identifiers linetap moc objobssap objvissap obscore obsloctap
  provsap provtap registry registryinterface regtap samp simdal simdalregistry simdalsearch skynode openskynode sso
  standardsregext tapregext ums uws vodataservice vodml voevent voeventregext voresource vospace vospace/v2.0
  vospace/v2.1 votable vtp`;

/** By ivoid, in lower case, the keys of the IVOA's standards; undefined where we do not list them. */
export const BUILT_IN_STANDARDS: ReadonlyMap<string, readonly string[] | undefined> = new Map([
  ...Object.entries(KEYS).map(([name, keys]) => [IVOA_STANDARDS + name, keys.split(' ')] as const),
  ...OTHERS.split(/\s+/).map((name) => [IVOA_STANDARDS + name, undefined] as const),
  ['ivo://ivoa.net/sso', undefined],
]);

/** For an ivoid in lower case, the name of the IVOA's standard, such as `tap`. */
export function ivoaStandard(ivoid: string): string | undefined {
  return ivoid.startsWith(IVOA_STANDARDS) ? ivoid.slice(IVOA_STANDARDS.length) : undefined;
}

/** The demo's records whose coverage the registry has to work out. Their services are in demo-services.ts. */
import { NAMESPACES } from '../../xml/prefixes.js';

interface Parts {
  readonly name: string;
  readonly title: string;
  readonly description: string;
  readonly coverage: string;
}

function imageService({ name, title, description, coverage }: Parts): string {
  return `<ri:Resource xmlns:ri="${NAMESPACES.ri}" xmlns:vs="${NAMESPACES.vs}" xmlns:sia="${NAMESPACES.sia}"
    xmlns:stc="${NAMESPACES.stc}" xmlns:xsi="${NAMESPACES.xsi}"
    xsi:type="vs:CatalogService" created="2009-03-02T09:00:00Z" updated="2012-11-20T12:00:00Z" status="active">
  <title>${title}</title>
  <identifier>ivo://attic.example/${name}</identifier>
  <curation>
    <publisher ivo-id="ivo://attic.example/org">Attic Example Archive</publisher>
    <contact><name>Attic Example Archive help desk</name><email>help@attic.example.org</email></contact>
  </curation>
  <content>
    <subject>surveys</subject>
    <description>${description} This record is a fictional example.</description>
    <referenceURL>https://attic.example.org/${name}/info</referenceURL>
  </content>
  <capability xsi:type="sia:SimpleImageAccess" standardID="ivo://ivoa.net/std/SIA">
    <interface xsi:type="vs:ParamHTTP" role="std">
      <accessURL use="base">https://attic.example.org/${name}/sia?</accessURL>
    </interface>
    <imageServiceType>Atlas</imageServiceType>
  </capability>
  <coverage>${coverage}
    <waveband>Optical</waveband>
  </coverage>
</ri:Resource>`;
}

const STC_PROFILE = `
    <stc:STCResourceProfile xmlns="${NAMESPACES.stc}">
      <AstroCoordSystem id="UTC-ICRS-TOPO"><SpaceFrame><ICRS/></SpaceFrame></AstroCoordSystem>
      <AstroCoordArea coord_system_id="UTC-ICRS-TOPO">
        <TimeInterval>
          <StartTime><ISOTime>1998-10-01T00:00:00</ISOTime></StartTime>
          <StopTime><ISOTime>2003-03-31T00:00:00</ISOTime></StopTime>
        </TimeInterval>
        <Circle unit="deg"><Center><C1>83</C1><C2>-1</C2></Center><Radius>14</Radius></Circle>
        <SpectralInterval unit="nm"><LoLimit>650</LoLimit><HiLimit>663</HiLimit></SpectralInterval>
      </AstroCoordArea>
    </stc:STCResourceProfile>`;

export const DEMO_FOOTPRINT = '2/0-7 16-19 3/32-39 80-83 96-99';

export const DEMO_RECORDS = [
  imageService({
    name: 'loop',
    title: 'Hydrogen-Alpha Mosaic of Orion',
    description: 'Wide-field images of the glowing gas in Orion. Their coverage is given only in the old STC form.',
    coverage: STC_PROFILE,
  }),
  imageService({
    name: 'patrol',
    title: 'Northern Patrol Plates',
    description:
      'Scans of a photographic patrol for variable stars. Their coverage is given only as the URL of a footprint.',
    coverage: `\n    <footprint ivo-id="ivo://ivoa.net/std/moc">https://attic.example.org/patrol/moc</footprint>`,
  }),
];

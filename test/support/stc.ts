/** Makers of STC profiles. */
import { parseRecord } from '../../voresource/read-record.js';
import { readOldCoverage } from '../../voresource/stc/profile.js';
import { recordXml } from './records.js';

export const linked = (name: string) =>
  `<AstroCoordSystem id="s" xlink:type="simple" xlink:href="ivo://STClib/CoordSys#UTC-${name}-TOPO"/>`;

export const inline = (frame: string) =>
  `<AstroCoordSystem id="s"><SpaceFrame><Name>Sky</Name>${frame}<TOPOCENTER/><SPHERICAL/></SpaceFrame></AstroCoordSystem>`;

/** The inner elements are in no namespace, as in many real records. */
export const profile = (area: string, system = linked('ICRS')) =>
  `<stc:STCResourceProfile xmlns:stc="http://www.ivoa.net/xml/STC/stc-v1.30.xsd" xmlns:xlink="http://www.w3.org/1999/xlink">${system}<AstroCoordArea coord_system_id="s">${area}</AstroCoordArea></stc:STCResourceProfile>`;

export const pair = (name: string, c1: unknown, c2: unknown, attributes = '') =>
  `<${name} ${attributes}><C1>${c1}</C1><C2>${c2}</C2></${name}>`;

export const circle = (lon: unknown, lat: unknown, radius: unknown) =>
  `<Circle unit="deg">${pair('Center', lon, lat)}<Radius>${radius}</Radius></Circle>`;

export const box = (lon: number, lat: number, width: number, height: number) =>
  `<Box unit="deg">${pair('Center', lon, lat)}${pair('Size', width, height)}</Box>`;

export const polygon = (...vertices: (readonly number[])[]) =>
  `<Polygon unit="deg">${vertices.map(([lon, lat]) => `<Vertex>${pair('Position', lon, lat)}</Vertex>`).join('')}</Polygon>`;

export const range = (lon1: number, lat1: number, lon2: number, lat2: number) =>
  `<Position2VecInterval unit="deg">${pair('LoLimit2Vec', lon1, lat1)}${pair('HiLimit2Vec', lon2, lat2)}</Position2VecInterval>`;

export const times = (start: unknown, stop: unknown, form = 'ISOTime') =>
  `<TimeInterval><StartTime><${form}>${start}</${form}></StartTime><StopTime><${form}>${stop}</${form}></StopTime></TimeInterval>`;

export const spectrum = (lo: unknown, hi: unknown, unit: string) =>
  `<SpectralInterval unit="${unit}"><LoLimit>${lo}</LoLimit><HiLimit>${hi}</HiLimit></SpectralInterval>`;

export const recordWith = (coverage: string, name = 'old') =>
  recordXml(`ivo://aurora.example/${name}`, { body: `<coverage>${coverage}</coverage>` });

export const oldCoverage = (area: string, system?: string) =>
  readOldCoverage(parseRecord(recordWith(profile(area, system))).root)!;

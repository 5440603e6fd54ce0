/** Which frame a shape is in. */
import { ecliptic, fk4, fk5, GALACTIC, ICRS, type Rotation } from '../../sky/frames.js';
import { attribute, child, children, text, type XmlElement } from '../../xml/tree.js';
import { linkOf, quoted, StcError } from './values.js';

/** A frame as a profile names it. */
export interface NamedFrame {
  /** In upper case. */
  readonly name: string;
  readonly equinox?: string | undefined;
  readonly flavor?: string | undefined;
}

const FRAMES: ReadonlyMap<string, (equinox: number | undefined) => Rotation> = new Map(
  Object.entries({
    ICRS: () => ICRS,
    FK5: fk5,
    J2000: fk5,
    FK4: fk4,
    B1950: fk4,
    ECLIPTIC: ecliptic,
    ECL: ecliptic,
    GALACTIC_II: () => GALACTIC,
    GALACTIC: () => GALACTIC,
    GAL: () => GALACTIC,
  }),
);

/** The frames of the Earth, the Sun and the planets. */
const ON_A_BODY = /^(BODY|GEO_?[CD]|MAG|GS[EM]|SM|HG[CSI]|HP[CR]|HEEQ?|HRTN|[A-Z]+_[CG](_III)?)$/;

const FLAVORS = ['SPHERICAL', 'CARTESIAN', 'UNITSPHERE', 'POLAR', 'CYLINDRICAL', 'STRING', 'HEALPIX'];

/** The STC library's systems are named like UTC-ICRS-TOPO, and records end their own identifiers so. */
const LIBRARY_NAME = /(?:^|[^A-Z\d])(?:UTC|TT|TDB|TAI|TCB|TCG|GPS)-(\w{1,30})(?:-|$)/;

/** The formulae of precession hold for some centuries. */
const EQUINOX = /^[BJ]?((?:1[6-9]|2[0-3])\d\d(?:\.\d*)?)$/i;

function inLibrary(reference: string | undefined): NamedFrame | undefined {
  const upper = reference?.toUpperCase() ?? '';
  const name = LIBRARY_NAME.exec(upper)?.[1] ?? /#(\w+)/.exec(upper)?.[1];
  return name === undefined ? undefined : { name };
}

/** Systems are also named just ICRS, or like survey_UTC_FK5_TOPO. Words such as GAL may as well be a survey's name. */
function inName(name: string | undefined): NamedFrame | undefined {
  const words = new Set(name?.toUpperCase().split(/[^A-Z\d]+/));
  const [frame, ...others] = [...words].filter((word) => FRAMES.has(word) || /^[BJ]\d{4}$/.test(word));
  return others.length === 0 && (frame === 'ICRS' || frame === 'FK5') ? { name: frame } : undefined;
}

/** What an identifier or a link says. */
function named(reference: string | undefined): NamedFrame | undefined {
  return inLibrary(reference) ?? inName(reference);
}

function inline(frame: XmlElement | undefined): NamedFrame | undefined {
  const parts = children(frame).filter(({ local }) => local !== 'Name');
  // The schema puts the frame before the reference position and the flavor.
  const first = parts.find(({ local }) => FRAMES.has(local.toUpperCase())) ?? parts[0];
  if (first === undefined) return named(linkOf(frame));
  const flavor = parts.find(({ local }) => FLAVORS.includes(local))?.local;
  return { name: first.local.toUpperCase(), equinox: text(child(first, 'Equinox')), flavor };
}

/** The coordinate systems of a profile. */
export class Systems {
  private readonly byId = new Map<string | undefined, NamedFrame | undefined>();
  private readonly lone: NamedFrame | undefined;

  constructor(profile: XmlElement) {
    const frames = children(profile, 'AstroCoordSystem').map((system) => {
      const [id, element] = [attribute(system, 'id') ?? attribute(system, 'ID'), child(system, 'SpaceFrame')];
      const frame = inline(element) ?? named(linkOf(system)) ?? named(attribute(system, 'idref') ?? id);
      this.byId.set(id, frame).set(attribute(element, 'id'), frame);
      return frame;
    });
    this.byId.delete(undefined);
    this.lone = frames.length === 1 ? frames[0] : undefined;
  }

  /** The frame of an area or a shape. Identifiers must be unique in a harvest, so many were changed or removed. */
  frameOf(element: XmlElement, inherited?: NamedFrame): NamedFrame | undefined {
    const id = attribute(element, 'coord_system_id');
    const own = this.byId.get(attribute(element, 'frame_id'));
    return own ?? (this.byId.has(id) ? this.byId.get(id) : (this.lone ?? named(id) ?? inherited));
  }
}

/** All of the sky is the same in any celestial frame, even an unnamed one. */
export function checkCelestial(at: XmlElement, frame: NamedFrame | undefined): void {
  if (frame === undefined || !ON_A_BODY.test(frame.name)) return;
  throw new StcError(at, `The ${at.local} is in the frame ${quoted(frame.name)}, which is not one of the sky.`);
}

export function rotationOf(at: XmlElement, frame: NamedFrame | undefined): Rotation {
  if (frame === undefined) throw new StcError(at, `The coordinate system of the ${at.local} names no frame.`);
  const { name, equinox, flavor = 'SPHERICAL' } = frame;
  const rotation = FRAMES.get(name);
  if (rotation === undefined) {
    const known = 'ICRS, FK5, FK4, galactic or ecliptic';
    throw new StcError(at, `The ${at.local} is in the frame ${quoted(name)}, and not in ${known} coordinates.`);
  }
  if (flavor !== 'SPHERICAL')
    throw new StcError(at, `The ${at.local} is in ${flavor} coordinates, not spherical ones.`);
  if (equinox === undefined) return rotation(undefined);
  const year = EQUINOX.exec(equinox)?.[1];
  if (year === undefined) throw new StcError(at, `The equinox ${quoted(equinox)} is not a year from 1600 to 2399.`);
  return rotation(Number(year));
}

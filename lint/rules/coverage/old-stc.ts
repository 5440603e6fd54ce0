import { formatMoc } from '../../../sky/moc-ascii.js';
import { AXES, type Axis, formatEnergies, formatTimes } from '../../../voresource/coverage.js';
import { ALL_ENERGIES, ALL_TIMES, isOpen } from '../../../voresource/stc/intervals.js';
import { isRead, type OldCoverage, readOldCoverage } from '../../../voresource/stc/profile.js';
import type { Edit } from '../../../xml/edit/edit.js';
import { leaf } from '../../../xml/markup.js';
import { select, type XmlElement } from '../../../xml/tree.js';
import { insertUnqualified, replaceText } from '../../record/edits.js';
import type { RecordRule } from '../../record/subject.js';

/** Each edit reads the profile's text again. */
const MOST_ELEMENTS = 200;

const AND = new Intl.ListFormat('en-GB');

type Texts = Readonly<Record<Axis, readonly string[]>>;

function modernTexts({ spatial, temporal, spectral }: OldCoverage): Texts {
  return {
    spatial: isRead(spatial) ? [formatMoc(spatial)] : [],
    temporal: isRead(temporal) ? temporal.map(formatTimes) : [],
    spectral: isRead(spectral) ? spectral.map(formatEnergies) : [],
  };
}

/** In the order of VODataService. An element that stands there blank is filled in. */
function addElements(root: XmlElement, profile: XmlElement, texts: Texts): Edit[] {
  let previous = profile;
  return AXES.flatMap((axis) => {
    const present = select(root, 'coverage', axis).at(-1);
    previous = present ?? previous;
    return texts[axis].flatMap((text, place) =>
      place === 0 && present !== undefined ? replaceText(present, text) : insertUnqualified(previous, axis, text),
    );
  });
}

function hasOpenEnd({ temporal, spectral }: OldCoverage): boolean {
  return (
    (isRead(temporal) && temporal.some((interval) => isOpen(interval, ALL_TIMES))) ||
    (isRead(spectral) && spectral.some((interval) => isOpen(interval, ALL_ENERGIES)))
  );
}

export const rule: RecordRule = {
  name: 'coverage/old-stc',
  severity: 'warning',
  fixes: 'safe',
  summary: 'Coverage given only as an STC profile',
  reason:
    'VODataService 1.2 deprecates it. Spica converts what it can read, but RegTAP does not ask for that, so searches ' +
    'by position, time or energy in other registries may leave the resource out.',
  hint: 'Add the elements spatial (a MOC), temporal (MJD) and spectral (Joule).',
  good: '<coverage><spatial>0/0-11</spatial></coverage>',
  bad: `<coverage>
  <stc:STCResourceProfile><AstroCoordArea><AllSky/></AstroCoordArea></stc:STCResourceProfile>
</coverage>`,
  *check({ root }) {
    const old = readOldCoverage(root);
    const axes = AXES.filter((axis) => old?.[axis] !== undefined);
    if (old === undefined || axes.length === 0) return;
    const texts = modernTexts(old);
    const elements = AXES.flatMap((axis) => texts[axis].map((text) => leaf(axis, text)));
    const canFix = elements.length > 0 && elements.length <= MOST_ELEMENTS;
    const isUnsafe = hasOpenEnd(old);
    yield {
      at: old.profile,
      message: `The ${AND.format(axes)} coverage is given only in the deprecated STCResourceProfile.`,
      hint: isUnsafe ? `${rule.hint} They have no open ends, so put a limit of your own for the far one.` : undefined,
      fix: canFix ? elements.join('') : undefined,
      edits: (at): Edit[] => (canFix ? addElements(root, at, texts) : []),
      isUnsafe,
    };
  },
};

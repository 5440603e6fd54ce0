import { AXES } from '../../../voresource/coverage.js';
import { readOldCoverage } from '../../../voresource/stc/profile.js';
import { StcError } from '../../../voresource/stc/values.js';
import type { RecordRule } from '../../record/subject.js';

const example = (unit: string): string => `<coverage><stc:STCResourceProfile><AstroCoordArea>
  <SpectralInterval${unit}><LoLimit>400</LoLimit><HiLimit>700</HiLimit></SpectralInterval>
</AstroCoordArea></stc:STCResourceProfile></coverage>`;

export const rule: RecordRule = {
  name: 'coverage/stc-unreadable',
  severity: 'warning',
  summary: 'An STC profile that cannot be read for certain',
  reason: 'A guess might cover less than the data does, so the resource gets no coverage on that axis.',
  hint: 'Give this coverage as spatial (a MOC), temporal (MJD) or spectral (Joule), or else mend the profile.',
  good: example(' unit="nm"'),
  bad: example(''),
  *check({ root }) {
    const old = readOldCoverage(root);
    for (const axis of AXES) {
      const reading = old?.[axis];
      if (!(reading instanceof StcError)) continue;
      yield { at: reading.at, message: `The STC profile gives no ${axis} coverage. ${reading.message}` };
    }
  },
};

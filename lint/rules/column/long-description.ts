import { eachColumnDescription } from '../../record/checks.js';
import type { RecordRule } from '../../record/subject.js';

const LONGEST = 400;

export const rule: RecordRule = {
  name: 'column/long-description',
  severity: 'info',
  summary: 'A column description as long as a footnote',
  reason:
    'Clients show it in a table cell or a tooltip, and its many words match searches that it has nothing to do ' +
    'with.',
  hint: "Keep a line or two, and move the rest to the table's description or the page that referenceURL names.",
  good: '<column><name>q</name><description>Quality, from 1 (best) to 4</description></column>',
  bad: `<column>
  <name>q</name>
  <description>Quality. 1 means that the source was seen on both plates and that the two positions agree within an
    arcsecond. 2 means that it was seen on both, but that the positions differ by more, which happens near the edges
    and for fast stars. 3 means that it was seen on the blue plate only; most of these are flaws of the emulsion, but
    some are hot stars. 4 means that it was seen on the red plate only, and that it was checked by eye.</description>
</column>`,
  check: eachColumnDescription((description) =>
    description.length > LONGEST && description.replace(/\s+/g, ' ').length > LONGEST
      ? { message: `A column's description is longer than ${LONGEST} characters.` }
      : undefined,
  ),
};

import { eachDescription } from '../../record/checks.js';
import { isAdministrative, titleOf } from '../../record/kinds.js';
import type { RecordRule } from '../../record/subject.js';
import { saysTheSame } from '../../text/words.js';

export const rule: RecordRule = {
  name: 'description/title',
  severity: 'warning',
  summary: 'The title repeated as the description',
  reason: 'It gives searches no further words, and readers nothing new.',
  hint: 'Say in a few sentences what the resource holds, how it was made and what it is good for.',
  good: `<title>Flare Patrol</title>
<content><description>Times and energies of 780 flares of nearby red dwarfs.</description></content>`,
  bad: `<title>Flare Patrol</title>
<content><description>Flare patrol.</description></content>`,
  check: eachDescription((value, subject) =>
    saysTheSame(value, titleOf(subject)) && !isAdministrative(subject)
      ? { message: 'The description only repeats the title.' }
      : undefined,
  ),
};

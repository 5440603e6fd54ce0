import { attribute } from '../../../xml/tree.js';
import type { RecordRule } from '../../record/subject.js';
import { outdatedTerm } from '../../record/terms.js';

export const rule: RecordRule = {
  name: 'vocabulary/outdated',
  severity: 'info',
  fixes: 'safe',
  summary: "A term that is deprecated, or not in the vocabulary's case",
  reason: 'RegTAP registries make up for it, but clients that read the record itself may not.',
  hint: 'Write the current term, exactly as the vocabulary has it.',
  good: '<date role="Updated">2020-01-31</date>',
  bad: '<date role="update">2020-01-31</date>',
  *check(subject) {
    const { contentLevel, contentType, messenger, dateRole } = subject.vocabularies;
    const places = [
      ['content/contentLevel', 'content level', contentLevel, undefined],
      ['content/type', 'content type', contentType, undefined],
      ['coverage/waveband', 'waveband', messenger, undefined],
      ['curation/date', 'date role', dateRole, 'role'],
    ] as const;
    for (const [path, what, vocabulary, name] of places) {
      for (const { at, value } of subject.values(path)) {
        const problem = outdatedTerm(name === undefined ? value : (attribute(at, name) ?? ''), what, vocabulary);
        if (problem !== undefined) yield { at, attribute: name, ...problem };
      }
    }
  },
};
